//! The distributions, one file each.

mod bernoulli;
mod beta;
mod binomial;
#[cfg(feature = "alloc")]
mod categorical;
mod cauchy;
mod chi_square;
#[cfg(feature = "alloc")]
mod dirichlet;
pub(super) mod exponential;
mod fisher_f;
mod gamma;
mod gamma_poisson;
mod geometric;
mod gumbel;
mod hypergeometric;
pub(super) mod integers;
mod laplace;
mod log_normal;
mod log_series;
mod logistic;
#[cfg(feature = "alloc")]
mod multinomial;
#[cfg(feature = "alloc")]
mod multivariate_hypergeometric;
#[cfg(feature = "alloc")]
mod multivariate_normal;
mod negative_binomial;
mod noncentral_chi_square;
mod noncentral_f;
mod normal;
mod pareto;
#[cfg(feature = "alloc")]
mod permuted;
#[cfg(feature = "alloc")]
mod piecewise;
mod poisson;
mod power;
mod prelude;
mod rayleigh;
mod standard_t;
mod triangular;
mod truncated_normal;
mod uniform;
#[cfg(feature = "alloc")]
mod unit_vector;
mod von_mises;
mod wald;
mod weibull;
#[cfg(feature = "alloc")]
mod weighted;
mod zipf;

pub use bernoulli::Bernoulli;
pub use beta::Beta;
pub use binomial::Binomial;
pub use cauchy::Cauchy;
pub use chi_square::ChiSquare;
pub use exponential::Exponential;
pub use fisher_f::FisherF;
pub use gamma::Gamma;
pub use gamma_poisson::GammaPoisson;
pub use geometric::Geometric;
pub use gumbel::Gumbel;
pub use hypergeometric::Hypergeometric;
pub use integers::{Integer, Integers};
pub use laplace::Laplace;
pub use log_normal::LogNormal;
pub use log_series::LogSeries;
pub use logistic::Logistic;
pub use negative_binomial::NegativeBinomial;
pub use noncentral_chi_square::NoncentralChiSquare;
pub use noncentral_f::NoncentralF;
pub use normal::Normal;
pub use pareto::Pareto;
pub use poisson::Poisson;
pub use power::Power;
pub use rayleigh::Rayleigh;
pub use standard_t::StandardT;
pub use triangular::Triangular;
pub use truncated_normal::TruncatedNormal;
pub use uniform::Uniform;
pub use von_mises::VonMises;
pub use wald::Wald;
pub use weibull::Weibull;
pub use zipf::Zipf;
#[cfg(feature = "alloc")]
pub use {
    categorical::Categorical,
    dirichlet::Dirichlet,
    multinomial::Multinomial,
    multivariate_hypergeometric::MultivariateHypergeometric,
    multivariate_normal::MultivariateNormal,
    permuted::Permuted,
    piecewise::{PiecewiseConstant, PiecewiseLinear},
    unit_vector::UnitVector,
    weighted::{Weight, Weighted},
};
