# Runs the R package's tests from their folder, on an R for which testthat is not built yet.
suppressMessages(library(mxg))
failures <- 0

expect <- function(holds, ...) if (!isTRUE(holds)) stop("expected ", deparse1(sys.call(-1)), ...)
expect_identical <- function(a, b, label = "") expect(identical(a, b), label, deparse1(a))
expect_equal <- function(a, b, tolerance = 1.5e-8) expect(all.equal(a, b, tolerance = tolerance))
expect_setequal <- function(a, b) expect(setequal(a, b))
expect_length <- function(a, n) expect(length(a) == n)
expect_false <- function(a) expect(!a)
expect_null <- function(a, label = "") expect(is.null(a), label)
expect_gt <- function(a, b) expect(a > b)
expect_lt <- function(a, b) expect(a < b)
expect_output <- function(code, text) expect(any(grepl(text, utils::capture.output(code))))

expect_error <- function(code, text) {
  found <- tryCatch(list(code), error = conditionMessage)
  expect(is.character(found) && grepl(text, found))
}

expect_warning <- function(code, text) {
  found <- ""
  withCallingHandlers(code, warning = function(warning) {
    found <<- conditionMessage(warning)
    invokeRestart("muffleWarning")
  })
  expect(grepl(text, found))
}

skip_if <- function(applies, why) {
  if (applies) stop(errorCondition(paste("skipped:", why), class = "skip"))
}
skip_on_os <- function(os) skip_if(os == .Platform$OS.type, os)
skip_if_not_installed <- function(name) skip_if(!requireNamespace(name, quietly = TRUE), name)

test_that <- function(name, code) {
  test <- eval(call("function", NULL, substitute(code)), parent.frame())
  tryCatch(test(), error = function(error) {
    failures <<- failures + !inherits(error, "skip")
    cat(name, ": ", conditionMessage(error), "\n", sep = "")
  })
}

setwd("testthat")
for (file in Sys.glob("helper-*.R")) source(file)
for (file in Sys.glob("test-*.R")) source(file, new.env())
cat("FAIL", failures, "\n")
quit(status = failures > 0)
