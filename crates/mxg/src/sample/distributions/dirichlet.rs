//! The Dirichlet distribution.

use super::prelude::*;
use crate::sample::methods::gamma::{self, Shape};

/// The Dirichlet distribution: gamma variates of the shapes `alpha`, divided by their sum.
///
/// A vector takes two draws for each component. If every shape is below 1 it works with
/// logarithms, so that the variates do not all underflow. A shape of 0 gives 0.
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Dirichlet, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let shares = Dirichlet::new(&[2.0, 0.5, 7.0])?.draw(&mut rng)?;
/// assert!((shares.iter().sum::<f64>() - 1.0).abs() < 1e-15);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Dirichlet {
    alpha: Vec<f64>,
    greatest: f64,
}

impl Dirichlet {
    /// The shapes must be finite and not negative, with one above 0.
    #[inline]
    pub fn new(alpha: &[f64]) -> Result<Self, Error> {
        check_weights(Self::NAME, "alpha", alpha)?;
        let greatest = alpha
            .iter()
            .fold(0.0, |greatest, &shape| at_least(shape, greatest));
        check_sum(Self::NAME, "alpha", greatest)?;
        Ok(Self {
            alpha: try_collect(alpha.iter().map(|shape| shape.abs()))?,
            greatest,
        })
    }

    /// The parameter `alpha`.
    #[inline]
    pub fn alpha(&self) -> &[f64] {
        &self.alpha
    }
}

impl Components for Dirichlet {
    type Value = f64;

    /// Writes a variate over the greatest shape, or else its logarithm times that shape.
    #[inline(always)]
    fn step(&self, index: usize, batch: &mut impl Batch, rows: &mut [f64]) {
        let (shape, greatest, out) = (
            Same(Shape::new(self.alpha[index])),
            self.greatest,
            &mut rows[index..],
        );
        let values = if greatest >= 1.0 {
            let variate = gamma::standard(shape, batch);
            batch.keep(variate.map(move |g| g / greatest))
        } else {
            let draws = batch.pair();
            let raised = gamma::raised(shape, draws, batch);
            batch.keep((shape, raised, draws).map(move |(shape, raised, draws)| {
                greatest * ln(raised) + shape.log_lowering(draws) * (greatest / shape.value)
            }))
        };
        batch.write(values, out, self.alpha.len());
    }
}

impl VectorSampler for Dirichlet {
    type Value = f64;
}

impl Rows<f64> for Dirichlet {
    const NAME: &'static str = "dirichlet";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (self.alpha.len(), 2 * self.alpha.len())
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [f64]) {
        let (length, greatest) = (self.alpha.len(), self.greatest);
        for rows in out.chunks_mut(256 * length) {
            components::fill(self, length, length, source, rows);
            fill::vectorised(
                source.preferred_backend(),
                #[inline(always)]
                move || {
                    if greatest < 1.0 {
                        for row in rows.chunks_mut(length) {
                            let top = row
                                .iter()
                                .fold(f64::NEG_INFINITY, |top, &x| at_least(x, top));
                            row.iter_mut().for_each(|x| *x -= top);
                        }
                        for x in &mut *rows {
                            *x = exp(*x / greatest);
                        }
                    }
                    for row in rows.chunks_mut(length) {
                        let sum = row.iter().fold(0.0, |sum, x| sum + x);
                        row.iter_mut().for_each(|x| *x /= sum);
                    }
                },
            );
        }
    }
}

stored!(Dirichlet, |this| { alpha: Vec<f64> = this.alpha.clone(), } => Self::new(&alpha));
