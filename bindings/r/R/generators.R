# Generators of their own. The state is a raw vector in an environment, so it is saved and sent with
# the object.

as_rng <- function(state) {
  rng <- new.env(parent = emptyenv())
  rng$state <- state
  structure(rng, class = "mxg_rng")
}

checked_whole <- function(x, name) {
  if (!is.numeric(x) || length(x) != 1L || !isTRUE(x >= 0 & x <= 2^53 & x == trunc(x))) {
    stop(sprintf("'%s' must be one whole number from 0 to 2^53", name), call. = FALSE)
  }
  x
}

mxg_rng <- function(seed = NULL, stream = 0, generator = "mxg19937-me2") {
  if (!is.null(seed)) checked_whole(seed, "seed")
  as_rng(.Call(C_new_rng, seed, checked_whole(stream, "stream"), generator))
}

mxg_save <- function(rng) paste(.Call(C_save_rng, rng), collapse = "")

mxg_load <- function(saved) {
  if (is.character(saved)) saved <- charToRaw(paste(saved, collapse = ""))
  if (!is.raw(saved)) stop("'saved' must be the text of mxg_save(), or the bytes of a saved state")
  as_rng(.Call(C_load_rng, saved))
}

print.mxg_rng <- function(x, ...) {
  saved <- .Call(C_save_rng, x)
  cat("<mxg_rng ", rawToChar(saved[13 + seq_len(as.integer(saved[13]))]), ">\n", sep = "")
  invisible(x)
}
