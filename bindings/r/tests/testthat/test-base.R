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

test_that("samples have base R's supports and shares", {
  set.seed(1)
  for (x in list(2.5, 100 * 0.07, 0.5, 1, 3.999, c(2, 7))) {
    shares <- function(f) {
      c(table(f(x, 6000, TRUE)), table(replicate(2000, f(x, 1))) * 3) / 6000
    }
    expect_equal(shares(sample), shares(base::sample), tolerance = 0.1)
    expect_identical(sort(sample(x)), sort(base::sample(x)))
  }
})

test_that("r stands for what it does in base R, and rng still comes in every way", {
  expect_length(c(sample(3, 5, r = TRUE), sample.int(3, 5, r = TRUE)), 10)
  expected <- rexp(1, 2, mxg_rng(1))
  expect_identical(rexp(1, r = 2, rng = mxg_rng(1)), expected)
  expect_identical(rexp(1, 2, rn = mxg_rng(1)), expected)
  expect_identical(rgamma(1, 1, r = 2, rng = mxg_rng(1)), rgamma(1, 1, 2, rng = mxg_rng(1)))
  expect_error(rexp(1, lambda = 2), "unused argument")
})

test_that("rtruncnorm follows truncnorm", {
  skip_if_not_installed("truncnorm")
  expect_identical(rtruncnorm(2, a = 0, mean = 3, sd = 0), c(3, 3))
  calls <- expand.grid(
    n = list(1, 2.5, 5, 1:2), a = list(0, -Inf, 9, "1"), b = list(Inf, 4),
    mean = list(3, c(1, 2, 3)), sd = list(1, c(2, 1))
  )
  for (i in seq_len(nrow(calls))) {
    arguments <- lapply(calls[i, ], `[[`, 1)
    found <- suppressWarnings(do.call(rtruncnorm, arguments))
    expect_identical(is.na(found), is.na(do.call(truncnorm::rtruncnorm, arguments)))
  }
  draw <- function(f) withr::with_seed(1, f(3000, 1, 3, 0.5, 2))
  expect_gt(stats::ks.test(draw(rtruncnorm), draw(truncnorm::rtruncnorm))$p.value, 1e-3)
})

test_that("rmvnorm is silent, warns or refuses where mvtnorm does", {
  skip_if_not_installed("mvtnorm")
  kernel <- function(a, b) exp(-outer(a, b, "-")^2 / 0.08)
  posteriors <- lapply(41:60, function(n) {
    x <- seq(0, 1, length.out = n)
    t <- x[seq(1, n, 7)]
    kernel(x, x) - kernel(x, t) %*% solve(kernel(t, t), kernel(t, x))
  })
  others <- list(diag(c(1, -1e-16)), diag(c(1, -1e-9)), diag(c(1, -0.1)), rbind(1:2, 3:4))
  compare("rmvnorm", list(
    n = list(2), sigma = c(posteriors, others), method = list("eigen", "svd")
  ), "mvtnorm")
  compare("rmvnorm", list(n = list(1), mean = list(c(a = 1, b = NA), 1:3)), "mvtnorm")
  found <- stats::cov(rmvnorm(20000, sigma = posteriors[[10]], rng = mxg_rng(1)))
  expect_lt(max(abs(found - posteriors[[10]])), 0.05 * max(posteriors[[10]]))
  expect_equal(c(rmvnorm(1, 1:2, diag(c(4, 9)), rnorm = function(n) rep(1, n))), c(3, 5))
})

test_that("rdirichlet follows gtools", {
  skip_if_not_installed("gtools")
  shapes <- list(1:3, c(a = 1, b = 0), c(1, -1), c(1, NA), 2, matrix(1, 2, 2))
  compare("rdirichlet", list(n = list(1, 3), alpha = shapes), "gtools")
})
