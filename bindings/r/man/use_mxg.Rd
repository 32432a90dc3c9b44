\name{use_mxg}
\alias{use_mxg}
\title{Make mxg R's Own Generator}
\description{
  Selects mxg19937-me2 as R's generator, for base R and every compiled package.
  After it, \code{set.seed(42)} starts the stream that the seed 42 gives in the other languages.
}
\usage{use_mxg(use = TRUE, normals = TRUE)}
\arguments{
  \item{use}{\code{FALSE} goes back to the generator that was selected before.}
  \item{normals}{whether \code{stats::rnorm} gives mxg's normals too. Prefer \code{FALSE}, which
    leaves R's kind of normals alone. With \code{TRUE}, R crashes in a process that gets such a seed
    without having called \code{use_mxg}: a socket worker, or one that loads a saved workspace.}
}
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
use_mxg(normals = FALSE)
set.seed(42)
stats::runif(5)
use_mxg(FALSE)
}
