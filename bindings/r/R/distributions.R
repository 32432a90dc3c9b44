# The drop-ins for the distributions of stats. Parameters that the library refuses go to mend().

runif <- function(n, min = 0, max = 1, rng = NULL) .Call(C_uniform, n, min, max, rng)

rnorm <- function(n, mean = 0, sd = 1, rng = NULL) .Call(C_normal, n, mean, sd, rng)

# Where `r` may stand for another argument, `rng` follows the dots. It may still come by position.
rng_among <- function(...) {
  if (...length() > 1 || !startsWith("rng", c(names(list(...)), "")[1])) {
    stop(simpleError("unused argument", sys.call(-1)))
  }
  ..1
}

rexp <- function(n, rate = 1, ..., rng = NULL) {
  .Call(C_exponential, n, 1 / rate, if (missing(..1)) rng else rng_among(...))
}

rlnorm <- function(n, meanlog = 0, sdlog = 1, rng = NULL) .Call(C_lognormal, n, meanlog, sdlog, rng)

rgamma <- function(n, shape, rate = 1, scale = 1 / rate, ..., rng = NULL) {
  if (!missing(rate) && !missing(scale)) {
    complaint <- "specify 'rate' or 'scale' but not both"
    if (abs(rate * scale - 1) < 1e-15) warning(complaint) else stop(complaint)
  }
  .Call(C_gamma_values, n, shape, scale, if (missing(..1)) rng else rng_among(...))
}

rbeta <- function(n, shape1, shape2, ncp = 0, rng = NULL) {
  if (missing(ncp)) {
    return(.Call(C_beta_values, n, shape1, shape2, rng))
  }
  parts <- chi_squares(n, 2 * shape1, 2 * shape2, ncp, rng)
  parts[[1]] / (parts[[1]] + parts[[2]])
}

rchisq <- function(n, df, ncp = 0, rng = NULL) {
  if (missing(ncp)) {
    .Call(C_chisquare, n, df, rng)
  } else {
    .Call(C_noncentral_chisquare, n, df, ncp, rng)
  }
}

rt <- function(n, df, ncp, rng = NULL) {
  if (missing(ncp)) {
    return(.Call(C_standard_t, n, df, rng))
  }
  step <- reserve(n, c("normal", "chisquare"), rng)
  rnorm(n, ncp, rng = step("normal")) /
    sqrt(rchisq(n, df, rng = step("chisquare", after = "normal")) / df)
}

rf <- function(n, df1, df2, ncp, rng = NULL) {
  if (missing(ncp)) {
    return(.Call(C_fisher_f, n, df1, df2, rng))
  }
  parts <- chi_squares(n, df1, df2, ncp, rng)
  (parts[[1]] / df1) / (parts[[2]] / df2)
}

rcauchy <- function(n, location = 0, scale = 1, rng = NULL) .Call(C_cauchy, n, location, scale, rng)

rlogis <- function(n, location = 0, scale = 1, rng = NULL) {
  .Call(C_logistic, n, location, scale, rng)
}

rweibull <- function(n, shape, scale = 1, rng = NULL) .Call(C_weibull, n, shape, scale, rng)

rpois <- function(n, lambda, rng = NULL) .Call(C_poisson, n, lambda, rng)

rbinom <- function(n, size, prob, rng = NULL) .Call(C_binomial, n, size, prob, rng)

rgeom <- function(n, prob, rng = NULL) .Call(C_geometric, n, prob, rng)

rnbinom <- function(n, size, prob, mu, rng = NULL) {
  if (missing(mu)) {
    return(.Call(C_negative_binomial, n, size, prob, rng))
  }
  if (!missing(prob)) stop("'prob' and 'mu' both specified")
  # As in stats, this form gives doubles.
  counts <- as.double(.Call(C_gamma_poisson, n, size, mu, rng))
  replace(counts, is.na(counts), NaN)
}

rhyper <- function(nn, m, n, k, rng = NULL) {
  .Call(C_any_row, catalogue$hypergeometric, nn, list(m, n, k), 0L, TRUE, rng)
}

rtruncnorm <- function(n, a = -Inf, b = Inf, mean = 0, sd = 1, rng = NULL) {
  parameters <- lapply(list(mean, sd, a, b), as.double)
  if (!all(lengths(parameters))) stop("a parameter has no number")
  # As in truncnorm, no parameter is left unused.
  if (length(n) != 1) n <- length(n)
  if (is.numeric(n) && isTRUE(n > 0)) n <- max(n, lengths(parameters))
  .Call(C_any_row, catalogue$truncated_normal, n, parameters, 0L, TRUE, rng)
}
