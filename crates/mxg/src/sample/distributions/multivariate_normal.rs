//! The multivariate normal distribution.

use super::normal::Normal;
use super::prelude::*;
use crate::sample::driver::product::{TOGETHER, panel_times};
use crate::sample::methods::factor::{Factor, PANEL};
use crate::sample::source::Borrowed;
use crate::simd::backend::Backend;

/// The multivariate normal distribution: `mean + factor · z`, for standard normals z.
///
/// A vector takes one draw for each column of the factor. From a covariance that is its dimension,
/// and variable i brings in normal i. Every sum is added in the order of the normals, so the values
/// are the same on every machine.
///
/// ```
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{MultivariateNormal, VectorSampler};
///
/// let twins = MultivariateNormal::new(&[0.0, 0.0], &[1.0, 1.0, 1.0, 1.0])?;
/// let pair = twins.draw(&mut mxg::Mxg19937Me2::seed_from_u64(1))?;
/// assert_eq!(pair[0], pair[1]);
/// # Ok::<(), mxg::Error>(())
/// ```
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{MultivariateNormal, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let pair = MultivariateNormal::new(&[0.0, 100.0], &[1.0, 0.8, 0.8, 1.0])?.draw(&mut rng)?;
/// assert!(pair[0] < pair[1]);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct MultivariateNormal {
    mean: Vec<f64>,
    factor: Factor,
}

impl MultivariateNormal {
    /// The greatest dimension, and the most columns of a factor. Such a factor takes 800 MB.
    pub const MAX_DIMENSION: usize = 10_000;

    /// `cov` is a symmetric, positive semi-definite matrix, row after row. It may be singular.
    ///
    /// The factor is Cholesky's. If a variable is all but fixed by those before it, the variables
    /// are taken in the order of what is left of their variance instead. A matrix that has no such
    /// factor is replaced by the nearest semi-definite one, if that moves no entry by more than 10^-7
    /// of the largest variance. That takes about two seconds for 1000 rows, and grows with their cube.
    #[inline]
    pub fn new(mean: &[f64], cov: &[f64]) -> Result<Self, Error> {
        Self::check_mean(mean)?;
        if cov.len() != mean.len() * mean.len() {
            return Err(refusal(
                Self::NAME,
                "the length of cov",
                "the square of the length of mean",
                cov.len(),
            ));
        }
        FINITE.check_all(Self::NAME, "cov", cov)?;
        Ok(Self {
            mean: mean.to_vec(),
            factor: Factor::of_covariance(Self::NAME, cov, mean.len())?,
        })
    }

    /// From a factor whose product with its transpose is the covariance. It has a row for each
    /// variable, one after another, and any number of columns.
    #[inline]
    pub fn from_factor(mean: &[f64], factor: &[f64]) -> Result<Self, Error> {
        Self::check_mean(mean)?;
        if !factor.len().is_multiple_of(mean.len())
            || !(1..=Self::MAX_DIMENSION).contains(&(factor.len() / mean.len()))
        {
            return Err(refusal(
                Self::NAME,
                "the length of factor",
                "1 to 10000 times the length of mean",
                factor.len(),
            ));
        }
        FINITE.check_all(Self::NAME, "factor", factor)?;
        Ok(Self {
            mean: mean.to_vec(),
            factor: Factor::of_rows(factor, mean.len())?,
        })
    }

    #[inline]
    fn check_mean(mean: &[f64]) -> Result<(), Error> {
        if !(1..=Self::MAX_DIMENSION).contains(&mean.len()) {
            return Err(refusal(
                Self::NAME,
                "the length of mean",
                "from 1 to 10000",
                mean.len(),
            ));
        }
        FINITE.check_all(Self::NAME, "mean", mean)
    }

    /// The parameter `mean`.
    #[inline]
    pub fn mean(&self) -> &[f64] {
        &self.mean
    }

    /// The factor, as [`MultivariateNormal::from_factor`] takes it.
    #[inline]
    pub fn factor(&self) -> Vec<f64> {
        (0..self.mean.len())
            .flat_map(|variable| self.factor.row(variable))
            .collect()
    }

    /// Fills `out` with vectors that each have their own mean, which `means` holds in the same
    /// places. The distribution's own mean is not used.
    #[inline]
    pub fn fill_around(
        &self,
        source: &mut (impl Source + ?Sized),
        means: &[f64],
        out: &mut [f64],
    ) -> Result<(), Error> {
        if means.len() != out.len() || !out.len().is_multiple_of(self.mean.len()) {
            return Err(refusal(
                Self::NAME,
                "the length of the means",
                "that of out, and a multiple of the dimension",
                means.len(),
            ));
        }
        FINITE.check_all(Self::NAME, "mean", means)?;
        self.around(&mut Borrowed(source), means, out);
        Ok(())
    }

    /// The vectors take the means in turn.
    #[inline]
    fn around(&self, source: &mut dyn Source, means: &[f64], out: &mut [f64]) {
        let (dimension, columns) = self.shape();
        let rows = (2048 / columns)
            .clamp(32, 256)
            .min(out.len() / dimension)
            .max(1)
            .next_multiple_of(TOGETHER);
        let (mut normals, mut means) = (
            alloc::vec![0.0; rows * columns],
            means.chunks_exact(dimension).cycle(),
        );
        for out in out.chunks_mut(rows * dimension) {
            Normal::STANDARD.fill(source, &mut normals[..out.len() / dimension * columns]);
            self.multiply(source.preferred_backend(), &normals, out);
            for (row, mean) in out.chunks_exact_mut(dimension).zip(&mut means) {
                row.iter_mut().zip(mean).for_each(|(x, mean)| *x += mean);
            }
        }
    }

    /// There are normals for a multiple of [`TOGETHER`] vectors.
    #[inline]
    fn multiply(&self, backend: Backend, normals: &[f64], out: &mut [f64]) {
        let (dimension, columns) = self.shape();
        for (first, panel) in (0..).step_by(PANEL).zip(self.factor.panels()) {
            let width = PANEL.min(dimension - first);
            for (normals, out) in normals
                .chunks_exact(TOGETHER * columns)
                .zip(out.chunks_mut(TOGETHER * dimension))
            {
                let sums = panel_times(backend, panel, normals, columns);
                for (row, sums) in out.chunks_exact_mut(dimension).zip(&sums.0) {
                    let (row, sums) = (&mut row[first..first + width], &sums[..width]);
                    if (2..=4).contains(&width) {
                        // A call to copy so few would take a third of the time.
                        row[..2].copy_from_slice(&sums[..2]);
                        row[width - 2..].copy_from_slice(&sums[width - 2..]);
                    } else {
                        row.copy_from_slice(sums);
                    }
                }
            }
        }
    }
}

impl VectorSampler for MultivariateNormal {
    type Value = f64;
}

impl Rows<f64> for MultivariateNormal {
    const NAME: &'static str = "multivariate_normal";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (self.mean.len(), self.factor.columns())
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [f64]) {
        self.around(source, &self.mean, out);
    }
}

stored!(MultivariateNormal, |this| { mean: Vec<f64> = this.mean.clone(), factor: Vec<f64> = this.factor(), } => Self::from_factor(&mean, &factor));
