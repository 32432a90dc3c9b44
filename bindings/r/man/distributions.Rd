\name{distributions}
\alias{runif}
\alias{rnorm}
\alias{rexp}
\alias{rlnorm}
\alias{rgamma}
\alias{rbeta}
\alias{rchisq}
\alias{rt}
\alias{rf}
\alias{rcauchy}
\alias{rlogis}
\alias{rweibull}
\alias{rpois}
\alias{rbinom}
\alias{rgeom}
\alias{rnbinom}
\alias{rhyper}
\alias{rmultinom}
\title{Faster Replacements for the Random Number Functions of stats}
\description{
  These have the arguments and the behaviour of their namesakes in \pkg{stats}, and follow R's seed.
  Their values are mxg's, and are the same on every machine.
}
\usage{
runif(n, min = 0, max = 1, rng = NULL)
rnorm(n, mean = 0, sd = 1, rng = NULL)
rexp(n, rate = 1, ..., rng = NULL)
rlnorm(n, meanlog = 0, sdlog = 1, rng = NULL)
rgamma(n, shape, rate = 1, scale = 1 / rate, ..., rng = NULL)
rbeta(n, shape1, shape2, ncp = 0, rng = NULL)
rchisq(n, df, ncp = 0, rng = NULL)
rt(n, df, ncp, rng = NULL)
rf(n, df1, df2, ncp, rng = NULL)
rcauchy(n, location = 0, scale = 1, rng = NULL)
rlogis(n, location = 0, scale = 1, rng = NULL)
rweibull(n, shape, scale = 1, rng = NULL)
rpois(n, lambda, rng = NULL)
rbinom(n, size, prob, rng = NULL)
rgeom(n, prob, rng = NULL)
rnbinom(n, size, prob, mu, rng = NULL)
rhyper(nn, m, n, k, rng = NULL)
rmultinom(n, size, prob, rng = NULL)
}
\arguments{
  \item{n, nn}{the number of values, or a vector of that length. For \code{rhyper}, \code{n} is the
    number of black balls.}
  \item{min, max, mean, sd, rate, meanlog, sdlog, shape, scale, shape1, shape2, ncp, df, df1, df2, location, lambda, size, prob, mu, m, k}{the
    parameters, as in \pkg{stats}: see \code{\link[stats]{Distributions}}. They are recycled.}
  \item{\dots}{at most \code{rng}, given by its position.}
  \item{rng}{a generator from \code{\link{mxg_rng}} or \code{\link{mxg_keyed}},
    or \code{NULL} to follow R's seed.}
}
\details{
  With one of R's own generators selected, each call seeds an mxg generator from it. The values then
  depend on how the work is split into calls. After \code{\link{use_mxg}}, and with \code{rng}, they do
  not, and are those of the other languages.

  Counts whose mean or number of trials exceeds 9e18 come from a normal or Poisson approximation.
}
\value{
  As in \pkg{stats}. A bad parameter gives \code{NaN} or \code{NA} with a warning. Counts are integers,
  unless one is too large for that.
}
\examples{
set.seed(42)
runif(2); rnorm(2, mean = c(0, 100)); rexp(2, rate = 3); rlnorm(2)
rgamma(2, shape = 2.5); rbeta(2, 2, 5); rchisq(2, 3, ncp = 1); rt(2, 5); rf(2, 5, 10)
rcauchy(2); rlogis(2); rweibull(2, 1.5)
rpois(2, 10); rbinom(2, 20, 0.3); rgeom(2, 0.1); rnbinom(2, 5, mu = 3); rhyper(2, 10, 7, 8)
rmultinom(2, 20, c(a = 0.2, b = 0.8))
}
