# Runs code in a new process, and returns what it prints.
elsewhere <- function(code) {
  lines <- c("suppressMessages(library(mxg))", deparse(substitute(code)))
  script <- withr::local_tempfile(lines = lines)
  rscript <- file.path(R.home("bin"), "Rscript")
  printed <- system2(rscript, script, stdout = TRUE, stderr = TRUE, env = "R_TESTS=")
  expect_null(attr(printed, "status"), label = paste(printed, collapse = "\n"))
  printed
}
