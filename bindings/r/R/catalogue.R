# Written by `python -m generate` from the catalogue. Do not edit it.
# The C code reads the first three fields of an entry by their places.

catalogue <- list(
  uniform = list(
    number = 0L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(-2, 3),
    parameters = function(low = 0, high = 1) list(low, high)
  ),
  normal = list(
    number = 1L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(0, 1),
    parameters = function(loc = 0, scale = 1) list(loc, scale)
  ),
  exponential = list(
    number = 2L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(1),
    parameters = function(scale = 1) list(scale)
  ),
  lognormal = list(
    number = 3L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(0, 1),
    parameters = function(mean = 0, sigma = 1) list(mean, sigma)
  ),
  gamma = list(
    number = 4L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(2.5, 1),
    parameters = function(shape, scale = 1) list(shape, scale)
  ),
  beta = list(
    number = 5L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 4, example = list(2, 5),
    parameters = function(a, b) list(a, b)
  ),
  chisquare = list(
    number = 6L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(5),
    parameters = function(df) list(df)
  ),
  standard_t = list(
    number = 7L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 3, example = list(5),
    parameters = function(df) list(df)
  ),
  integers = list(
    number = 8L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(0, 999),
    parameters = function(low, high) list(low, high)
  ),
  poisson = list(
    number = 9L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(10),
    parameters = function(lam = 1) list(lam)
  ),
  binomial = list(
    number = 10L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(20, 0.3),
    parameters = function(n, p) list(n, p)
  ),
  weighted = list(
    number = 11L, real = FALSE, numbers = FALSE, vectors = FALSE, index = TRUE,
    parameters = function(weights) list(weights)
  ),
  bernoulli = list(
    number = 12L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(0.3),
    parameters = function(p = 0.5) list(p)
  ),
  cauchy = list(
    number = 13L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 3, example = list(1, 2),
    parameters = function(loc = 0, scale = 1) list(loc, scale)
  ),
  f = list(
    number = 14L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 4, example = list(5, 10),
    parameters = function(dfnum, dfden) list(dfnum, dfden)
  ),
  geometric = list(
    number = 15L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(0.1),
    parameters = function(p) list(p)
  ),
  gumbel = list(
    number = 16L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(1, 2),
    parameters = function(loc = 0, scale = 1) list(loc, scale)
  ),
  hypergeometric = list(
    number = 17L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(100, 200, 50),
    parameters = function(ngood, nbad, nsample) list(ngood, nbad, nsample)
  ),
  logistic = list(
    number = 18L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(1, 2),
    parameters = function(loc = 0, scale = 1) list(loc, scale)
  ),
  logseries = list(
    number = 19L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(0.9),
    parameters = function(p) list(p)
  ),
  negative_binomial = list(
    number = 20L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 4, example = list(5, 0.4),
    parameters = function(n, p) list(n, p)
  ),
  gamma_poisson = list(
    number = 21L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 4, example = list(5, 7.5),
    parameters = function(n, mean) list(n, mean)
  ),
  noncentral_chisquare = list(
    number = 22L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 4, example = list(5, 2),
    parameters = function(df, nonc) list(df, nonc)
  ),
  noncentral_f = list(
    number = 23L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 6, example = list(5, 10, 2),
    parameters = function(dfnum, dfden, nonc) list(dfnum, dfden, nonc)
  ),
  pareto = list(
    number = 24L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(3),
    parameters = function(a) list(a)
  ),
  power = list(
    number = 25L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(3),
    parameters = function(a) list(a)
  ),
  rayleigh = list(
    number = 26L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(2),
    parameters = function(scale = 1) list(scale)
  ),
  triangular = list(
    number = 27L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(-1, 0.5, 3),
    parameters = function(left, mode, right) list(left, mode, right)
  ),
  vonmises = list(
    number = 28L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(0, 4),
    parameters = function(mu, kappa) list(mu, kappa)
  ),
  wald = list(
    number = 29L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(3, 2),
    parameters = function(mean, scale) list(mean, scale)
  ),
  weibull = list(
    number = 30L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(1.5, 1),
    parameters = function(a, scale = 1) list(a, scale)
  ),
  zipf = list(
    number = 31L, real = FALSE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(2),
    parameters = function(a) list(a)
  ),
  truncated_normal = list(
    number = 32L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 2, example = list(0, 1, 1, 3),
    parameters = function(loc = 0, scale = 1, low = -Inf, high = Inf) list(loc, scale, low, high)
  ),
  piecewise_constant = list(
    number = 33L, real = TRUE, numbers = FALSE, vectors = FALSE, index = FALSE,
    parameters = function(edges, weights) list(edges, weights)
  ),
  piecewise_linear = list(
    number = 34L, real = TRUE, numbers = FALSE, vectors = FALSE, index = FALSE,
    parameters = function(edges, weights) list(edges, weights)
  ),
  multivariate_normal = list(
    number = 35L, real = TRUE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(mean, cov) list(mean, cov)
  ),
  multivariate_normal_factor = list(
    number = 36L, real = TRUE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(mean, factor) list(mean, factor)
  ),
  dirichlet = list(
    number = 37L, real = TRUE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(alpha) list(alpha)
  ),
  multinomial = list(
    number = 38L, real = FALSE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(n, pvals) list(n, pvals)
  ),
  multivariate_hypergeometric = list(
    number = 39L, real = FALSE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(colors, nsample) list(colors, nsample)
  ),
  categorical = list(
    number = 40L, real = FALSE, numbers = FALSE, vectors = TRUE, index = TRUE,
    parameters = function(p) list(p)
  ),
  unit_vector = list(
    number = 41L, real = TRUE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(dimension) list(dimension)
  ),
  permuted = list(
    number = 42L, real = TRUE, numbers = FALSE, vectors = TRUE, index = FALSE,
    parameters = function(x) list(x)
  ),
  laplace = list(
    number = 43L, real = TRUE, numbers = TRUE, vectors = FALSE,
    draws = 1, example = list(1, 2),
    parameters = function(loc = 0, scale = 1) list(loc, scale)
  )
)
