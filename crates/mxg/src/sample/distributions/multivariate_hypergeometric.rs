//! The multivariate hypergeometric distribution.

use super::prelude::*;
use crate::sample::batch::Same;
use crate::sample::methods::families::Items;

/// The items of each colour in a sample that is taken without replacement.
///
/// A vector takes two draws for each colour but the last. Each count is hypergeometric, given those
/// before it.
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{MultivariateHypergeometric, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let counts = MultivariateHypergeometric::new(&[16, 8, 4], 6)?.draw(&mut rng)?;
/// assert_eq!(counts.iter().sum::<u64>(), 6);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MultivariateHypergeometric {
    colors: Vec<u64>,
    nsample: u64,
    /// For each colour, the items of those after it.
    later: Vec<u64>,
}

impl MultivariateHypergeometric {
    /// `colors` has the items of each colour: fewer than 2^63 in all, and `nsample` or more.
    #[inline]
    pub fn new(colors: &[u64], nsample: u64) -> Result<Self, Error> {
        COUNT.check_all(Self::NAME, "colors", colors)?;
        COUNT.check(Self::NAME, "nsample", nsample)?;
        let (mut later, mut total) = (try_vec(colors.len(), 0)?, 0);
        for (index, (later, &items)) in later.iter_mut().zip(colors).enumerate().rev() {
            (*later, total) = (total, total + items);
            if total >> 63 != 0 {
                return Err(
                    refusal(Self::NAME, "colors", "below 2^63 in sum", items).at_index(index)
                );
            }
        }
        if nsample > total {
            return Err(refusal(
                Self::NAME,
                "nsample",
                "at most the sum of colors",
                nsample,
            ));
        }
        Ok(Self {
            colors: try_collect(colors.iter().copied())?,
            nsample,
            later,
        })
    }

    /// The parameter `colors`.
    #[inline]
    pub fn colors(&self) -> &[u64] {
        &self.colors
    }

    /// The parameter `nsample`.
    #[inline]
    pub fn nsample(&self) -> u64 {
        self.nsample
    }
}

impl Components for MultivariateHypergeometric {
    type Value = u64;

    /// What is left of the sample stands in the colour's place, and moves on to the next.
    #[inline(always)]
    fn step(&self, index: usize, batch: &mut impl Batch, rows: &mut [u64]) {
        let (good, bad, length) = (self.colors[index], self.later[index], self.colors.len());
        let items =
            batch
                .read(&rows[index..], length)
                .map(move |sample| Items { good, bad, sample });
        let draws = batch.pair();
        // For the first colour all vectors have the same sample, so one set-up serves them.
        let sample = self.nsample;
        let count = match index {
            0 => batch.count(Same(Items { good, bad, sample }.count()), draws),
            _ => batch.count(items.map(Items::count), draws),
        };
        let count = (items, count).map(|(items, count)| items.good_in_sample(count));
        batch.write(count, &mut rows[index..], length);
        batch.write(
            (items, count).map(|(items, count)| items.sample - count),
            &mut rows[index + 1..],
            length,
        );
    }
}

impl VectorSampler for MultivariateHypergeometric {
    type Value = u64;
}

impl Rows<u64> for MultivariateHypergeometric {
    const NAME: &'static str = "multivariate_hypergeometric";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (self.colors.len(), 2 * self.colors.len().saturating_sub(1))
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [u64]) {
        let length = self.colors.len();
        out.chunks_mut(length).for_each(|row| row[0] = self.nsample);
        components::fill(self, length, length - 1, source, out);
    }
}

stored!(MultivariateHypergeometric, |this| { colors: Vec<u64> = this.colors.clone(), nsample: u64 = this.nsample, } => Self::new(&colors, nsample));
