//! A factor of any matrix, for front ends that go on where their originals do.

use crate::float_mode::in_default_mode;
use alloc::vec::Vec;
use mxg::Error;
use mxg::sample::MultivariateNormal;
use mxg::sample::internal::{Nearest, cholesky, refusal};

/// A factor whose product with its transpose is the matrix, or as near to it as can be.
pub enum Factor {
    /// The matrix is a covariance. These are the rows of its factor.
    Cholesky(Vec<f64>),
    /// It is none, for this reason.
    Nearest(Nearest, Error),
}

/// The matrix has n rows of n numbers. Unless the nearest will do, one that is no covariance is
/// refused.
pub fn factor(matrix: &[f64], n: usize, nearest_will_do: bool) -> Result<Factor, Error> {
    const NAME: &str = "multivariate_normal";
    if !(1..=MultivariateNormal::MAX_DIMENSION).contains(&n) || matrix.len() != n * n {
        return Err(refusal(NAME, "cov", "square, with 1 to 10000 rows", n));
    }
    in_default_mode(|| {
        if let Some(index) = matrix.iter().position(|x| !x.is_finite()) {
            return Err(refusal(NAME, "cov", "a finite number", matrix[index]).at_index(index));
        }
        match cholesky(NAME, matrix, n) {
            Err(cause @ Error::Refused(_)) if nearest_will_do => {
                Ok(Factor::Nearest(Nearest::new(matrix, n)?, cause))
            }
            result => result.map(Factor::Cholesky),
        }
    })
}
