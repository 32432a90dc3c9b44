# Shape, type, warning and error beside base R, over generated calls.

outcome <- function(f, arguments, exact = TRUE) {
  warned <- FALSE
  value <- withCallingHandlers(
    tryCatch(do.call(f, arguments), error = function(error) NULL),
    warning = function(warning) {
      warned <<- TRUE
      invokeRestart("muffleWarning")
    }
  )
  if (is.null(value)) {
    return("error")
  }
  list(typeof(value), length(value), attributes(value), warned, is.na(value), is.infinite(value))
}

compare <- function(name, choices, package = "stats") {
  calls <- expand.grid(lapply(choices, seq_along))
  differs <- function(i) {
    arguments <- Map(function(values, k) values[[k]], choices, calls[i, , drop = FALSE])
    found <- outcome(getExportedValue("mxg", name), arguments)
    !identical(found, outcome(getExportedValue(package, name), arguments))
  }
  wrong <- Filter(differs, seq_len(nrow(calls)))
  shown <- vapply(head(wrong), function(i) {
    deparse1(Map(function(values, k) values[[k]], choices, calls[i, , drop = FALSE]))
  }, "")
  expect_identical(shown, character(), label = name)
}

usual <- list(1, 0.5, 3L, c(a = 0.25, b = 1), matrix(1, 2, 2), TRUE)
odd <- list(0, -0, -1, NA, NaN, Inf, -Inf, numeric(), c(1, NA), "1", NULL, list(1), factor(1))
values <- c(usual, odd)

test_that("n is read as in stats", {
  counts <- list(0, 1, 2.9, 30L, c(5, 5, 5), numeric(), "3", -1, NA, Inf, NULL, list(1, 2), TRUE)
  compare("rnorm", list(n = counts))
  compare("rpois", list(n = counts, lambda = list(3, NA)))
})

test_that("parameters are read as in stats", {
  set.seed(1)
  forms <- c(
    "runif min max", "rnorm mean sd", "rexp rate", "rlnorm meanlog sdlog", "rgamma shape rate",
    "rgamma shape scale", "rbeta shape1 shape2", "rchisq df", "rchisq df ncp", "rt df",
    "rf df1 df2",
    "rcauchy location scale", "rlogis location scale", "rweibull shape scale", "rpois lambda",
    "rbinom size prob", "rgeom prob", "rnbinom size prob", "rnbinom size mu"
  )
  for (form in strsplit(forms, " ")) {
    compare(form[1], c(list(n = list(4)), setNames(rep(list(values), length(form) - 1), form[-1])))
  }
  few <- list(2, 7.2, 0, -1, NA, Inf, c(3, 20))
  compare("rhyper", list(nn = list(4), m = few, n = few, k = few))
  few <- list(2, -1, NA, c(3, 20))
  compare("rt", list(n = list(4), df = few, ncp = few))
  compare("rf", list(n = list(4), df1 = few, df2 = few, ncp = few))
  compare("rbeta", list(n = list(4), shape1 = few, shape2 = few, ncp = few))
  compare("rgamma", list(n = list(4), shape = list(1), rate = list(2, 3), scale = list(0.5)))
  compare("rnbinom", list(n = list(4), size = list(1), prob = list(0.5), mu = list(2)))
})

test_that("counts widen to doubles", {
  large <- list(1e6, 1e12, c(1, 1e12), 1e25)
  compare("rpois", list(n = list(3000), lambda = large))
  compare("rbinom", list(n = list(2), size = large, prob = list(0.5)))
  compare("rgeom", list(n = list(40), prob = list(1e-14, 1e-30)))
  compare("rnbinom", list(n = list(4), size = list(50), prob = list(1e-12, 1e-25)))
  expect_equal(mean(rpois(3000, c(rep(1, 2999), 1e12))[-3000]), 1, tolerance = 0.2)
})

test_that("samples are taken as in base R", {
  weights <- list(NULL, 1:3, c(0, 0, 1), c(1, NA, 1), c(1, -1, 1), c(0, 0, 0), 1:2)
  sizes <- list(0, 1, 2.5, 3, 4, -1, NA, 1:2)
  flags <- list(TRUE, FALSE, NA, 1)
  small <- list(n = list(3, 0, -1, NA), size = sizes, replace = flags, prob = weights)
  compare("sample.int", small, "base")
  large <- list(n = list(2^31, 2^40, 1e16), size = list(0, 1, 5), replace = flags)
  compare("sample.int", large, "base")
  items <- list(3, 0.5, 2.5, c(9, 9), "a", NULL, factor(c("a", "a")), NA, as.Date("2020-01-01"))
  compare("sample", list(x = items), "base")
  named <- list(c(a = 1, b = 3), 0, NA, -1, 1)
  compare("rmultinom", list(n = list(0, 2, -1, NA), size = list(0, 5.5, -1, NA), prob = named))
})
