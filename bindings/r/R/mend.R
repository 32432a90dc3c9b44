# What base R does with parameters that the library refuses.
#
# A rule takes the parameters, each with a number for every value. It returns them as the library
# should get them, and the `cases` that have another value. The first case that applies counts.
# A case's value may be a function of its places, and of what reserve() returns.

rule <- function(..., cases) list(parameters = list(...), cases = cases)

case <- function(applies, value) list(applies = applies %in% TRUE, value = value)

undefined <- function(applies) case(is.na(applies) | applies, NaN)

# The library's counts end at 2^63. Far below that, these are normal to within a part in 10^9.
vast <- 9e18

near_normal <- function(mean, variance) {
  function(at, step) round(rnorm(sum(at), mean[at], sqrt(variance[at]), step("normal", at)))
}

mixed_poisson <- function(size, scale) {
  function(at, step) {
    means <- suppressWarnings(rgamma(sum(at), size[at], scale = scale[at], rng = step("gamma", at)))
    suppressWarnings(rpois(sum(at), means, step("poisson", at, after = "gamma")))
  }
}

rare_events <- function(mean) function(at, step) rpois(sum(at), mean[at], step("poisson", at))

trials <- function(size, prob) {
  function(at, step) rbinom(sum(at), size[at], prob[at], step("binomial", at))
}

shifted <- function(location, scale, bad = scale < 0) {
  cases <- list(
    undefined(is.na(location) | !is.finite(scale) | bad), case(!is.finite(location), location)
  )
  rule(location, abs(scale), cases = cases)
}

rules <- list(
  uniform = function(min, max) {
    rule(min, max, cases = list(undefined(!is.finite(min) | !is.finite(max) | max < min)))
  },
  normal = shifted,
  cauchy = shifted,
  logistic = function(location, scale) shifted(location, scale, FALSE),
  lognormal = function(meanlog, sdlog) {
    found <- shifted(meanlog, sdlog)
    found$cases[[2]]$value <- exp(meanlog)
    found
  },
  exponential = function(scale) {
    rule(abs(scale), cases = list(undefined(!is.finite(scale) | scale < 0)))
  },
  gamma = function(shape, scale) {
    rule(shape, scale, cases = list(
      undefined(is.na(shape) | is.na(scale)), case(shape == 0 | scale == 0, 0),
      undefined(shape < 0 | scale < 0), case(shape == Inf | scale == Inf, Inf)
    ))
  },
  beta = function(a, b) {
    rule(a, b, cases = list(
      undefined(a < 0 | b < 0), case(a == Inf & b == Inf, 0.5),
      case(a == 0 & b == 0, trials(a + 1, a + 0.5)),
      case(a == Inf | b == 0, 1), case(b == Inf | a == 0, 0)
    ))
  },
  chisquare = function(df) {
    rule(df, cases = list(undefined(!is.finite(df) | df < 0), case(df == 0, 0)))
  },
  noncentral_chisquare = function(df, ncp) {
    cases <- list(undefined(!is.finite(ncp) | df < 0 | ncp < 0), case(df == Inf, Inf))
    rule(pmax(df, 1e-300), abs(ncp), cases = cases)
  },
  standard_t = function(df) rule(pmin(df, 1e300), cases = list(undefined(df <= 0))),
  f = function(df1, df2) {
    rule(pmin(df1, 1e300), pmin(df2, 1e300), cases = list(undefined(df1 <= 0 | df2 <= 0)))
  },
  weibull = function(shape, scale) {
    bad <- !is.finite(shape) | !is.finite(scale) | shape <= 0 | scale < 0
    rule(shape, scale, cases = list(case(scale == 0, 0), undefined(bad)))
  },
  truncated_normal = function(mean, sd, a, b) {
    bad <- !is.finite(mean) | !is.finite(sd) | sd < 0 | a > b | sd == 0 & (mean < a | mean > b)
    rule(mean, sd, a, b, cases = list(undefined(bad), case(sd == 0, mean), case(a == b, a)))
  },
  poisson = function(lambda) {
    rule(lambda, cases = list(
      undefined(!is.finite(lambda) | lambda < 0), case(lambda > vast, near_normal(lambda, lambda))
    ))
  },
  binomial = function(size, prob) {
    rule(size, prob, cases = list(
      undefined(!is.finite(size) | size != round(size) | size < 0 | prob < 0 | prob > 1),
      case(size > vast & prob < 1e-9, rare_events(size * prob)),
      case(size > vast, near_normal(size * prob, size * prob * (1 - prob)))
    ))
  },
  geometric = function(prob) {
    rule(prob, cases = list(
      undefined(prob <= 0 | prob > 1),
      case(prob <= 1e-16, function(at, step) {
        floor(rexp(sum(at), prob[at], step("exponential", at)))
      })
    ))
  },
  negative_binomial = function(size, prob) {
    size <- pmin(size, .Machine$double.xmax / 2)
    odds <- (1 - prob) / prob
    rule(size, prob, cases = list(
      undefined(size <= 0 | prob <= 0 | prob > 1), case(prob == 1, 0),
      case(odds * (size + 10 * sqrt(abs(size))) > vast, mixed_poisson(size, odds))
    ))
  },
  gamma_poisson = function(size, mu) {
    size <- pmin(size, 1e300)
    rule(size, mu, cases = list(
      undefined(!is.finite(mu) | size <= 0 | mu < 0),
      case(mu * (1 + 10 / sqrt(abs(size))) > vast, mixed_poisson(size, mu / size))
    ))
  },
  hypergeometric = function(m, n, k) {
    m <- round(m)
    n <- round(n)
    k <- round(k)
    share <- m / (m + n)
    rule(m, n, k, cases = list(
      undefined(!is.finite(m + n + k) | m < 0 | n < 0 | k < 0 | k > m + n),
      case(m + n > vast & k < 1e9, trials(k, share)),
      case(m + n > vast, near_normal(k * share, k * share * (1 - share) * (1 - k / (m + n))))
    ))
  }
)

# The C code calls this. A value that is replaced still takes its draws, so no other value moves.
mend <- function(number, n, parameters, rng) {
  law <- catalogue[[number + 1]]
  name <- names(catalogue)[number + 1]
  recycled <- lapply(parameters, function(x) rep_len(c(as.double(x), NA[!length(x)]), n))
  found <- do.call(rules[[name]], recycled)
  open <- rep(TRUE, n)
  special <- Reduce(`|`, lapply(found$cases, `[[`, "applies"))
  safe <- Map(replace, found$parameters, list(special), law$example)
  step <- reserve(n, name, rng)
  values <- .Call(C_any_row, law, n, safe, -(name == "geometric"), FALSE, step(name))
  for (each in found$cases) {
    at <- open & each$applies
    open <- open & !at
    value <- each$value
    if (any(at)) values[at] <- if (is.function(value)) value(at, step) else rep_len(value, n)[at]
  }
  if (any(lengths(parameters) == 0)) values[] <- NA
  if (!law$real && all(abs(values) <= .Machine$integer.max, na.rm = TRUE)) {
    values <- as.integer(values)
  }
  if (anyNA(values)) warning(simpleWarning("NAs produced", sys.call(-1)))
  values
}
