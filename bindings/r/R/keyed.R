# Keyed streams.

as_utf8 <- function(text, place) {
  # A locale without an encoding cannot translate, and its texts are UTF-8 in practice.
  locale <- l10n_info()
  if (!locale$MBCS && !locale$`Latin-1` && .Platform$OS.type == "unix" && length(text)) {
    Encoding(text)[Encoding(text) == "unknown"] <- "UTF-8"
  }
  bad <- which(!validEnc(text))
  if (length(bad)) {
    complaint <- "part %d of the address is not valid text at index %.0f; declare its Encoding()"
    stop(sprintf(complaint, place, bad[1]), call. = FALSE)
  }
  enc2utf8(text)
}

as_words <- function(part, place) {
  if (is.factor(part)) part <- as.character(part)
  if (is.character(part)) part <- as_utf8(part, place)
  if (is.logical(part)) part <- as.integer(part)
  if (!typeof(part) %in% c("integer", "double", "character")) {
    stop(sprintf("part %d of the address must hold whole numbers or texts", place), call. = FALSE)
  }
  .Call(C_part_words, part, place)
}

mxg_keyed <- function(...) {
  if (!...length() %in% 1:64) stop("an address has from 1 to 64 parts, such as mxg_keyed(42, ids)")
  parts <- unname(Map(as_words, list(...), seq_len(...length())))
  size <- setdiff(lengths(parts) / 8, 1)
  if (length(size) > 1) stop("the parts of an address must have one length, or the length 1")
  fields <- list(parts = parts, size = c(size, 1)[1], position = 0)
  structure(list2env(fields, parent = emptyenv()), class = "mxg_keyed")
}

print.mxg_keyed <- function(x, ...) {
  cat(sprintf("<mxg_keyed: %.0f streams at position %.0f>\n", x$size, x$position))
  invisible(x)
}
