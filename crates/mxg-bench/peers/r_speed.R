# The R package beside base R and dqrng, by turns. Prints the best nanoseconds for a value as lines
# of JSON.
n <- 20000
weights <- seq_len(1000)
# The functions are looked up once, as they are after library().
ours <- mget(c("runif", "rnorm", "rexp", "rgamma", "rpois", "rbinom", "sample.int"),
  envir = asNamespace("mxg")
)
dqrng <- list(
  runif = dqrng::dqrunif, rnorm = dqrng::dqrnorm, rexp = dqrng::dqrexp,
  sample.int = dqrng::dqsample.int
)
works <- c(
  "numeric(n)", "runif(n)", "rnorm(n)", "rexp(n)", "rgamma(n, 2.5)", "rpois(n, 10)",
  "rbinom(n, 20, 0.3)", "sample.int(n)", "sample.int(1000, n, TRUE, weights)",
  "for (i in 1:n) rnorm(1)"
)
in_dqrng <- works[c(2, 3, 4, 8, 10)]

seconds <- function(code, functions, kind) {
  if (kind == "mxg") mxg::use_mxg(normals = TRUE) else RNGkind("Mersenne-Twister", "Inversion")
  run <- compiler::cmpfun(eval(str2lang(paste("function()", code)), functions))
  times <- if (startsWith(code, "for")) 1 else 200
  start <- Sys.time()
  for (i in seq_len(times)) run()
  as.numeric(Sys.time() - start, units = "secs") / times
}

for (work in works) {
  cases <- list(
    "mxg" = list(ours, "default"), "mxg after use_mxg" = list(ours, "mxg"),
    "base R" = list(list(), "default"), "base R after use_mxg" = list(list(), "mxg")
  )
  if (work %in% in_dqrng) cases$dqrng <- list(dqrng, "default")
  turn <- function() vapply(cases, function(case) seconds(work, case[[1]], case[[2]]), 0)
  best <- apply(replicate(6, turn()), 1, min)
  cat(sprintf(
    '{"group": "R", "work": "%s", "who": "%s", "ns": %.3f}\n', work, names(best), 1e9 * best / n
  ), sep = "")
}
