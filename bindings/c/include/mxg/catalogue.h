// A constant and a function for each further distribution. Include <mxg.h>, not this file.
// Written by `python -m generate` from the catalogue. Do not edit it.
//
// Each function fills the `count` elements of `out`. Vectors lie one after another, and so do the
// rows of a matrix.
#ifndef MXG_CATALOGUE_H
#define MXG_CATALOGUE_H

#include "../mxg.h"

// With those of mxg_real, these are the values of `which` for mxg_sample() and mxg_sampler_new().
enum {
    MXG_INTEGERS = 8,
    MXG_POISSON = 9,
    MXG_BINOMIAL = 10,
    MXG_WEIGHTED = 11,
    MXG_BERNOULLI = 12,
    MXG_CAUCHY = 13,
    MXG_F = 14,
    MXG_GEOMETRIC = 15,
    MXG_GUMBEL = 16,
    MXG_HYPERGEOMETRIC = 17,
    MXG_LOGISTIC = 18,
    MXG_LOGSERIES = 19,
    MXG_NEGATIVE_BINOMIAL = 20,
    MXG_GAMMA_POISSON = 21,
    MXG_NONCENTRAL_CHISQUARE = 22,
    MXG_NONCENTRAL_F = 23,
    MXG_PARETO = 24,
    MXG_POWER = 25,
    MXG_RAYLEIGH = 26,
    MXG_TRIANGULAR = 27,
    MXG_VONMISES = 28,
    MXG_WALD = 29,
    MXG_WEIBULL = 30,
    MXG_ZIPF = 31,
    MXG_TRUNCATED_NORMAL = 32,
    MXG_PIECEWISE_CONSTANT = 33,
    MXG_PIECEWISE_LINEAR = 34,
    MXG_MULTIVARIATE_NORMAL = 35,
    MXG_MULTIVARIATE_NORMAL_FACTOR = 36,
    MXG_DIRICHLET = 37,
    MXG_MULTINOMIAL = 38,
    MXG_MULTIVARIATE_HYPERGEOMETRIC = 39,
    MXG_CATEGORICAL = 40,
    MXG_UNIT_VECTOR = 41,
    MXG_PERMUTED = 42,
    MXG_LAPLACE = 43,
};

// Truth values that are true with chance `p`.
static inline mxg_status mxg_fill_bernoulli(mxg_rng *rng, bool *out, size_t count, double p) {
    const mxg_argument given[] = {{&p, NULL, 1, 0}};
    return mxg_sample(rng, MXG_BERNOULLI, given, 1, MXG_BOOLS, out, count);
}

// Cauchy values with median `loc` and half-width `scale`.
static inline mxg_status mxg_fill_cauchy(mxg_rng *rng, double *out, size_t count, double loc, double scale) {
    const mxg_argument given[] = {{&loc, NULL, 1, 0}, {&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_CAUCHY, given, 2, MXG_DOUBLES, out, count);
}

// Values of Fisher's F distribution.
static inline mxg_status mxg_fill_f(mxg_rng *rng, double *out, size_t count, double dfnum, double dfden) {
    const mxg_argument given[] = {{&dfnum, NULL, 1, 0}, {&dfden, NULL, 1, 0}};
    return mxg_sample(rng, MXG_F, given, 2, MXG_DOUBLES, out, count);
}

// The trials up to the first success. A count beyond 2^63 - 1 becomes that number.
static inline mxg_status mxg_fill_geometric(mxg_rng *rng, uint64_t *out, size_t count, double p) {
    const mxg_argument given[] = {{&p, NULL, 1, 0}};
    return mxg_sample(rng, MXG_GEOMETRIC, given, 1, MXG_INT64S, out, count);
}

// Gumbel values, the extreme values of a maximum.
static inline mxg_status mxg_fill_gumbel(mxg_rng *rng, double *out, size_t count, double loc, double scale) {
    const mxg_argument given[] = {{&loc, NULL, 1, 0}, {&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_GUMBEL, given, 2, MXG_DOUBLES, out, count);
}

// The good items in a sample that is taken without replacement.
static inline mxg_status mxg_fill_hypergeometric(mxg_rng *rng, uint64_t *out, size_t count, int64_t ngood,
                                                int64_t nbad, int64_t nsample) {
    const mxg_argument given[] = {{NULL, &ngood, 1, 0}, {NULL, &nbad, 1, 0}, {NULL, &nsample, 1, 0}};
    return mxg_sample(rng, MXG_HYPERGEOMETRIC, given, 3, MXG_INT64S, out, count);
}

// Logistic values with mean `loc`.
static inline mxg_status mxg_fill_logistic(mxg_rng *rng, double *out, size_t count, double loc, double scale) {
    const mxg_argument given[] = {{&loc, NULL, 1, 0}, {&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_LOGISTIC, given, 2, MXG_DOUBLES, out, count);
}

// Counts of the logarithmic series distribution.
static inline mxg_status mxg_fill_logseries(mxg_rng *rng, uint64_t *out, size_t count, double p) {
    const mxg_argument given[] = {{&p, NULL, 1, 0}};
    return mxg_sample(rng, MXG_LOGSERIES, given, 1, MXG_INT64S, out, count);
}

// The failures before success number `n`, in trials of chance `p`.
static inline mxg_status mxg_fill_negative_binomial(mxg_rng *rng, uint64_t *out, size_t count, double n, double p) {
    const mxg_argument given[] = {{&n, NULL, 1, 0}, {&p, NULL, 1, 0}};
    return mxg_sample(rng, MXG_NEGATIVE_BINOMIAL, given, 2, MXG_INT64S, out, count);
}

// Negative binomial counts, given by their mean.
static inline mxg_status mxg_fill_gamma_poisson(mxg_rng *rng, uint64_t *out, size_t count, double n, double mean) {
    const mxg_argument given[] = {{&n, NULL, 1, 0}, {&mean, NULL, 1, 0}};
    return mxg_sample(rng, MXG_GAMMA_POISSON, given, 2, MXG_INT64S, out, count);
}

// Noncentral chi-square values.
static inline mxg_status mxg_fill_noncentral_chisquare(mxg_rng *rng, double *out, size_t count, double df,
                                                double nonc) {
    const mxg_argument given[] = {{&df, NULL, 1, 0}, {&nonc, NULL, 1, 0}};
    return mxg_sample(rng, MXG_NONCENTRAL_CHISQUARE, given, 2, MXG_DOUBLES, out, count);
}

// Values of the noncentral F distribution.
static inline mxg_status mxg_fill_noncentral_f(mxg_rng *rng, double *out, size_t count, double dfnum, double dfden,
                                               double nonc) {
    const mxg_argument given[] = {{&dfnum, NULL, 1, 0}, {&dfden, NULL, 1, 0}, {&nonc, NULL, 1, 0}};
    return mxg_sample(rng, MXG_NONCENTRAL_F, given, 3, MXG_DOUBLES, out, count);
}

// Pareto values of the second kind, from 0 on. Add 1 for the classical form.
static inline mxg_status mxg_fill_pareto(mxg_rng *rng, double *out, size_t count, double a) {
    const mxg_argument given[] = {{&a, NULL, 1, 0}};
    return mxg_sample(rng, MXG_PARETO, given, 1, MXG_DOUBLES, out, count);
}

// Values from 0 to 1 whose density is a power.
static inline mxg_status mxg_fill_power(mxg_rng *rng, double *out, size_t count, double a) {
    const mxg_argument given[] = {{&a, NULL, 1, 0}};
    return mxg_sample(rng, MXG_POWER, given, 1, MXG_DOUBLES, out, count);
}

// Rayleigh values: the length of a vector of two normals.
static inline mxg_status mxg_fill_rayleigh(mxg_rng *rng, double *out, size_t count, double scale) {
    const mxg_argument given[] = {{&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_RAYLEIGH, given, 1, MXG_DOUBLES, out, count);
}

// Values whose density is a triangle.
static inline mxg_status mxg_fill_triangular(mxg_rng *rng, double *out, size_t count, double left, double mode,
                                             double right) {
    const mxg_argument given[] = {{&left, NULL, 1, 0}, {&mode, NULL, 1, 0}, {&right, NULL, 1, 0}};
    return mxg_sample(rng, MXG_TRIANGULAR, given, 3, MXG_DOUBLES, out, count);
}

// Angles from -pi to pi, of the von Mises distribution.
static inline mxg_status mxg_fill_vonmises(mxg_rng *rng, double *out, size_t count, double mu, double kappa) {
    const mxg_argument given[] = {{&mu, NULL, 1, 0}, {&kappa, NULL, 1, 0}};
    return mxg_sample(rng, MXG_VONMISES, given, 2, MXG_DOUBLES, out, count);
}

// Wald values, also called inverse Gaussian.
static inline mxg_status mxg_fill_wald(mxg_rng *rng, double *out, size_t count, double mean, double scale) {
    const mxg_argument given[] = {{&mean, NULL, 1, 0}, {&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_WALD, given, 2, MXG_DOUBLES, out, count);
}

// Weibull values of shape `a`.
static inline mxg_status mxg_fill_weibull(mxg_rng *rng, double *out, size_t count, double a, double scale) {
    const mxg_argument given[] = {{&a, NULL, 1, 0}, {&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_WEIBULL, given, 2, MXG_DOUBLES, out, count);
}

// Counts of Zipf's distribution, given that they are below 2^63.
static inline mxg_status mxg_fill_zipf(mxg_rng *rng, uint64_t *out, size_t count, double a) {
    const mxg_argument given[] = {{&a, NULL, 1, 0}};
    return mxg_sample(rng, MXG_ZIPF, given, 1, MXG_INT64S, out, count);
}

// Normal values, given that they lie from `low` to `high`.
static inline mxg_status mxg_fill_truncated_normal(mxg_rng *rng, double *out, size_t count, double loc,
                                                double scale, double low, double high) {
    const mxg_argument given[] = {{&loc, NULL, 1, 0}, {&scale, NULL, 1, 0}, {&low, NULL, 1, 0}, {&high, NULL, 1, 0}};
    return mxg_sample(rng, MXG_TRUNCATED_NORMAL, given, 4, MXG_DOUBLES, out, count);
}

// Values from a histogram.
static inline mxg_status mxg_fill_piecewise_constant(mxg_rng *rng, double *out, size_t count, const double *edges,
                                                size_t edges_length, const double *weights, size_t weights_length) {
    const mxg_argument given[] = {{edges, NULL, edges_length, 0}, {weights, NULL, weights_length, 0}};
    return mxg_sample(rng, MXG_PIECEWISE_CONSTANT, given, 2, MXG_DOUBLES, out, count);
}

// Values whose density is a broken line.
static inline mxg_status mxg_fill_piecewise_linear(mxg_rng *rng, double *out, size_t count, const double *edges,
                                                size_t edges_length, const double *weights, size_t weights_length) {
    const mxg_argument given[] = {{edges, NULL, edges_length, 0}, {weights, NULL, weights_length, 0}};
    return mxg_sample(rng, MXG_PIECEWISE_LINEAR, given, 2, MXG_DOUBLES, out, count);
}

// Normal vectors with this mean and covariance. The length of a vector is that of mean.
static inline mxg_status mxg_fill_multivariate_normal(mxg_rng *rng, double *out, size_t count, const double *mean,
                                                size_t mean_rows, size_t mean_columns, const double *cov,
                                                size_t cov_rows, size_t cov_columns) {
    const mxg_argument given[] = {{mean, NULL, mean_rows * mean_columns, mean_columns},
                                  {cov, NULL, cov_rows * cov_columns, cov_columns}};
    return mxg_sample(rng, MXG_MULTIVARIATE_NORMAL, given, 2, MXG_DOUBLES, out, count);
}

// Normal vectors from a factor of the covariance that you already have. The length of a vector is
// that of mean.
static inline mxg_status mxg_fill_multivariate_normal_factor(mxg_rng *rng, double *out, size_t count,
                                                const double *mean, size_t mean_rows, size_t mean_columns,
                                                const double *factor, size_t factor_rows, size_t factor_columns) {
    const mxg_argument given[] = {{mean, NULL, mean_rows * mean_columns, mean_columns},
                                  {factor, NULL, factor_rows * factor_columns, factor_columns}};
    return mxg_sample(rng, MXG_MULTIVARIATE_NORMAL_FACTOR, given, 2, MXG_DOUBLES, out, count);
}

// Vectors of shares that sum to 1. The length of a vector is that of alpha.
static inline mxg_status mxg_fill_dirichlet(mxg_rng *rng, double *out, size_t count, const double *alpha,
                                            size_t alpha_length) {
    const mxg_argument given[] = {{alpha, NULL, alpha_length, 0}};
    return mxg_sample(rng, MXG_DIRICHLET, given, 1, MXG_DOUBLES, out, count);
}

// How often each outcome comes in `n` trials. The length of a vector is that of pvals.
static inline mxg_status mxg_fill_multinomial(mxg_rng *rng, uint64_t *out, size_t count, int64_t n,
                                              const double *pvals, size_t pvals_length) {
    const mxg_argument given[] = {{NULL, &n, 1, 0}, {pvals, NULL, pvals_length, 0}};
    return mxg_sample(rng, MXG_MULTINOMIAL, given, 2, MXG_INT64S, out, count);
}

// The items of each colour in a sample that is taken without replacement. The length of a vector is
// that of colors.
static inline mxg_status mxg_fill_multivariate_hypergeometric(mxg_rng *rng, uint64_t *out, size_t count,
                                                const int64_t *colors, size_t colors_length, int64_t nsample) {
    const mxg_argument given[] = {{NULL, colors, colors_length, 0}, {NULL, &nsample, 1, 0}};
    return mxg_sample(rng, MXG_MULTIVARIATE_HYPERGEOMETRIC, given, 2, MXG_INT64S, out, count);
}

// An index from 0 for each row of a matrix of weights. The length of a vector is the number of rows
// of p.
static inline mxg_status mxg_fill_categorical(mxg_rng *rng, uint64_t *out, size_t count, const double *p,
                                              size_t p_rows, size_t p_columns) {
    const mxg_argument given[] = {{p, NULL, p_rows * p_columns, p_columns}};
    return mxg_sample(rng, MXG_CATEGORICAL, given, 1, MXG_INT64S, out, count);
}

// Vectors of length 1, in a uniform direction. The length of a vector is dimension.
static inline mxg_status mxg_fill_unit_vector(mxg_rng *rng, double *out, size_t count, int64_t dimension) {
    const mxg_argument given[] = {{NULL, &dimension, 1, 0}};
    return mxg_sample(rng, MXG_UNIT_VECTOR, given, 1, MXG_DOUBLES, out, count);
}

// The numbers of `x`, in a new random order each time. The length of a vector is that of x.
static inline mxg_status mxg_fill_permuted(mxg_rng *rng, double *out, size_t count, const double *x, size_t x_length) {
    const mxg_argument given[] = {{x, NULL, x_length, 0}};
    return mxg_sample(rng, MXG_PERMUTED, given, 1, MXG_DOUBLES, out, count);
}

// Laplace values with mean `loc`, also called double exponential.
static inline mxg_status mxg_fill_laplace(mxg_rng *rng, double *out, size_t count, double loc, double scale) {
    const mxg_argument given[] = {{&loc, NULL, 1, 0}, {&scale, NULL, 1, 0}};
    return mxg_sample(rng, MXG_LAPLACE, given, 2, MXG_DOUBLES, out, count);
}

#endif
