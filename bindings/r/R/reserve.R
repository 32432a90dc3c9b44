# Values that are made in several steps.

# Sets draws aside for each of n values, as many as these rows of the catalogue take together, so
# that no value depends on how the work is split. It returns a function which gives the `rng` for a
# step: for a row, the values `at` some places, and the rows that came before.
reserve <- function(n, rows, rng) {
  bytes <- function(rows) 8 * sum(vapply(catalogue[rows], `[[`, 0, "draws"))
  draws <- .Call(C_reserved, n, bytes(rows) / 8, rng)
  if (is.null(draws)) {
    return(function(...) rng)
  }
  dim(draws) <- c(bytes(rows), length(draws) / bytes(rows))
  function(row, at = seq_len(ncol(draws)), after = NULL) {
    structure(draws[bytes(after) + seq_len(bytes(row)), at], class = "mxg_draws")
  }
}

# A noncentral chi-squared value and a central one.
chi_squares <- function(n, df1, df2, ncp, rng) {
  step <- reserve(n, c("noncentral_chisquare", "chisquare"), rng)
  list(
    rchisq(n, df1, ncp, step("noncentral_chisquare")),
    rchisq(n, df2, rng = step("chisquare", after = "noncentral_chisquare"))
  )
}
