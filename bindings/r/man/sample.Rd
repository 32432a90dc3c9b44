\name{sample}
\alias{sample}
\alias{sample.int}
\title{Random Samples and Permutations}
\description{These have the arguments and the behaviour of their namesakes in base R, and follow R's seed.}
\usage{
sample(x, size, replace = FALSE, prob = NULL, ..., rng = NULL)
sample.int(n, size = n, replace = FALSE, prob = NULL, useHash = FALSE, ..., rng = NULL)
}
\arguments{
  \item{x}{a vector to choose from, or one number, which stands for \code{1:x}.}
  \item{n}{the number of items to choose from.}
  \item{size}{the number of items to choose.}
  \item{replace}{whether an item can come twice.}
  \item{prob}{a weight for each item, or \code{NULL} for equal ones.}
  \item{useHash}{changes nothing. Without weights, time and memory always follow \code{size}.}
  \item{\dots}{at most \code{rng}, given by its position.}
  \item{rng}{a generator from \code{\link{mxg_rng}} or \code{\link{mxg_keyed}},
    or \code{NULL} to follow R's seed.}
}
\details{
  Ctrl-C interrupts a sample with replacement. One without replacement is made in one step.
}
\value{Elements of \code{x}, or integers from 1 to \code{n}.}
\examples{
sample(letters, 3)
sample.int(3, 10, replace = TRUE, prob = c(1, 0, 4))
}
