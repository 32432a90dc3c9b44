//! Weighted choice.

use super::prelude::*;

/// A choice of an index in proportion to its weight, by a table that is built once.
///
/// A value takes one draw, and constant time on average. Each weight's share is rounded down to a
/// multiple of 2^-63, so a weight of 0 is never chosen. The methods are those of [`Sampler`], which
/// a reference to the table implements.
///
/// ```
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Sampler, Weighted};
///
/// let table = Weighted::new(&[3.0, 0.0, 1.0])?;
/// assert_ne!(table.draw(&mut mxg::Mxg19937Me2::seed_from_u64(1)), 1);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weighted {
    /// The running sums of the shares, in units of 2^-63.
    sums: Vec<u64>,
    total: u64,
    /// The first index that each equal part of the draws can give. Its length is a power of two.
    guide: Vec<u32>,
}

impl Weighted {
    /// There must be 1 to 2^32 weights, none negative, with a finite sum above 0.
    #[inline]
    pub fn new(weights: &[f64]) -> Result<Self, Error> {
        Self::named("weighted", weights).map_err(Error::brief)
    }

    /// The same from weights of any primitive type, which become doubles. The error is an
    /// [`Error::Refused`], with the value and its index.
    ///
    /// ```
    /// use mxg::sample::Weighted;
    ///
    /// assert_eq!(Weighted::from_weights([3, 0, 1])?, Weighted::new(&[3.0, 0.0, 1.0])?);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    pub fn from_weights(weights: impl IntoIterator<Item: Weight>) -> Result<Self, Error> {
        Self::named(
            "weighted",
            &weights.into_iter().map(Double::double).collect::<Vec<_>>(),
        )
    }

    /// The probability of each index.
    pub fn probabilities(&self) -> impl Iterator<Item = f64> {
        self.shares().map(|share| share as f64 / self.total as f64)
    }

    #[inline]
    fn shares(&self) -> impl Iterator<Item = u64> {
        self.sums
            .iter()
            .scan(0, |last, &sum| Some(sum - core::mem::replace(last, sum)))
    }

    /// Errors name this distribution. Not part of the stable interface.
    #[doc(hidden)]
    #[inline]
    pub fn named(distribution: &'static str, weights: &[f64]) -> Result<Self, Error> {
        Self::for_values(distribution, weights, usize::MAX)
    }

    /// The same with a guide that is no larger than so many values repay. Not part of the stable
    /// interface.
    #[doc(hidden)]
    #[inline]
    pub fn for_values(
        distribution: &'static str,
        weights: &[f64],
        values: usize,
    ) -> Result<Self, Error> {
        let mut sums = try_vec(weights.len(), 0)?;
        let total = Self::running_sums(distribution, weights, &mut sums)?;
        Self::guided(sums, total, values)
    }

    /// Writes the running sums of the shares, and returns the last. Not part of the stable
    /// interface.
    #[doc(hidden)]
    #[inline]
    pub fn running_sums(
        distribution: &'static str,
        weights: &[f64],
        sums: &mut [u64],
    ) -> Result<u64, Error> {
        if !(1..=1 << 32).contains(&(weights.len() as u64)) {
            return Err(refusal(
                distribution,
                "weights",
                "1 to 2^32 numbers",
                weights.len(),
            ));
        }
        check_weights(distribution, "weights", weights)?;
        let sum: f64 = weights.iter().sum();
        check_sum(distribution, "weights", sum)?;
        let mut total = 0;
        for (running, weight) in sums.iter_mut().zip(weights) {
            total += integer_part(weight / sum * TWO_TO_63);
            *running = total;
        }
        Ok(total)
    }

    #[cfg(feature = "serde")]
    fn from_shares(mut shares: Vec<u64>) -> Result<Self, Error> {
        let total = shares.iter_mut().try_fold(0u64, |total, share| {
            *share = total.checked_add(*share)?;
            Some(*share)
        });
        match total {
            Some(total @ 1..) if shares.len() as u64 <= 1 << 32 => {
                Self::guided(shares, total, usize::MAX)
            }
            _ => Err(Error::Parameter {
                name: "shares",
                rule: "up to 2^32 integers with a sum from 1 to 2^64 - 1",
            }),
        }
    }

    #[inline]
    fn guided(sums: Vec<u64>, total: u64, values: usize) -> Result<Self, Error> {
        // Small tables get more cells, so that few draws need a search.
        let cells = sums.len().next_power_of_two();
        let repaid = values
            .saturating_mul(4)
            .max(sums.len() / 64)
            .clamp(2, 8 * cells)
            .next_power_of_two();
        let mut table = Self {
            sums,
            total,
            guide: try_vec(cells.max(cells.min(512) * 8).min(repaid), 0)?,
        };
        let mut index = 0;
        for cell in 0..table.guide.len() {
            index = table.search(index, (cell as u64) << table.shift());
            table.guide[cell] = index as u32;
        }
        Ok(table)
    }

    #[inline(always)]
    fn shift(&self) -> u32 {
        64 - self.guide.len().trailing_zeros()
    }

    /// The first index from `index` on whose sum exceeds the draw's part of the total.
    #[inline(always)]
    fn search(&self, mut index: usize, draw: u64) -> usize {
        let target = ((u128::from(draw) * u128::from(self.total)) >> 64) as u64;
        // One step without a branch settles nearly all.
        index += usize::from(self.sums[index] <= target);
        while self.sums[index] <= target {
            index += 1;
        }
        index
    }
}

impl Law for &Weighted {
    type Output = usize;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = usize> {
        (law, batch.draw()).map(|(table, draw)| {
            table.search(table.guide[(draw >> table.shift()) as usize] as usize, draw)
        })
    }
}

sampler!(&Weighted);
stored!(Weighted, |this| { shares: Vec<u64> = this.shares().collect(), } => Weighted::from_shares(shares));

/// A primitive number of up to 64 bits, or a reference to one.
pub trait Weight: Double {}

impl<T: Double> Weight for T {}

/// The sealed side of [`Weight`].
pub trait Double: Copy {
    fn double(self) -> f64;
}

impl<T: Double> Double for &T {
    fn double(self) -> f64 {
        (*self).double()
    }
}

macro_rules! double {
    ($($number:ty),+) => {$(
        impl Double for $number {
            #[inline]
            fn double(self) -> f64 {
                self as f64
            }
        }
    )+};
}

double!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64);
