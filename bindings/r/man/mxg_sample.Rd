% Written by `python -m generate` from the catalogue. Do not edit it.
\name{mxg_sample}
\alias{mxg_sample}
\title{Any Distribution of the Catalogue}
\description{Draws from a distribution by the name and parameters that it has in the other
languages.}
\usage{mxg_sample(distribution, count, ..., rng = NULL)}
\arguments{
  \item{distribution}{one of the names below.}
  \item{count}{the number of values.}
  \item{\dots}{its parameters, in order or by name. Those that are numbers are recycled.
    A bad one is an error.}
  \item{rng}{a generator from \code{\link{mxg_rng}} or \code{\link{mxg_keyed}},
    or \code{NULL} to follow R's
    seed.}
}
\details{
  \describe{
    \item{\code{bernoulli(p = 0.5)}}{Truth values that are true with chance \code{p}. A value is u < p, for u uniform on [0, 1).}
    \item{\code{beta(a, b)}}{Beta values from 0 to 1, whose mean is a / (a + b). The density is in proportion to x^(a - 1) (1 - x)^(b - 1).}
    \item{\code{binomial(n, p)}}{The successes in \code{n} trials of chance \code{p}. The count k has probability C(n, k) p^k (1 - p)^(n - k).}
    \item{\code{categorical(p)}}{An index from 1 for each row of a matrix of weights. Row i gives k with probability p[i][k] / sum(p[i]).}
    \item{\code{cauchy(loc = 0, scale = 1)}}{Cauchy values with median \code{loc} and half-width \code{scale}. The density is in proportion to 1 / (1 + (x - loc)^2 / scale^2).}
    \item{\code{chisquare(df)}}{Chi-square values with \code{df} degrees of freedom. The density is in proportion to x^(df / 2 - 1) exp(-x / 2).}
    \item{\code{dirichlet(alpha)}}{Vectors of shares that sum to 1. A vector is gamma values of the shapes alpha, divided by their sum.}
    \item{\code{exponential(scale = 1)}}{Exponential values with mean \code{scale}. The density is exp(-x / scale) / scale.}
    \item{\code{f(dfnum, dfden)}}{Values of Fisher's F distribution. A value is (x / dfnum) / (y / dfden), for chi-square values x and y.}
    \item{\code{gamma(shape, scale = 1)}}{Gamma values, whose mean is \code{shape} times \code{scale}. The density is in proportion to x^(shape - 1) exp(-x / scale).}
    \item{\code{gamma_poisson(n, mean)}}{Negative binomial counts, given by their mean. A value is a Poisson count, whose own mean is a gamma value of shape n.}
    \item{\code{geometric(p)}}{The trials up to the first success. A count beyond 2^63 - 1 becomes that number. The count k, from 1 on, has probability (1 - p)^(k - 1) p.}
    \item{\code{gumbel(loc = 0, scale = 1)}}{Gumbel values, the extreme values of a maximum. A value is below x with chance exp(-exp(-(x - loc) / scale)).}
    \item{\code{hypergeometric(ngood, nbad, nsample)}}{The good items in a sample that is taken without replacement. The count k has probability C(ngood, k) C(nbad, nsample - k) / C(ngood + nbad, nsample).}
    \item{\code{integers(low, high)}}{Integers from \code{low} to \code{high}, all equally likely. Each probability is off by at most 2^-32 of itself.}
    \item{\code{laplace(loc = 0, scale = 1)}}{Laplace values with mean \code{loc}, also called double exponential. The density is exp(-|x - loc| / scale) / (2 scale).}
    \item{\code{logistic(loc = 0, scale = 1)}}{Logistic values with mean \code{loc}. A value is below x with chance 1 / (1 + exp(-(x - loc) / scale)).}
    \item{\code{lognormal(mean = 0, sigma = 1)}}{Values whose logarithm is normal. A value is exp(mean + sigma z), for a standard normal z.}
    \item{\code{logseries(p)}}{Counts of the logarithmic series distribution. The count k, from 1 on, has a probability in proportion to p^k / k.}
    \item{\code{multinomial(n, pvals)}}{How often each outcome comes in \code{n} trials. The counts k have probability n! times the product of pvals[i]^k[i] / k[i]!.}
    \item{\code{multivariate_hypergeometric(colors, nsample)}}{The items of each colour in a sample that is taken without replacement. The counts k have a probability in proportion to the product of C(colors[i], k[i]).}
    \item{\code{multivariate_normal(mean, cov)}}{Normal vectors with this mean and covariance. A vector is mean + L z, for standard normals z and a Cholesky factor L of cov.}
    \item{\code{multivariate_normal_factor(mean, factor)}}{Normal vectors from a factor of the covariance that you already have. A vector is mean + factor z, for standard normals z.}
    \item{\code{negative_binomial(n, p)}}{The failures before success number \code{n}, in trials of chance \code{p}. The count k has probability C(k + n - 1, k) p^n (1 - p)^k.}
    \item{\code{noncentral_chisquare(df, nonc)}}{Noncentral chi-square values. A value is chi-square with df + 2k degrees of freedom, for a Poisson count k of mean nonc / 2.}
    \item{\code{noncentral_f(dfnum, dfden, nonc)}}{Values of the noncentral F distribution. A value is (x / dfnum) / (y / dfden), for a noncentral chi-square x and a chi-square y.}
    \item{\code{normal(loc = 0, scale = 1)}}{Normal values with mean \code{loc} and standard deviation \code{scale}. The density is in proportion to exp(-(x - loc)^2 / (2 scale^2)).}
    \item{\code{pareto(a)}}{Pareto values of the second kind, from 0 on. Add 1 for the classical form. A value exceeds x with chance (1 + x)^-a.}
    \item{\code{permuted(x)}}{The numbers of \code{x}, in a new random order each time. Every order is equally likely.}
    \item{\code{piecewise_constant(edges, weights)}}{Values from a histogram. An interval is chosen by its weight, and the value is uniform within it.}
    \item{\code{piecewise_linear(edges, weights)}}{Values whose density is a broken line. The density is in proportion to weights[i] at edges[i], and linear in between.}
    \item{\code{poisson(lam = 1)}}{Poisson counts with mean \code{lam}. The count k has probability exp(-lam) lam^k / k!.}
    \item{\code{power(a)}}{Values from 0 to 1 whose density is a power. The density is a x^(a - 1).}
    \item{\code{rayleigh(scale = 1)}}{Rayleigh values: the length of a vector of two normals. A value exceeds x with chance exp(-x^2 / (2 scale^2)).}
    \item{\code{standard_t(df)}}{Values of Student's t with \code{df} degrees of freedom. The density is in proportion to (1 + x^2 / df)^(-(df + 1) / 2).}
    \item{\code{triangular(left, mode, right)}}{Values whose density is a triangle. The density rises in a line from left to mode, and falls in a line to right.}
    \item{\code{truncated_normal(loc = 0, scale = 1, low = -Inf, high = Inf)}}{Normal values, given that they lie from \code{low} to \code{high}. The density is in proportion to exp(-(x - loc)^2 / (2 scale^2)) within the bounds.}
    \item{\code{uniform(low = 0, high = 1)}}{Uniform values from \code{low} up to \code{high}. A value is low + (high - low) u, for u uniform on [0, 1).}
    \item{\code{unit_vector(dimension)}}{Vectors of length 1, in a uniform direction. A vector is standard normals, divided by their norm.}
    \item{\code{vonmises(mu, kappa)}}{Angles from -pi to pi, of the von Mises distribution. The density is in proportion to exp(kappa cos(x - mu)).}
    \item{\code{wald(mean, scale)}}{Wald values, also called inverse Gaussian. The density is in proportion to x^(-3/2) exp(-scale (x - mean)^2 / (2 mean^2 x)).}
    \item{\code{weibull(a, scale = 1)}}{Weibull values of shape \code{a}. A value exceeds x with chance exp(-(x / scale)^a).}
    \item{\code{weighted(weights)}}{Indices from 1, in proportion to their weights. The index k has probability weights[k] / sum(weights).}
    \item{\code{zipf(a)}}{Counts of Zipf's distribution, given that they are below 2^63. The count k, from 1 on, has a probability in proportion to k^-a.}
  }
}
\value{A vector, or a matrix with a row for each value if those are vectors.}
\examples{
mxg_sample("wald", 3, mean = 1, scale = 2, rng = mxg_rng(42))
}
