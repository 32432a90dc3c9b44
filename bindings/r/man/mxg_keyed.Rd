\name{mxg_keyed}
\alias{mxg_keyed}
\alias{print.mxg_keyed}
\title{A Stream for Each Id}
\description{
  Makes streams whose numbers depend on their address alone, for the argument \code{rng} of each
  function. A person's values are the same whoever else is drawn for, in any order, in every language.
}
\usage{
mxg_keyed(...)
\method{print}{mxg_keyed}(x, ...)
}
\arguments{
  \item{\dots}{the parts of the address, of which the first serves as the seed: integers, whole
    doubles up to 2^53, \code{integer64}, texts or factors. Each has one element, or one for each stream.}
  \item{x}{keyed streams.}
}
\details{
  The number of values must be a multiple of the number of streams, and the streams vary fastest. A
  sample without replacement takes a single stream. Each call goes on where the last one stopped.

  Using an address twice gives the same numbers twice. The bits come from Philox4x32-10, not from MXG.
}
\value{Streams, which drawing changes in place.}
\examples{
streams <- mxg_keyed(42, "infection", 365, c(7, 12, 1000003))
rpois(3, c(1, 2, 30), rng = streams)
rgamma(3, 2.5, rng = streams)
}
