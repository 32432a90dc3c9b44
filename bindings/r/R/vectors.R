# The distributions of vectors, and any distribution by its name in the catalogue.

as_given <- function(x) {
  if (!is.numeric(x) && !is.logical(x)) stop("a parameter must be numeric", call. = FALSE)
  if (is.matrix(x)) t(x) + 0 else as.double(x)
}

# The vectors, one after another.
draw_vectors <- function(name, n, parameters, rng, shift = 0L) {
  .Call(C_any_row, catalogue[[name]], n, lapply(parameters, as_given), shift, FALSE, rng)
}

rmultinom <- function(n, size, prob, rng = NULL) {
  n <- trunc(checked_count(n[1], "invalid first argument 'n'"))
  size <- trunc(checked_count(size[1], "invalid second argument 'size'"))
  counts <- draw_vectors("multinomial", n, list(size, checked_weights(prob, 1)), rng)
  dim(counts) <- c(length(prob), n)
  rownames(counts) <- names(prob)
  counts
}

# The factor of a matrix that the library refuses, with mvtnorm's errors and warnings.
factor_like_mvtnorm <- function(sigma, method) {
  tolerance <- sqrt(.Machine$double.eps)
  if (!isSymmetric(sigma, tol = tolerance, check.attributes = FALSE)) {
    stop("sigma must be a symmetric matrix", call. = FALSE)
  }
  found <- setNames(.Call(C_any_factor, sigma / 2 + t(sigma) / 2), c("factor", "ends"))
  if (method != "svd" && found$ends[1] < -tolerance * abs(found$ends[2])) {
    warning("sigma is numerically not positive semidefinite", call. = FALSE)
  }
  t(found$factor)
}

# nolint start: object_name_linter.
rmvnorm <- function(n, mean = rep(0, nrow(sigma)), sigma = diag(length(mean)),
                    method = c("eigen", "svd", "chol"), pre0.9_9994 = FALSE, checkSymmetry = TRUE,
                    rng = NULL, rnorm = NULL) {
  # nolint end
  method <- match.arg(method)
  n <- trunc(checked_count(n, "invalid argument 'n'"))
  covariance <- as.matrix(sigma)
  if (any(dim(covariance) != length(mean))) stop("mean and sigma have non-conforming size")
  if (!checkSymmetry) covariance <- (covariance + t(covariance)) / 2
  if (is.function(rng)) rnorm <- rng
  means <- as.vector(mean)
  values <- if (is.null(rnorm)) {
    parameters <- list(means, covariance)
    tryCatch(draw_vectors("multivariate_normal", n, parameters, rng), error = function(error) NULL)
  }
  if (is.null(values)) {
    factor <- factor_like_mvtnorm(covariance, method)
    values <- means + if (is.null(rnorm)) {
      draw_vectors("multivariate_normal_factor", n, list(numeric(length(means)), factor), rng)
    } else {
      factor %*% matrix(rnorm(n * length(means)), length(means))
    }
  }
  values <- matrix(values, n, length(mean), byrow = TRUE)
  colnames(values) <- names(mean)
  values
}

rdirichlet <- function(n, alpha, rng = NULL) {
  n <- trunc(checked_count(n, "invalid argument 'n'"))
  alpha <- as.vector(alpha)
  # As in gtools, a bad shape gives NaN.
  is_bad <- !all(is.finite(alpha) & alpha >= 0) || !any(alpha > 0)
  values <- draw_vectors("dirichlet", n, list(if (is_bad) rep(1, length(alpha)) else alpha), rng)
  if (is_bad && n > 0) warning("NAs produced")
  matrix(if (is_bad) NaN * values else values, n, length(alpha), byrow = TRUE)
}

mxg_sample <- function(distribution, count, ..., rng = NULL) {
  name <- match.arg(distribution, names(catalogue))
  law <- catalogue[[name]]
  count <- trunc(checked_count(count, "'count' must be one number, and not negative"))
  parameters <- law$parameters(...)
  if (law$numbers) {
    values <- .Call(C_any_row, law, count, parameters, 0L, FALSE, rng)
    return(if (name == "bernoulli") values == 1L else values)
  }
  values <- draw_vectors(name, count, parameters, rng, law$index)
  if (law$vectors) matrix(values, nrow = count, byrow = TRUE) else values
}
