\name{further}
\alias{rmvnorm}
\alias{rtruncnorm}
\alias{rdirichlet}
\title{Multivariate Normal, Truncated Normal and Dirichlet Values}
\description{These take the arguments that their namesakes in other packages take, and follow R's seed.}
\usage{
rmvnorm(n, mean = rep(0, nrow(sigma)), sigma = diag(length(mean)),
        method = c("eigen", "svd", "chol"), pre0.9_9994 = FALSE,
        checkSymmetry = TRUE, rng = NULL, rnorm = NULL)
rtruncnorm(n, a = -Inf, b = Inf, mean = 0, sd = 1, rng = NULL)
rdirichlet(n, alpha, rng = NULL)
}
\arguments{
  \item{n}{the number of values. As in \pkg{truncnorm}, \code{rtruncnorm} gives at least as many as its
    longest parameter has.}
  \item{mean, sd}{the mean and the standard deviation, before any truncation.}
  \item{sigma}{the covariance matrix. It may be singular, and has at most 10000 rows. As in
    \pkg{mvtnorm}, one that is not positive semi-definite is replaced by the nearest that is, with a
    warning unless the difference is rounding noise.}
  \item{rnorm}{a function that gives the standard normal values, in place of ours.}
  \item{method, pre0.9_9994}{change no value. The factor is always mxg's own, so the values are the same
    on every machine.}
  \item{checkSymmetry}{if false, the mean of \code{sigma} and its transpose is used.}
  \item{a, b}{the least and the greatest value.}
  \item{alpha}{the shape of each component.}
  \item{rng}{a generator from \code{\link{mxg_rng}} or \code{\link{mxg_keyed}},
    or \code{NULL} to follow R's seed.}
}
\value{A vector for \code{rtruncnorm}, and otherwise a matrix with a row for each value.}
\examples{
rmvnorm(2, c(x = 0, y = 5), matrix(c(1, 0.5, 0.5, 1), 2))
rtruncnorm(3, a = 40, b = 41)
rdirichlet(2, c(1, 2, 3))
}
