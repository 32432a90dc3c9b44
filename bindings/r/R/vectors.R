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

# nolint start: object_name_linter.
rmvnorm <- function(n, mean = rep(0, nrow(sigma)), sigma = diag(length(mean)),
                    method = c("eigen", "svd", "chol"), pre0.9_9994 = FALSE, checkSymmetry = TRUE,
                    rng = NULL) {
  # nolint end
  match.arg(method)
  n <- trunc(checked_count(n, "invalid argument 'n'"))
  covariance <- as.matrix(sigma)
  if (any(dim(covariance) != length(mean))) stop("mean and sigma have non-conforming size")
  if (!checkSymmetry) covariance <- (covariance + t(covariance)) / 2
  values <- draw_vectors("multivariate_normal", n, list(as.vector(mean), covariance), rng)
  values <- matrix(values, n, length(mean), byrow = TRUE)
  colnames(values) <- names(mean)
  values
}

rdirichlet <- function(n, alpha, rng = NULL) {
  n <- trunc(checked_count(n, "invalid argument 'n'"))
  matrix(draw_vectors("dirichlet", n, list(as.vector(alpha)), rng), n, length(alpha), byrow = TRUE)
}

mxg_sample <- function(distribution, count, ..., rng = NULL) {
  name <- match.arg(distribution, names(catalogue))
  law <- catalogue[[name]]
  count <- trunc(checked_count(count, "'count' must be one number, and not negative"))
  parameters <- law$parameters(...)
  if (law$numbers) {
    recycled <- lapply(parameters, function(x) if (length(x) > 1) rep_len(x, count) else x)
    values <- .Call(C_any_row, law, count, recycled, 0L, FALSE, rng)
    return(if (name == "bernoulli") values == 1L else values)
  }
  values <- draw_vectors(name, count, parameters, rng, name %in% c("weighted", "categorical"))
  if (law$vectors) matrix(values, nrow = count, byrow = TRUE) else values
}
