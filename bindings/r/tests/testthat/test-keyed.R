# Each takes a count, a parameter and an `rng`.
calls <- list(
  function(n, x, rng) rnorm(n, x, rng = rng),
  function(n, x, rng) rpois(n, x, rng),
  function(n, x, rng) rgamma(n, x, rng = rng),
  function(n, x, rng) rt(n, 3, x, rng),
  function(n, x, rng) rf(n, 3, 4, x, rng),
  function(n, x, rng) rbeta(n, 3, 4, x, rng),
  function(n, x, rng) rbeta(n, x %% 2, x %% 2, rng = rng),
  function(n, x, rng) rgeom(n, 1e-17 * x, rng),
  function(n, x, rng) rnbinom(n, 1e25 * x, 0.5, rng = rng),
  function(n, x, rng) rnbinom(n, Inf, 0.5, rng = rng),
  function(n, x, rng) rpois(n, 1e20 * x, rng),
  function(n, x, rng) rbinom(n, 1e20 * x, 1e-19, rng),
  function(n, x, rng) rhyper(n, 1e20, 1e20, x, rng),
  function(n, x, rng) suppressWarnings(rexp(n, x - 3, rng)),
  function(n, x, rng) sample(2^40, n, TRUE, rng = rng),
  function(n, x, rng) sample(3, n, TRUE, 1:3, rng),
  function(n, x, rng) rdirichlet(n, 1:3, rng)[, 2],
  function(n, x, rng) rmvnorm(n, 1:2, rng = rng)[, 2]
)

test_that("splitting a call changes no value", {
  use_mxg(normals = FALSE)
  withr::defer(use_mxg(FALSE))
  for (call in calls) {
    whole <- call(6, 1:6, mxg_rng(1))
    for (rng in list(mxg_rng(1), NULL)) {
      set.seed(1)
      expect_identical(c(call(1, 1, rng), call(5, 2:6, rng)), whole, label = deparse1(call))
    }
  }
})

test_that("each element is its single stream, and the streams vary fastest", {
  ids <- c(7, -1, 2^53, 7)
  streams <- mxg_keyed(42, ids, "late")
  singles <- lapply(ids, function(id) mxg_keyed(42, id, "late"))
  for (call in calls) {
    expected <- mapply(call, 3, 1:4, singles)
    expect_identical(call(12, 1:4, streams), c(t(expected)), label = deparse1(call))
  }
  expect_identical(rnorm(4, rng = unserialize(serialize(streams, NULL))), rnorm(4, rng = streams))
  expect_setequal(sample(9, rng = singles[[1]]), 1:9)
  expect_output(print(streams), "4 streams")
})

test_that("a part counts by its value, whatever its type or encoding", {
  first <- function(part) runif(2, rng = mxg_keyed(1, part))
  texts <- c("\u00c5ngstr\u00f6m", "a")
  expect_identical(first(iconv(texts, "UTF-8", "latin1")), first(texts))
  expect_identical(first(factor(texts, rev(texts))), first(texts))
  expect_identical(first(-1:0), first(c(-1, -0)))
  expect_false(identical(first("7"), first(7)))
  skip_if_not_installed("bit64")
  expect_identical(first(bit64::as.integer64(c(-5, 2^40))), first(c(-5, 2^40)))
  expect_error(first(bit64::NA_integer64_), "part 2 .* index 1")
})

test_that("bad input is refused, and moves nothing", {
  for (part in list(c(1, 0.5), c(1, NA), c(1L, NA), c("a", NA), factor(c(1, NA)), c(1, 2^54))) {
    expect_error(mxg_keyed(1, part), "part 2 .* index 2")
  }
  expect_error(mxg_keyed(), "1 to 64")
  expect_error(mxg_keyed(1, list(1)), "part 2")
  expect_error(mxg_keyed(1:2, 1:4), "one length")
  expect_length(rnorm(0, rng = mxg_keyed(1, integer())), 0)
  streams <- mxg_keyed(1, 1:2)
  expect_error(rnorm(3, rng = streams), "multiple")
  expect_error(sample(5, rng = streams), "one stream")
  expect_error(mxg_sample("wald", 2, 1, c(1, -1), rng = streams), "index 1")
  expect_error(mxg_sample("integers", 2, 0, c(1, 2^40), rng = streams), "both sides")
  expect_error(mxg_sample("integers", 2, 0, c(2^40, 1), rng = streams), "both sides")
  expect_identical(rnorm(2, rng = streams), rnorm(2, rng = mxg_keyed(1, 1:2)))
})
