# The drop-ins for the distributions of stats. Parameters that the library refuses go to mend().

runif <- function(n, min = 0, max = 1, rng = NULL) .Call(C_uniform, n, min, max, rng)

rnorm <- function(n, mean = 0, sd = 1, rng = NULL) .Call(C_normal, n, mean, sd, rng)

rexp <- function(n, rate = 1, rng = NULL) .Call(C_exponential, n, 1 / rate, rng)

rlnorm <- function(n, meanlog = 0, sdlog = 1, rng = NULL) .Call(C_lognormal, n, meanlog, sdlog, rng)

rgamma <- function(n, shape, rate = 1, scale = 1 / rate, rng = NULL) {
  if (!missing(rate) && !missing(scale)) {
    complaint <- "specify 'rate' or 'scale' but not both"
    if (abs(rate * scale - 1) < 1e-15) warning(complaint) else stop(complaint)
  }
  .Call(C_gamma_values, n, shape, scale, rng)
}

rbeta <- function(n, shape1, shape2, ncp = 0, rng = NULL) {
  if (missing(ncp)) {
    return(.Call(C_beta_values, n, shape1, shape2, rng))
  }
  part <- rchisq(n, 2 * shape1, ncp, rng)
  part / (part + rchisq(n, 2 * shape2, rng = rng))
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
  rnorm(n, ncp, rng = rng) / sqrt(rchisq(n, df, rng = rng) / df)
}

rf <- function(n, df1, df2, ncp, rng = NULL) {
  if (missing(ncp)) {
    return(.Call(C_fisher_f, n, df1, df2, rng))
  }
  (rchisq(n, df1, ncp, rng) / df1) / (rchisq(n, df2, rng = rng) / df2)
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
  .Call(C_any_row, catalogue$truncated_normal, n, list(mean, sd, a, b), 0L, TRUE, rng)
}
