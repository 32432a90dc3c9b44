if (requireNamespace("testthat", quietly = TRUE)) {
  library(testthat)
  library(mxg)
  test_check("mxg")
}
