# The drop-ins for sample() and sample.int().

sample <- function(x, size, replace = FALSE, prob = NULL, ..., rng = NULL) {
  if (!missing(..1)) rng <- rng_among(...)
  if (length(x) == 1L && is.numeric(x) && is.finite(x) && x >= 1) {
    if (missing(size)) size <- x
    return(sample.int(x, size, replace, prob, rng = rng))
  }
  if (missing(size)) size <- length(x)
  x[sample.int(length(x), size, replace, prob, rng = rng)]
}

# Weights as doubles whose sum is finite. `needed` of them must be above 0.
checked_weights <- function(prob, needed) {
  prob <- as.double(prob)
  ends <- c(min(prob, 0), max(prob, 0))
  if (!all(is.finite(ends))) stop("NA in probability vector", call. = FALSE)
  if (ends[1] < 0) stop("negative probability", call. = FALSE)
  if (ends[2] == 0 || (needed > 1 && sum(prob > 0) < needed)) {
    stop("too few positive probabilities", call. = FALSE)
  }
  if (ends[2] > 1e290) prob / ends[2] else prob
}

# A count, unless it is no single number from 0 to 4.5e15.
checked_count <- function(x, complaint) {
  x <- if (length(x) == 1L) as.double(x) else NA
  if (is.na(x) || x <= -1 || x > 4.5e15) stop(simpleError(complaint, sys.call(-1)))
  x
}

checked_flag <- function(replace) {
  replace <- if (length(replace) == 1L) as.logical(replace) else NA
  if (is.na(replace)) stop(simpleError("invalid 'replace' argument", sys.call(-1)))
  replace
}

# nolint start: object_name_linter.
sample.int <- function(n, size = n, replace = FALSE, prob = NULL, useHash = FALSE, ...,
                       rng = NULL) {
  # nolint end
  if (!missing(..1)) rng <- rng_among(...)
  replace <- checked_flag(replace)
  n <- checked_count(n, "invalid first argument")
  size <- trunc(checked_count(size, "invalid 'size' argument"))
  if (n < 0 || (n == 0 && size > 0)) stop("invalid first argument")
  if (!is.null(prob)) {
    if (length(prob) != trunc(n)) stop("incorrect number of probabilities")
    prob <- checked_weights(prob, if (replace) 1 else size)
  }
  if (!replace && size > n) {
    stop("cannot take a sample larger than the population when 'replace = FALSE'")
  }
  chosen(n, size, replace, prob, rng)
}

chosen <- function(n, size, replace, prob, rng) {
  if (!replace && (size != 1 || !is.null(prob))) {
    return(.Call(C_distinct, trunc(n), size, prob, rng))
  }
  if (!is.null(prob)) {
    return(.Call(C_any_row, catalogue$weighted, size, list(prob), 1L, FALSE, rng))
  }
  values <- .Call(C_any_row, catalogue$integers, size, list(1, max(trunc(n), 1)), 0L, FALSE, rng)
  if (trunc(n) > .Machine$integer.max) as.double(values) else values
}
