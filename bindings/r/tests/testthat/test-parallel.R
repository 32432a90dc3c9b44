# use_mxg() among the packages that change R's generator.

test_that("our normals follow any other kind of uniforms", {
  expected <- withr::with_seed(1, stats::rnorm(4), .rng_kind = "L'Ecuyer-CMRG")
  by_default <- withr::with_seed(1, stats::rnorm(4), .rng_kind = "Mersenne-Twister")
  use_mxg(normals = TRUE)
  withr::defer(use_mxg(FALSE))
  expect_identical(withr::with_seed(1, stats::rnorm(4), .rng_kind = "L'Ecuyer-CMRG"), expected)
  RNGkind("default")
  expect_identical(withr::with_seed(1, stats::rnorm(4)), by_default)
})

test_that("forked futures get normals of their own", {
  skip_on_os("windows")
  skip_if_not_installed("future.apply")
  printed <- elsewhere({
    use_mxg(normals = TRUE)
    future::plan("multicore", workers = 2)
    task <- function(i) stats::rnorm(1)
    run <- function() future.apply::future_sapply(1:4, task, future.seed = 1L)
    cat(length(unique(run())), identical(run(), run()))
  })
  expect_identical(printed, "4 TRUE")
})

test_that("socket workers and saved workspaces are safe when R keeps its normals", {
  printed <- elsewhere({
    use_mxg(normals = FALSE)
    set.seed(1)
    image <- tempfile()
    save(".Random.seed", file = image)
    cluster <- parallel::makeCluster(2)
    parallel::clusterSetRNGStream(cluster, 1)
    cat(length(unique(parallel::parSapply(cluster, 1:4, function(i) stats::rnorm(1)))), "")
    loaded <- parallel::clusterCall(cluster, function(file) {
      load(file, globalenv())
      suppressWarnings(stats::rnorm(1))
    }, image)
    cat(length(loaded))
    parallel::stopCluster(cluster)
  })
  expect_identical(printed, "4 2")
})

test_that("doRNG's seeds reach both kinds of function", {
  skip_if_not_installed("doRNG")
  skip_if_not_installed("doParallel")
  printed <- elsewhere({
    suppressMessages(library(doRNG))
    use_mxg(normals = FALSE)
    run <- function() {
      loop <- foreach::foreach(i = 1:4, .combine = c, .packages = "mxg", .options.RNG = 1)
      c(loop %dorng% c(rnorm(1), stats::rnorm(1)))
    }
    foreach::registerDoSEQ()
    alone <- run()
    cluster <- parallel::makeCluster(2)
    doParallel::registerDoParallel(cluster)
    cat(identical(run(), alone), length(unique(alone)))
    parallel::stopCluster(cluster)
  })
  expect_identical(printed, "TRUE 8")
})

test_that("the bare call keeps its values, and says once what it is unsafe with", {
  printed <- elsewhere({
    use_mxg()
    use_mxg(FALSE)
    use_mxg()
    set.seed(42)
    cat(identical(stats::rnorm(5), rnorm(5, rng = mxg_rng(42))))
  })
  expect_length(grep("socket worker", printed), 1)
  expect_identical(printed[length(printed)], "TRUE")
})

test_that("use_mxg(FALSE) works after unloading, and under a preserved seed", {
  printed <- elsewhere({
    use_mxg(normals = TRUE)
    withr::with_preserve_seed(use_mxg(FALSE))
    set.seed(42)
    cat(identical(stats::runif(2), runif(2, rng = mxg_rng(42))), "")
    unloadNamespace("mxg")
    mxg::use_mxg(FALSE)
    cat(RNGkind()[1:2])
  })
  expect_identical(printed, "TRUE Mersenne-Twister Inversion")
})

test_that("a profile that attaches the package masks all its functions", {
  profile <- withr::local_tempfile(lines = "suppressMessages(library(mxg))")
  withr::local_envvar(R_PROFILE_USER = profile)
  expect_identical(elsewhere(cat(find("rnorm")[1], find("sample")[1])), "package:mxg package:mxg")
})
