//! Shuffled copies of a vector.

use super::prelude::*;
use crate::sample::shuffle::{shuffle, shuffle_draws};

/// The numbers of `x`, in a new random order for each vector.
///
/// A vector takes the draws of a [`shuffle`].
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Permuted, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let order = Permuted::new(&[1.0, 2.0, 3.0])?.draw(&mut rng)?;
/// assert_eq!(order.iter().sum::<f64>(), 6.0);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Permuted {
    x: Vec<f64>,
}

impl Permuted {
    /// The numbers must be finite.
    #[inline]
    pub fn new(x: &[f64]) -> Result<Self, Error> {
        FINITE
            .check_all(Self::NAME, "x", x)
            .and_then(|()| try_collect(x.iter().copied()))
            .map(|x| Self { x })
    }

    /// The parameter `x`.
    #[inline]
    pub fn x(&self) -> &[f64] {
        &self.x
    }
}

impl VectorSampler for Permuted {
    type Value = f64;
}

impl Rows<f64> for Permuted {
    const NAME: &'static str = "permuted";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (self.x.len(), shuffle_draws(self.x.len()) as usize)
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [f64]) {
        for row in out.chunks_mut(self.x.len()) {
            row.copy_from_slice(&self.x);
            shuffle(source, row);
        }
    }
}

stored!(Permuted, |this| { x: Vec<f64> = this.x.clone(), } => Self::new(&x));
