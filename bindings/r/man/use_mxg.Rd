\name{use_mxg}
\alias{use_mxg}
\title{Make mxg R's Own Generator}
\description{
  Selects mxg19937-me2 as R's generator of uniforms and normals, for base R and every compiled package.
  After it, \code{set.seed(42)} starts the stream that the seed 42 gives in the other languages.
}
\usage{use_mxg(use = TRUE)}
\arguments{\item{use}{\code{FALSE} goes back to the generator that was selected before.}}
\details{
  \code{.Random.seed} then holds the seed and the position. To restore it in a new process, call
  \code{use_mxg()} first. A negative seed counts as that number plus 2^32.

  R finds a user-supplied generator by name, in the library that was loaded last. mxg stays ahead when
  a package such as \pkg{dqrng} is loaded, and checks again after each top-level command. To select
  another user-supplied generator, call \code{use_mxg(FALSE)} first. Unloading the package leaves the
  generator selected.
}
\value{The earlier result of \code{\link{RNGkind}}, invisibly.}
\examples{
use_mxg()
set.seed(42)
stats::rnorm(5)
use_mxg(FALSE)
}
