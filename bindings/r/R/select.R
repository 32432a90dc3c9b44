# mxg as R's own generator.
#
# R looks a user-supplied generator up by name at every set.seed(), in the library that was loaded
# last. So ours has a small library of its own, and a fresh copy is loaded whenever another is
# ahead.

# It is an option, so that it outlasts unloadNamespace(), as the generator does.
selection <- function() {
  if (is.null(getOption("mxg.selection"))) options(mxg.selection = new.env())
  getOption("mxg.selection")
}

# Packages that have those names too.
rivals <- c("dqrng", "randtoolbox", "rngWELL", "rstream", "rlecuyer", "SuppDists")

is_selected <- function() {
  seeds <- get0(".Random.seed", globalenv(), inherits = FALSE)
  is_ours <- if (is.null(seeds)) isTRUE(selection()$is_on) else identical(seeds[2], 0x4d584701L)
  length(selection()$before) && RNGkind()[1] == "user-supplied" && is_ours
}

paths <- function(libraries) vapply(libraries, `[[`, "", "path")

take_lead <- function() {
  state <- selection()
  leader <- if (is.loaded("user_unif_rand")) getNativeSymbolInfo("user_unif_rand")$dll[["path"]]
  if (!isTRUE(leader %in% paths(state$copies))) {
    copy <- tempfile("mxg_hook", fileext = .Platform$dynlib.ext)
    file.copy(state$library, copy)
    state$copies <- c(state$copies, list(dyn.load(copy)))
  }
}

keep_lead <- function(...) {
  if (is_selected()) take_lead()
  TRUE
}

# A seed of ours may yet be restored, so our names stay unless they stand in another's way. R keeps
# their addresses, so the libraries stay in any case.
give_way <- function() {
  state <- selection()
  has_names <- function(library) {
    !library[["path"]] %in% paths(state$copies) && is.loaded("user_unif_rand", library[["name"]])
  }
  if (any(vapply(getLoadedDLLs(), has_names, NA))) {
    for (copy in state$copies) .Call(C_hide_library, copy[["info"]])
    state$copies <- list()
  }
}

warn_of_normals <- function() {
  state <- selection()
  if (is.null(state$has_warned)) {
    message(
      "use_mxg() also replaces R's normals. That crashes a process which gets such a seed without ",
      "calling it:\na socket worker, or one that loads your .RData. ",
      "use_mxg(normals = FALSE) is safe there."
    )
  }
  state$has_warned <- TRUE
}

select_uniforms <- function(before) {
  mxg_rng(0)
  state <- selection()
  state$before <- replace(before, before == "user-supplied", "default")
  take_lead()
  RNGkind("user-supplied")
  if (!"mxg" %in% getTaskCallbackNames()) addTaskCallback(keep_lead, name = "mxg")
}

select_normals <- function(ours) {
  if (ours) {
    take_lead()
    RNGkind(normal.kind = "user-supplied")
  } else if (RNGkind()[2] == "user-supplied" && length(selection()$before)) {
    RNGkind(normal.kind = selection()$before[2])
  }
}

use_mxg <- function(use = TRUE, normals = TRUE) {
  state <- selection()
  before <- RNGkind()
  was_selected <- is_selected()
  if (use && missing(normals)) warn_of_normals()
  if (use && !was_selected) select_uniforms(before)
  if (!use && was_selected) RNGkind(state$before[1])
  select_normals(use && normals)
  if (!use) give_way()
  state$is_on <- use
  invisible(before)
}

# There is no .onUnload: the libraries stay, so a generator that was selected goes on as it was.
.onLoad <- function(libname, pkgname) {
  state <- selection()
  folder <- dirname(getLoadedDLLs()[[pkgname]][["path"]])
  state$library <- file.path(folder, paste0("mxg_hook", .Platform$dynlib.ext))
  for (rival in rivals) setHook(packageEvent(rival, "onLoad"), keep_lead)
}
