# mxg as R's own generator.
#
# R looks a user-supplied generator up by name at every set.seed(), in the library that was loaded
# last. So ours has a small library of its own, and a fresh copy is loaded whenever another is
# ahead.

selection <- new.env()
selection$copies <- character()

# Packages that have those names too.
rivals <- c("dqrng", "randtoolbox", "rngWELL", "rstream", "rlecuyer", "SuppDists")

is_selected <- function() {
  seeds <- get0(".Random.seed", globalenv(), inherits = FALSE)
  RNGkind()[1] == "user-supplied" && (is.null(seeds) || identical(seeds[2], 0x4d584701L))
}

take_lead <- function() {
  leader <- if (is.loaded("user_unif_rand")) getNativeSymbolInfo("user_unif_rand")$dll[["path"]]
  if (!isTRUE(leader %in% selection$copies)) {
    copy <- tempfile("mxg_hook", fileext = .Platform$dynlib.ext)
    file.copy(selection$library, copy)
    selection$copies <- c(selection$copies, dyn.load(copy)[["path"]])
  }
}

keep_lead <- function(...) {
  if (length(selection$copies) && is_selected()) take_lead()
  TRUE
}

use_mxg <- function(use = TRUE) {
  before <- RNGkind()
  was_selected <- length(selection$copies) && is_selected()
  if (use && !was_selected) {
    mxg_rng(0)
    selection$before <- replace(before, before == "user-supplied", "default")
    take_lead()
    RNGkind("user-supplied", "user-supplied")
    if (!"mxg" %in% getTaskCallbackNames()) addTaskCallback(keep_lead, name = "mxg")
  } else if (!use && length(selection$copies)) {
    if (was_selected) RNGkind(selection$before[1])
    if (before[2] == "user-supplied") RNGkind(normal.kind = selection$before[2])
    # R keeps their addresses, so they stay loaded; but it no longer finds names in them.
    for (copy in selection$copies) .Call(C_hide_library, copy)
    selection$copies <- character()
    removeTaskCallback("mxg")
  }
  invisible(before)
}

# There is no .onUnload: the libraries stay, so a generator that was selected goes on as it was.
.onLoad <- function(libname, pkgname) {
  folder <- dirname(getLoadedDLLs()[[pkgname]][["path"]])
  selection$library <- file.path(folder, paste0("mxg_hook", .Platform$dynlib.ext))
  for (rival in rivals) setHook(packageEvent(rival, "onLoad"), keep_lead)
}
