//! The multinomial distribution.

use super::prelude::*;
use crate::sample::methods::families::Trials;

/// The multinomial distribution: how often each outcome comes in `n` trials.
///
/// A vector takes two draws for each outcome but the last. Each count is binomial, given those
/// before it. An outcome of weight 0 never comes.
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Multinomial, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let counts = Multinomial::new(20, &[0.2, 0.3, 0.5])?.draw(&mut rng)?;
/// assert_eq!(counts.iter().sum::<u64>(), 20);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Multinomial {
    n: u64,
    pvals: Vec<f64>,
    /// For each outcome, the sum of the weights after it.
    later: Vec<f64>,
}

impl Multinomial {
    /// `n` must be below 2^63. The probabilities are in proportion to `pvals`, which must not be
    /// negative, and have a finite sum above 0.
    #[inline]
    pub fn new(n: u64, pvals: &[f64]) -> Result<Self, Error> {
        COUNT.check(Self::NAME, "n", n)?;
        check_weights(Self::NAME, "pvals", pvals)?;
        let (mut later, mut sum) = (try_vec(pvals.len(), 0.0)?, 0.0);
        for (later, weight) in later.iter_mut().zip(pvals).rev() {
            (*later, sum) = (sum, sum + weight);
        }
        check_sum(Self::NAME, "pvals", sum)?;
        Ok(Self {
            n,
            pvals: try_collect(pvals.iter().copied())?,
            later,
        })
    }

    /// The parameter `n`.
    #[inline]
    pub fn n(&self) -> u64 {
        self.n
    }

    /// The parameter `pvals`.
    #[inline]
    pub fn pvals(&self) -> &[f64] {
        &self.pvals
    }
}

impl Components for Multinomial {
    type Value = u64;

    /// The trials that are left stand in the outcome's place, and move on to the next.
    #[inline(always)]
    fn step(&self, index: usize, batch: &mut impl Batch, rows: &mut [u64]) {
        let (weight, later, length) = (self.pvals[index], self.later[index], self.pvals.len());
        let chance = if weight > 0.0 {
            at_most(weight, later) / (later + weight)
        } else {
            0.0
        };
        let (left, draws) = (batch.read(&rows[index..], length), batch.pair());
        let rarer = batch.count(
            left.map(
                #[inline(always)]
                move |left| Trials::rarer(left, chance),
            ),
            draws,
        );
        let count = (left, rarer)
            .map(move |(left, rarer)| if weight > later { left - rarer } else { rarer });
        batch.write(count, &mut rows[index..], length);
        batch.write(
            (left, count).map(|(left, count)| left - count),
            &mut rows[index + 1..],
            length,
        );
    }
}

impl VectorSampler for Multinomial {
    type Value = u64;
}

impl Rows<u64> for Multinomial {
    const NAME: &'static str = "multinomial";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (self.pvals.len(), 2 * (self.pvals.len() - 1))
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [u64]) {
        let length = self.pvals.len();
        out.chunks_mut(length).for_each(|row| row[0] = self.n);
        components::fill(self, length, length - 1, source, out);
    }
}

stored!(Multinomial, |this| { n: u64 = this.n, pvals: Vec<f64> = this.pvals.clone(), } => Self::new(n, &pvals));
