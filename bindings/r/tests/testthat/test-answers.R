# The shared known answers end with the draw after the values. The digest of the values themselves
# needs 64-bit integers, so the project's tests in Python check it, through this package.

answers <- read.delim("answers.tsv", colClasses = "character")

arguments <- function(case) {
  lapply(strsplit(case, " ")[[1]], function(text) {
    rows <- lapply(strsplit(strsplit(text, ";")[[1]], ","), as.numeric)
    if (length(rows) > 1) do.call(rbind, rows) else rows[[1]]
  })
}

test_that("every row takes the draws of its known answer", {
  for (i in which(answers$name != "weighted_choice")) {
    rng <- mxg_rng(42)
    do.call(mxg_sample, c(answers$name[i], 1000, arguments(answers$case[i]), rng = rng))
    top <- as.numeric(paste0("0x", substr(answers$next_draw[i], 1, 13)))
    expect_identical(floor(runif(1, rng = rng) * 2^52), top, label = answers$name[i])
  }
})

test_that("the drop-ins give the values of the catalogue", {
  same <- function(found, ...) {
    expect_equal(c(found), c(mxg_sample(..., rng = mxg_rng(1))), tolerance = 0)
  }
  rng <- function() mxg_rng(1)
  same(runif(50, 1, 3, rng()), "uniform", 50, 1, 3)
  same(rnorm(50, 1:3, 2, rng()), "normal", 50, 1:3, 2)
  same(rexp(50, 4, rng()), "exponential", 50, 0.25)
  same(rlnorm(50, 1, 2, rng()), "lognormal", 50, 1, 2)
  same(rgamma(50, 2.5, 4, rng = rng()), "gamma", 50, 2.5, 0.25)
  same(rbeta(50, 2, 5, rng = rng()), "beta", 50, 2, 5)
  same(rchisq(50, 3, rng = rng()), "chisquare", 50, 3)
  same(rchisq(50, 3, 2, rng()), "noncentral_chisquare", 50, 3, 2)
  same(rt(50, 3, rng = rng()), "standard_t", 50, 3)
  same(rf(50, 3, 9, rng = rng()), "f", 50, 3, 9)
  same(rcauchy(50, 1, 2, rng()), "cauchy", 50, 1, 2)
  same(rlogis(50, 1, 2, rng()), "logistic", 50, 1, 2)
  same(rweibull(50, 1.5, 2, rng()), "weibull", 50, 1.5, 2)
  same(rpois(50, 40, rng()), "poisson", 50, 40)
  same(rbinom(50, 20, 0.3, rng()), "binomial", 50, 20, 0.3)
  same(rgeom(50, 0.3, rng()) + 1, "geometric", 50, 0.3)
  same(rnbinom(50, 5, 0.3, rng = rng()), "negative_binomial", 50, 5, 0.3)
  same(rnbinom(50, 5, mu = 3, rng = rng()), "gamma_poisson", 50, 5, 3)
  same(rhyper(50, 10, 7, 8, rng()), "hypergeometric", 50, 10, 7, 8)
  same(rtruncnorm(50, 1, 3, 0.5, 2, rng()), "truncated_normal", 50, 0.5, 2, 1, 3)
  same(t(rmultinom(50, 9, 1:3, rng())), "multinomial", 50, 9, 1:3)
  same(rdirichlet(50, 1:3, rng()), "dirichlet", 50, 1:3)
  same(rmvnorm(50, 1:2, diag(2) + 1, rng = rng()), "multivariate_normal", 50, 1:2, diag(2) + 1)
  same(sample.int(9, 50, TRUE, rng = rng()), "integers", 50, 1, 9)
  same(sample.int(3, 50, TRUE, 1:3, rng = rng()), "weighted", 50, 1:3)
  same(sample.int(9, rng = rng()), "permuted", 1, 1:9)
  expect_identical(sample.int(3, prob = c(1, 1e-320, 1e-315)), c(1L, 3L, 2L))
})

test_that("a bad parameter moves no other value", {
  expected <- rnorm(5, rng = mxg_rng(1))
  expect_warning(found <- rnorm(5, 0, c(1, -1, 1, 1, 1), mxg_rng(1)), "NAs produced")
  expect_identical(found, replace(expected, 2, NaN))
  expect_error(mxg_sample("wald", 2, 1, c(1, -1)), "wald got -1.0 at index 1")
})
