//! One choice for each row of weights.

use super::prelude::*;

/// An index for each row of a matrix of weights, in proportion to the weights of that row.
///
/// Its vectors have one component for each row, and take one draw for each. The index is the first
/// whose running sum exceeds a uniform part of the row's sum, so a weight of 0 is never chosen. For
/// many choices from one row, [`Weighted`](super::Weighted) is quicker.
///
/// ```
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Categorical, VectorSampler};
///
/// let rows = Categorical::new(&[0.0, 1.0, 0.0, 2.0, 0.0, 0.0], 3)?;
/// assert_eq!(rows.draw(&mut mxg::Mxg19937Me2::seed_from_u64(1))?, [1, 0]);
/// # Ok::<(), mxg::Error>(())
/// ```
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Categorical, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// // Two rows of three weights.
/// let picks = Categorical::new(&[1.0, 2.0, 3.0, 0.0, 5.0, 0.0], 3)?.draw(&mut rng)?;
/// assert_eq!(picks[1], 1);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Categorical<'a> {
    p: &'a [f64],
    categories: usize,
}

#[inline(always)]
fn sum(row: &[f64]) -> f64 {
    row.iter().fold(0.0, |sum, weight| sum + weight)
}

/// Whether some weight is above 0 and all are from 0 to 2^513, so that their sum is surely finite.
#[inline(always)]
fn is_plain(row: &[f64]) -> bool {
    let (any, tops) = row.iter().fold((0, 0), |(any, tops), weight| {
        (
            any | weight.to_bits(),
            tops | weight.to_bits().wrapping_add(1 << 61),
        )
    });
    any != 0 && (any | tops) >> 63 == 0
}

impl<'a> Categorical<'a> {
    /// `p` holds rows of this many weights, one after another. None may be negative, and each row
    /// must have a finite sum above 0.
    #[inline]
    pub fn new(p: &'a [f64], categories: usize) -> Result<Self, Error> {
        if categories == 0 || !p.len().is_multiple_of(categories) {
            return Err(refusal(
                Self::NAME,
                "the length of a row",
                "above 0, and divide the length of p",
                categories,
            ));
        }
        if !p.chunks_exact(categories).all(is_plain) {
            check_weights(Self::NAME, "p", p)?;
            for (index, row) in p.chunks_exact(categories).enumerate() {
                check_sum(Self::NAME, "each row of p", sum(row))
                    .map_err(|error| error.at_index(index))?;
            }
        }
        Ok(Self { p, categories })
    }

    /// The same from weights that [`Categorical::new`] has accepted. Not part of the stable interface.
    #[doc(hidden)]
    #[inline]
    pub fn accepted(p: &'a [f64], categories: usize) -> Self {
        Self { p, categories }
    }

    /// The parameter `p`.
    #[inline]
    pub fn p(&self) -> &'a [f64] {
        self.p
    }

    /// The length of a row.
    #[inline]
    pub fn categories(&self) -> usize {
        self.categories
    }
}

impl VectorSampler for Categorical<'_> {
    type Value = u64;
}

impl Rows<u64> for Categorical<'_> {
    const NAME: &'static str = "categorical";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (
            self.p.len() / self.categories,
            self.p.len() / self.categories,
        )
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [u64]) {
        for indices in out.chunks_mut(self.length()) {
            source.fill_draws(indices);
            for (index, row) in indices.iter_mut().zip(self.p.chunks_exact(self.categories)) {
                let total = sum(row);
                // Only a subnormal sum could be reached by rounding.
                let target = at_most(
                    unit_f64(*index) * total,
                    f64::from_bits(total.to_bits().wrapping_sub(1)),
                );
                let count = |(passed, sum): (u64, f64), weight: &f64| {
                    (passed + u64::from(sum + weight <= target), sum + weight)
                };
                *index = row.iter().fold((0, 0.0), count).0;
            }
        }
    }
}
