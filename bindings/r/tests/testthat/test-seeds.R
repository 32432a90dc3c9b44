draws <- function() c(rnorm(1), runif(40), rpois(3, 5), sample(9), rdirichlet(1, 1:2))

follows_the_seed <- function() {
  set.seed(1)
  saved <- get(".Random.seed", globalenv())
  first <- draws()
  expect_false(identical(first, draws()))
  assign(".Random.seed", saved, globalenv())
  expect_identical(withr::with_seed(1, draws()), first)
  expect_identical(draws(), first)
  set.seed(2)
  expect_false(identical(first, draws()))
}

test_that("the drop-ins follow the seed of every generator", {
  withr::defer(RNGkind("default"))
  for (kind in c("Mersenne-Twister", "L'Ecuyer-CMRG", "Knuth-TAOCP-2002", "Wichmann-Hill")) {
    RNGkind(kind)
    follows_the_seed()
    singles <- replicate(3000, rnorm(1))
    expect_gt(stats::ks.test(singles, "pnorm")$p.value, 1e-4)
    expect_identical(withr::with_seed(1, rnorm(5)), withr::with_seed(1, rnorm(500))[1:5])
  }
})

test_that("future's seeds reach them", {
  skip_if_not_installed("future.apply")
  run <- function() future.apply::future_sapply(1:3, function(i) mxg::rnorm(30), future.seed = TRUE)
  first <- withr::with_seed(1, run())
  expect_identical(withr::with_seed(1, run()), first)
  expect_false(identical(first[, 1], first[, 2]))
})

test_that("use_mxg gives one stream to stats and to the drop-ins", {
  use_mxg(normals = TRUE)
  withr::defer(use_mxg(FALSE))
  follows_the_seed()
  set.seed(42)
  rng <- mxg_rng(42)
  for (n in c(5, 300, 5000)) {
    expect_identical(stats::rnorm(n), rnorm(n, rng = rng))
    expect_identical(rgamma(n, 2), rgamma(n, 2, rng = rng))
    expect_identical(rpois(n, 1:n), rpois(n, 1:n, rng = rng))
    expect_identical(sample(n), sample(n, rng = rng))
    expect_identical(sample(2^32 + 2, 5), sample(2^32 + 2, 5, rng = rng))
    expect_identical(sample(n, 2, prob = 1:n), sample(n, 2, prob = 1:n, rng = rng))
    expect_identical(rmultinom(n, 5, 1:3), rmultinom(n, 5, 1:3, rng = rng))
    expect_identical(stats::runif(n), runif(n, rng = rng))
  }
  use_mxg(FALSE)
  expect_identical(RNGkind()[1:2], c("Mersenne-Twister", "Inversion"))
})

test_that("a seed that version 0.3 saved goes on in a new process", {
  printed <- elsewhere({
    use_mxg(normals = TRUE)
    assign(".Random.seed", c(10305L, 1297630977L, 42L, 100000L, 0L), globalenv())
    cat(identical(stats::rnorm(2), rnorm(100002, rng = mxg_rng(42))[100001:100002]))
  })
  expect_identical(printed, "TRUE")
})

test_that("unloading, and a rival library, leave the generator as it is", {
  skip_if_not_installed("dqrng")
  printed <- elsewhere({
    expected <- runif(3, rng = mxg_rng(42))
    stays <- function() {
      set.seed(42)
      cat(identical(stats::runif(3), expected), "")
    }
    source <- tempfile(fileext = ".c")
    writeLines("double *user_unif_rand(void) { static double x = 0.5; return &x; }", source)
    system2(file.path(R.home("bin"), "R"), c("CMD SHLIB", source), stdout = FALSE)
    use_mxg(normals = TRUE)
    # Newer versions of dqrng have such a function themselves.
    dyn.load(sub(".c$", .Platform$dynlib.ext, source))
    loadNamespace("dqrng")
    stays()
    unloadNamespace("mxg")
    invisible(gc())
    stays()
    cat(identical(mxg::runif(1), mxg::runif(4, rng = mxg::mxg_rng(42))[4]))
  })
  expect_identical(printed, "TRUE TRUE TRUE")
})

test_that("a generator of its own is saved, loaded and sent to workers", {
  rng <- mxg_rng(42, stream = 2, generator = "mxg521-32")
  rnorm(700, rng = rng)
  copies <- list(unserialize(serialize(rng, NULL)), mxg_load(mxg_save(rng)), rng)
  expect_length(unique(lapply(copies, function(copy) rnorm(3, rng = copy))), 1)
  expect_output(print(rng), "mxg521-32")
  # Version 0.3 saved it after three normals.
  expect_identical(rnorm(1, rng = readRDS("rng-0.3.rds")), rnorm(4, rng = mxg_rng(42))[4])
  expect_error(mxg_rng(-1), "whole number")
  expect_error(mxg_load("00"), "not a saved mxg state")
  expect_error(rnorm(1, rng = 5), "mxg_rng")

  task <- function(rng) sum(mxg::rnorm(1000, rng = rng))
  streams <- function() lapply(1:4, mxg_rng, seed = 42)
  cluster <- parallel::makeCluster(1)
  withr::defer(parallel::stopCluster(cluster))
  environment(task) <- globalenv()
  expected <- lapply(streams(), task)
  expect_identical(parallel::parLapply(cluster, streams(), task), expected)
  skip_on_os("windows")
  expect_identical(parallel::mclapply(streams(), task, mc.cores = 2), expected)
})

test_that("an interrupt stops a long fill, and leaves the generator where it was", {
  skip_on_os("windows")
  rng <- mxg_rng(1)
  system(sprintf("(sleep 0.2; kill -INT %d)", Sys.getpid()), wait = FALSE)
  fill <- function() rhyper(3e8, 4e4, 6e4, 3e4, rng)
  expect_identical(tryCatch(fill(), interrupt = function(signal) "stopped"), "stopped")
  expect_identical(mxg_save(rng), mxg_save(mxg_rng(1)))
})

test_that("the garbage collector finds nothing unprotected", {
  work <- function() {
    rng <- mxg_load(mxg_save(mxg_rng(1)))
    list(
      rpois(2, c(1L, 2e9L) + 1e9, rng), sample(4, 2, rng = rng), rmultinom(1, 2, 1:2, rng),
      rnorm(2, Inf), runif(30)
    )
  }
  expected <- withr::with_seed(1, work())
  set.seed(1)
  gctorture2(20)
  found <- work()
  gctorture(FALSE)
  expect_identical(found, expected)
})

test_that("short calls move R's seed as its own do, and leave a copy of it alone", {
  withr::local_seed(1, .rng_kind = "Mersenne-Twister")
  stats::runif(1)
  kept <- .Random.seed
  twin <- kept + 0L
  singles <- replicate(700, rnorm(1))
  expect_identical(kept, twin)
  following <- stats::runif(1)
  assign(".Random.seed", kept, globalenv())
  expect_identical(stats::runif(1401)[1401], following)
  assign(".Random.seed", kept, globalenv())
  expect_identical(c(replicate(350, rnorm(2))), singles)
})
