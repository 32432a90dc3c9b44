//! The catalogue.
//!
//! A row's place is its number in the C interface, so new rows go at the end. After a change, run
//! `python -m model` and `python -m generate`.

use crate::numbers::Numbers;
use crate::parameter::DrawCount::{ByLength, Fixed};
use crate::parameter::Parameter;
use crate::parameter::Rank::{self, Matrix, Number, Vector};
use crate::parameter::ValueType::{self, Integer, Real};
use crate::row::{Maker, Row};
use crate::tame::{self, ANY, DEGREES, MODERATE};
use crate::{limits, tables};
use alloc::boxed::Box;
use mxg::sample::*;

const ALL: [&str; 2] = ["-inf", "inf"];
const POSITIVE: [&str; 2] = ["0", "inf"];
const UNIT: [&str; 2] = ["0", "1"];

const LOC: (Option<f64>, &str) = (Some(0.0), "The place of the peak.");
const SCALE: (Option<f64>, &str) = (Some(1.0), "The factor that stretches the distribution.");
const DF: (Option<f64>, &str) = (None, "The degrees of freedom, which need not be whole.");
const DFNUM: (Option<f64>, &str) = (None, "The degrees of freedom of the numerator.");
const DFDEN: (Option<f64>, &str) = (None, "The degrees of freedom of the denominator.");
const NONC: (Option<f64>, &str) = (None, "The sum of the squares of the normals' means.");
const CHANCE: (Option<f64>, &str) = (None, "The chance that a trial succeeds.");
const SHAPE: (Option<f64>, &str) = (None, "The shape.");

const FINITE: &str = "a finite number";
const WEIGHT: &str = "finite and not negative";
const COUNT: &str = "from 0 to 2^63 - 1";
const MEAN: Parameter = given(
    "mean",
    Real,
    Matrix,
    FINITE,
    "The mean, or a row for each of several means.",
);
const EDGES: Parameter = given(
    "edges",
    Real,
    Vector,
    "finite and increasing",
    "The ends of the intervals.",
);

const fn given(
    name: &'static str,
    value_type: ValueType,
    rank: Rank,
    rule: &'static str,
    about: &'static str,
) -> Parameter {
    Parameter {
        name,
        about,
        rule,
        default: None,
        value_type,
        rank,
    }
}

/// What a row has unless it says otherwise. Each has its own maker and texts.
const USUAL: Row = Row {
    maker: Maker::Numbers(Numbers::of::<Uniform, _>(), &[]),
    summary: "",
    formula: "",
    support: ALL,
    cases: &[],
    exact: "",
    is_index: false,
    is_interval: false,
    tame: &[],
    limit: None,
};

impl Row {
    /// The row of this name, in any case, with hyphens or underscores.
    pub fn named(name: &str) -> Option<&'static Self> {
        let usual = |byte: u8| {
            if byte == b'-' {
                b'_'
            } else {
                byte.to_ascii_lowercase()
            }
        };
        let name = name.trim().bytes().map(usual);
        ROWS.iter()
            .find(|row| row.name().len() == name.len() && row.name().bytes().eq(name.clone()))
    }
}

/// The row of `integers`.
pub static INTEGERS: Row = SIGNED;
const SIGNED: Row = integers(Numbers::of::<Integers<i64>, _>());

/// The same for bounds that are unsigned. It has no place in the catalogue.
pub static UNSIGNED: Row = integers(Numbers::of::<Integers<u64>, _>());

const fn integers(numbers: Numbers) -> Row {
    Row {
        maker: Maker::Numbers(
            numbers,
            &[(None, "The least value."), (None, "The greatest value.")],
        ),
        summary: "Integers from `low` to `high`, all equally likely.",
        formula: "Each probability is off by at most 2^-32 of itself.",
        support: ["low", "high"],
        cases: &["0 999", "-5 4294967291", "0 3377699720527872"],
        exact: "randint(low, high + 1)",
        tame: &[ANY, ANY],
        ..USUAL
    }
}

/// Every distribution.
#[rustfmt::skip]
pub static ROWS: &[Row] = &[
    Row {
        maker: Maker::Numbers(Numbers::of::<Uniform, _>(), &[(Some(0.0), "The least value."), (Some(1.0), "The upper bound, which is excluded.")]),
        summary: "Uniform values from `low` up to `high`.",
        formula: "A value is low + (high - low) u, for u uniform on [0, 1).",
        support: ["low", "high"],
        cases: &["-2 3", "0 1"],
        exact: "uniform(low, high - low)",
        is_interval: true, tame: &[ANY, tame::FLOAT],
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Normal, _>(), &[(Some(0.0), "The mean."), (Some(1.0), "The standard deviation.")]),
        summary: "Normal values with mean `loc` and standard deviation `scale`.",
        formula: "The density is in proportion to exp(-(x - loc)^2 / (2 scale^2)).",
        support: ALL,
        cases: &["0 1", "-3 0.3"],
        exact: "norm(loc, scale)",
        tame: &[ANY, ANY], limit: limits::LOCATED,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Exponential, _>(), &[(Some(1.0), "The mean, which is the inverse of the rate.")]),
        summary: "Exponential values with mean `scale`.",
        formula: "The density is exp(-x / scale) / scale.",
        support: POSITIVE,
        cases: &["1", "0.25"],
        exact: "expon(scale=scale)",
        tame: &[ANY], limit: limits::SCALED,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<LogNormal, _>(), &[(Some(0.0), "The mean of the logarithm."), (Some(1.0), "The standard deviation of the logarithm.")]),
        summary: "Values whose logarithm is normal.",
        formula: "A value is exp(mean + sigma z), for a standard normal z.",
        support: POSITIVE,
        cases: &["0 1", "1 2"],
        exact: "lognorm(sigma, scale=exp(mean))",
        tame: &tame::EXPONENT, limit: limits::LOG_NORMAL,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Gamma, _>(), &[SHAPE, SCALE]),
        summary: "Gamma values, whose mean is `shape` times `scale`.",
        formula: "The density is in proportion to x^(shape - 1) exp(-x / scale).",
        support: POSITIVE,
        cases: &["2.5 1", "0.5 2"],
        exact: "gamma(shape, scale=scale)",
        tame: &[tame::SHAPE, ANY], limit: limits::GAMMA,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Beta, _>(), &[(None, "The first shape."), (None, "The second shape.")]),
        summary: "Beta values from 0 to 1, whose mean is a / (a + b).",
        formula: "The density is in proportion to x^(a - 1) (1 - x)^(b - 1).",
        support: UNIT,
        cases: &["2 5", "0.5 3"],
        exact: "beta(a, b)",
        tame: &[tame::SHAPE, tame::SHAPE], limit: limits::BETA,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<ChiSquare, _>(), &[DF]),
        summary: "Chi-square values with `df` degrees of freedom.",
        formula: "The density is in proportion to x^(df / 2 - 1) exp(-x / 2).",
        support: POSITIVE,
        cases: &["5", "1"],
        exact: "chi2(df)",
        tame: &[DEGREES], limit: limits::CHI_SQUARE,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<StandardT, _>(), &[DF]),
        summary: "Values of Student's t with `df` degrees of freedom.",
        formula: "The density is in proportion to (1 + x^2 / df)^(-(df + 1) / 2).",
        support: ALL,
        cases: &["5", "1"],
        exact: "t(df)",
        tame: &[DEGREES], limit: limits::STANDARD_T,
        ..USUAL
    },
    SIGNED,
    Row {
        maker: Maker::Numbers(Numbers::of::<Poisson, _>(), &[(Some(1.0), "The mean.")]),
        summary: "Poisson counts with mean `lam`.",
        formula: "The count k has probability exp(-lam) lam^k / k!.",
        support: POSITIVE,
        cases: &["10", "0.1", "31.9", "32", "1000"],
        exact: "poisson(lam)",
        tame: &[ANY],
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Binomial, _>(), &[(None, "The number of trials."), CHANCE]),
        summary: "The successes in `n` trials of chance `p`.",
        formula: "The count k has probability C(n, k) p^k (1 - p)^(n - k).",
        support: ["0", "n"],
        cases: &["20 0.3", "1000 0.7"],
        exact: "binom(n, p)",
        tame: &[ANY, ANY],
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "weighted",
            parameters: &[given("weights", Real, Vector, WEIGHT, "The weight of each index.")],
            value_type: Integer, length: None, draws: Fixed(1),
            build: |given, values| Ok(Box::new(Weighted::for_values("weighted", &given[0].to_reals()?, values)?)),
        },
        summary: "Indices from 0, in proportion to their weights.",
        formula: "The index k has probability weights[k] / sum(weights).",
        support: POSITIVE,
        cases: &["3,0,1,0.25"],
        exact: "indices(weights)",
        is_index: true,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Bernoulli, _>(), &[(Some(0.5), "The chance of true.")]),
        summary: "Truth values that are true with chance `p`.",
        formula: "A value is u < p, for u uniform on [0, 1).",
        support: UNIT,
        cases: &["0.3"],
        exact: "bernoulli(p)",
        tame: &[ANY],
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Cauchy, _>(), &[LOC, SCALE]),
        summary: "Cauchy values with median `loc` and half-width `scale`.",
        formula: "The density is in proportion to 1 / (1 + (x - loc)^2 / scale^2).",
        support: ALL,
        cases: &["1 2"],
        exact: "cauchy(loc, scale)",
        tame: &[ANY, ANY],
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<FisherF, _>(), &[DFNUM, DFDEN]),
        summary: "Values of Fisher's F distribution.",
        formula: "A value is (x / dfnum) / (y / dfden), for chi-square values x and y.",
        support: POSITIVE,
        cases: &["5 10", "1.999 2", "2 1.999", "0.05 0.1"],
        exact: "f(dfnum, dfden)",
        tame: &[DEGREES, DEGREES], limit: limits::FISHER_F,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Geometric, _>(), &[CHANCE]),
        summary: "The trials up to the first success. A count beyond 2^63 - 1 becomes that number.",
        formula: "The count k, from 1 on, has probability (1 - p)^(k - 1) p.",
        support: ["1", "inf"],
        cases: &["0.1", "0.9", "1e-17"],
        exact: "geom(p)",
        tame: &[tame::CHANCE],
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Gumbel, _>(), &[LOC, SCALE]),
        summary: "Gumbel values, the extreme values of a maximum.",
        formula: "A value is below x with chance exp(-exp(-(x - loc) / scale)).",
        support: ALL,
        cases: &["1 2"],
        exact: "gumbel_r(loc, scale)",
        tame: &[ANY, ANY], limit: limits::LOCATED,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Hypergeometric, _>(), &[(None, "The number of good items."), (None, "The number of bad items."), (None, "The size of the sample.")]),
        summary: "The good items in a sample that is taken without replacement.",
        formula: "The count k has probability C(ngood, k) C(nbad, nsample - k) / C(ngood + nbad, nsample).",
        support: ["0", "nsample"],
        cases: &["100 200 50", "1 3 2", "64 64 63", "64 64 64", "9000 1000 9500", "40000 60000 30000"],
        exact: "hypergeom(ngood + nbad, ngood, nsample)",
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Logistic, _>(), &[LOC, SCALE]),
        summary: "Logistic values with mean `loc`.",
        formula: "A value is below x with chance 1 / (1 + exp(-(x - loc) / scale)).",
        support: ALL,
        cases: &["1 2"],
        exact: "logistic(loc, scale)",
        tame: &[ANY, ANY], limit: limits::LOCATED,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<LogSeries, _>(), &[SHAPE]),
        summary: "Counts of the logarithmic series distribution.",
        formula: "The count k, from 1 on, has a probability in proportion to p^k / k.",
        support: ["1", "inf"],
        cases: &["0.9", "0.3", "0.9999"],
        exact: "logser(p)",
        tame: &[tame::CHANCE],
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<NegativeBinomial, _>(), &[(None, "The number of successes, which need not be whole."), CHANCE]),
        summary: "The failures before success number `n`, in trials of chance `p`.",
        formula: "The count k has probability C(k + n - 1, k) p^n (1 - p)^k.",
        support: POSITIVE,
        cases: &["5 0.4", "0.5 0.28", "5 0.34", "0.5 0.01", "1000 0.97"],
        exact: "nbinom(n, p)",
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<GammaPoisson, _>(), &[(None, "The dispersion: the variance is mean + mean^2 / n."), (None, "The mean.")]),
        summary: "Negative binomial counts, given by their mean.",
        formula: "A value is a Poisson count, whose own mean is a gamma value of shape n.",
        support: POSITIVE,
        cases: &["5 7.5", "0.5 100"],
        exact: "nbinom(n, n / (n + mean))",
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<NoncentralChiSquare, _>(), &[DF, NONC]),
        summary: "Noncentral chi-square values.",
        formula: "A value is chi-square with df + 2k degrees of freedom, for a Poisson count k of mean nonc / 2.",
        support: POSITIVE,
        cases: &["5 2", "1 3", "0.999 3", "2 0.5", "0.3 100"],
        exact: "ncx2(df, nonc)",
        tame: &[tame::MORE_DEGREES, MODERATE], limit: limits::NONCENTRAL_CHI_SQUARE,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<NoncentralF, _>(), &[DFNUM, DFDEN, NONC]),
        summary: "Values of the noncentral F distribution.",
        formula: "A value is (x / dfnum) / (y / dfden), for a noncentral chi-square x and a chi-square y.",
        support: POSITIVE,
        cases: &["5 10 2", "1 1.5 3", "0.5 4 1"],
        exact: "ncf(dfnum, dfden, nonc)",
        tame: &[tame::MORE_DEGREES, DEGREES, MODERATE], limit: limits::NONCENTRAL_F,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Pareto, _>(), &[SHAPE]),
        summary: "Pareto values of the second kind, from 0 on. Add 1 for the classical form.",
        formula: "A value exceeds x with chance (1 + x)^-a.",
        support: POSITIVE,
        cases: &["3", "0.05"],
        exact: "lomax(a)",
        tame: &[tame::SHAPE], limit: limits::PARETO,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Power, _>(), &[SHAPE]),
        summary: "Values from 0 to 1 whose density is a power.",
        formula: "The density is a x^(a - 1).",
        support: UNIT,
        cases: &["3", "0.1"],
        exact: "powerlaw(a)",
        tame: &[tame::SHAPE], limit: limits::POWER,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Rayleigh, _>(), &[SCALE]),
        summary: "Rayleigh values: the length of a vector of two normals.",
        formula: "A value exceeds x with chance exp(-x^2 / (2 scale^2)).",
        support: POSITIVE,
        cases: &["2"],
        exact: "rayleigh(scale=scale)",
        tame: &[ANY], limit: limits::SCALED,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Triangular, _>(), &[(None, "The least value."), (None, "The place of the peak."), (None, "The greatest value.")]),
        summary: "Values whose density is a triangle.",
        formula: "The density rises in a line from left to mode, and falls in a line to right.",
        support: ["left", "right"],
        cases: &["-1 0.5 3", "0 0 1", "0 1 1"],
        exact: "triang((mode - left) / (right - left), left, right - left)",
        tame: &[ANY, ANY, ANY], limit: limits::TRIANGULAR,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<VonMises, _>(), &[(None, "The mean direction."), (None, "The concentration.")]),
        summary: "Angles from -pi to pi, of the von Mises distribution.",
        formula: "The density is in proportion to exp(kappa cos(x - mu)).",
        support: ["-pi", "pi"],
        cases: &["0 4", "3 0.399", "-20 0.4", "1 1000"],
        exact: "vonmises(kappa, mu)",
        limit: limits::VON_MISES,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Wald, _>(), &[(None, "The mean."), (None, "The shape: the variance is mean^3 / scale.")]),
        summary: "Wald values, also called inverse Gaussian.",
        formula: "The density is in proportion to x^(-3/2) exp(-scale (x - mean)^2 / (2 mean^2 x)).",
        support: POSITIVE,
        cases: &["3 2", "1e8 2.25", "1 500"],
        exact: "invgauss(mean / scale, scale=scale)",
        tame: &[MODERATE, MODERATE], limit: limits::WALD,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Weibull, _>(), &[SHAPE, SCALE]),
        summary: "Weibull values of shape `a`.",
        formula: "A value exceeds x with chance exp(-(x / scale)^a).",
        support: POSITIVE,
        cases: &["1.5 1", "0.2 3"],
        exact: "weibull_min(a, scale=scale)",
        tame: &[tame::SHAPE, ANY], limit: limits::WEIBULL,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Zipf, _>(), &[(None, "The exponent.")]),
        summary: "Counts of Zipf's distribution, given that they are below 2^63.",
        formula: "The count k, from 1 on, has a probability in proportion to k^-a.",
        support: ["1", "inf"],
        cases: &["2", "1.05", "5"],
        exact: "zipf_below(a, 2**63)",
        limit: limits::ZIPF,
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<TruncatedNormal, _>(), &[(Some(0.0), "The mean before truncation."), (Some(1.0), "The standard deviation before truncation."), (Some(f64::NEG_INFINITY), "The least value, on the scale of the values."), (Some(f64::INFINITY), "The greatest value, on the scale of the values.")]),
        summary: "Normal values, given that they lie from `low` to `high`.",
        formula: "The density is in proportion to exp(-(x - loc)^2 / (2 scale^2)) within the bounds.",
        support: ["low", "high"],
        cases: &["0 1 1 3", "0 1 -1 1.499", "0 1 -1.5 1", "5 2 -inf 0", "0 1 0 0.999", "0 1 0 1", "0 1 40 41", "0 1 3 inf"],
        exact: "truncnorm((low - loc) / scale, (high - loc) / scale, loc, scale)",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "piecewise_constant",
            parameters: &[EDGES, given("weights", Real, Vector, WEIGHT, "The mass of each interval.")],
            value_type: Real, length: None, draws: Fixed(2),
            build: |given, _| tables::reals(PiecewiseConstant::new(&given[0].to_reals()?, &given[1].to_reals()?)),
        },
        summary: "Values from a histogram.",
        formula: "An interval is chosen by its weight, and the value is uniform within it.",
        support: ALL,
        cases: &["0,1,1.5,4 2,0,3"],
        exact: "rv_histogram((weights, edges), density=False)",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "piecewise_linear",
            parameters: &[EDGES, given("weights", Real, Vector, WEIGHT, "The density at each edge, on any scale.")],
            value_type: Real, length: None, draws: Fixed(2),
            build: |given, _| tables::reals(PiecewiseLinear::new(&given[0].to_reals()?, &given[1].to_reals()?)),
        },
        summary: "Values whose density is a broken line.",
        formula: "The density is in proportion to weights[i] at edges[i], and linear in between.",
        support: ALL,
        cases: &["0,1,1.5,4,5 0,3,1,1,0"],
        exact: "broken_line(edges, weights)",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "multivariate_normal",
            parameters: &[MEAN, given("cov", Real, Matrix, "symmetric and positive semi-definite, with at most 10000 rows", "The covariance matrix.")],
            value_type: Real, length: Some("that of mean"), draws: ByLength("1 for each component"),
            build: |given, _| tables::multivariate_normal(given, MultivariateNormal::new),
        },
        summary: "Normal vectors with this mean and covariance.",
        formula: "A vector is mean + L z, for standard normals z and a Cholesky factor L of cov.",
        support: ALL,
        cases: &["1,-2,0 2,0.5,0.1;0.5,1,-0.3;0.1,-0.3,4", "0,0,1 1,2,0.3;2,4,0.6;0.3,0.6,5"],
        exact: "norm(mean[i], cov[i][i] ** 0.5)",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "multivariate_normal_factor",
            parameters: &[MEAN, given("factor", Real, Matrix, FINITE, "A matrix with a row for each variable, whose product with its transpose is the covariance.")],
            value_type: Real, length: Some("that of mean"), draws: ByLength("1 for each column of factor"),
            build: |given, _| tables::multivariate_normal(given, MultivariateNormal::from_factor),
        },
        summary: "Normal vectors from a factor of the covariance that you already have.",
        formula: "A vector is mean + factor z, for standard normals z.",
        support: ALL,
        cases: &["1,-2,0 1,2;0,3;-1,0.5"],
        exact: "norm(mean[i], hypot(*factor[i]))",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "dirichlet",
            parameters: &[given("alpha", Real, Vector, WEIGHT, "The shape of each component.")],
            value_type: Real, length: Some("that of alpha"), draws: ByLength("2 for each component"),
            build: |given, _| tables::vectors(Dirichlet::new(&given[0].to_reals()?)),
        },
        summary: "Vectors of shares that sum to 1.",
        formula: "A vector is gamma values of the shapes alpha, divided by their sum.",
        support: UNIT,
        cases: &["2,0.5,7", "1,0.6", "0.999,0.5,0.1"],
        exact: "beta(alpha[i], sum(alpha) - alpha[i])",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "multinomial",
            parameters: &[given("n", Integer, Number, COUNT, "The number of trials."), given("pvals", Real, Vector, WEIGHT, "The probability of each outcome, on any scale.")],
            value_type: Integer, length: Some("that of pvals"), draws: ByLength("2 for each outcome but the last"),
            build: |given, _| tables::vectors(Multinomial::new(given[0].first(Integer), &given[1].to_reals()?)),
        },
        summary: "How often each outcome comes in `n` trials.",
        formula: "The counts k have probability n! times the product of pvals[i]^k[i] / k[i]!.",
        support: ["0", "n"],
        cases: &["20 0.5,0.125,0.375", "1000 0.7,0.03,0.07,0.2"],
        exact: "binom(n, pvals[i] / sum(pvals))",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "multivariate_hypergeometric",
            parameters: &[given("colors", Integer, Vector, COUNT, "The number of items of each colour."), given("nsample", Integer, Number, COUNT, "The size of the sample.")],
            value_type: Integer, length: Some("that of colors"), draws: ByLength("2 for each colour but the last"),
            build: |given, _| tables::vectors(MultivariateHypergeometric::new(&given[0].to_words(Integer)?, given[1].first(Integer))),
        },
        summary: "The items of each colour in a sample that is taken without replacement.",
        formula: "The counts k have a probability in proportion to the product of C(colors[i], k[i]).",
        support: ["0", "nsample"],
        cases: &["16,8,4 6", "500,70,300,130 600"],
        exact: "hypergeom(sum(colors), colors[i], nsample)",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "categorical",
            parameters: &[given("p", Real, Matrix, WEIGHT, "A row of weights for each index that is wanted.")],
            value_type: Integer, length: Some("the number of rows of p"), draws: ByLength("1 for each row"),
            build: |given, _| tables::categorical(&given[0]),
        },
        summary: "An index from 0 for each row of a matrix of weights.",
        formula: "Row i gives k with probability p[i][k] / sum(p[i]).",
        support: POSITIVE,
        cases: &["1,0,3;0.2,0.5,0.3"],
        exact: "indices(p[i])",
        is_index: true,
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "unit_vector",
            parameters: &[given("dimension", Integer, Number, "from 1 to 2^31 - 1", "The number of components.")],
            value_type: Real, length: Some("dimension"), draws: ByLength("1 for each component"),
            build: |given, _| tables::vectors(UnitVector::new(given[0].first(Integer).try_into().unwrap_or(usize::MAX))),
        },
        summary: "Vectors of length 1, in a uniform direction.",
        formula: "A vector is standard normals, divided by their norm.",
        support: ["-1", "1"],
        cases: &["3", "2"],
        exact: "beta((dimension - 1) / 2, (dimension - 1) / 2, -1, 2)",
        ..USUAL
    },
    Row {
        maker: Maker::Table {
            name: "permuted",
            parameters: &[given("x", Real, Vector, FINITE, "The numbers to shuffle.")],
            value_type: Real, length: Some("that of x"), draws: ByLength("those of a shuffle"),
            build: |given, _| tables::vectors(Permuted::new(&given[0].to_reals()?)),
        },
        summary: "The numbers of `x`, in a new random order each time.",
        formula: "Every order is equally likely.",
        support: ALL,
        cases: &["0,1,2,3,4"],
        exact: "rv_discrete(values=(x, [1 / len(x)] * len(x)))",
        ..USUAL
    },
    Row {
        maker: Maker::Numbers(Numbers::of::<Laplace, _>(), &[LOC, SCALE]),
        summary: "Laplace values with mean `loc`, also called double exponential.",
        formula: "The density is exp(-|x - loc| / scale) / (2 scale).",
        support: ALL,
        cases: &["1 2"],
        exact: "laplace(loc, scale)",
        tame: &[ANY, ANY], limit: limits::LOCATED,
        ..USUAL
    },
];
