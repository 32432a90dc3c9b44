\name{mxg_rng}
\alias{mxg_rng}
\alias{mxg_save}
\alias{mxg_load}
\alias{print.mxg_rng}
\title{A Generator of Your Own}
\description{
  \code{mxg_rng} makes a generator for the argument \code{rng} of each function. Its values are those
  that the same seed and stream give in Python, C, C++, Fortran and Rust. It leaves R's seed alone.
}
\usage{
mxg_rng(seed = NULL, stream = 0, generator = "mxg19937-me2")
mxg_save(rng)
mxg_load(saved)
\method{print}{mxg_rng}(x, ...)
}
\arguments{
  \item{seed}{a whole number from 0 to 2^53, or \code{NULL} for the system's entropy.}
  \item{stream}{the number of a stream. The streams of one seed do not overlap, so give each parallel
    task its own.}
  \item{generator}{the name of a generator.}
  \item{rng, x}{a generator.}
  \item{saved}{a saved state from any language, as text or as raw bytes.}
  \item{\dots}{are ignored.}
}
\details{
  Drawing changes the generator in place, and assignment does not copy it. It survives
  \code{\link{saveRDS}}, and a trip to a cluster worker, which gets a copy and so repeats its numbers.
  So does a chunk that \pkg{knitr} has cached. Make the generator where it is used.
}
\value{A generator; for \code{mxg_save}, its state as hexadecimal text that every language loads.}
\examples{
rng <- mxg_rng(42, stream = 3)
print(rng)
saved <- mxg_save(rng)
rnorm(2, rng = rng)
rnorm(2, rng = mxg_load(saved))
}
