library(testthat)
library(mxg)

test_check("mxg")
