//! The methods that every distribution of vectors has.

use super::check::refusal;
use super::source::{Borrowed, Source};
use crate::error::{Error, try_vec};
use alloc::vec::Vec;

/// A distribution of vectors, with checked parameters.
///
/// ```
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Multinomial, VectorSampler};
///
/// let dice = Multinomial::new(20, &[1.0; 6])?;
/// let mut counts = [0; 3 * 6];
/// dice.fill(&mut mxg::Mxg19937Me2::seed_from_u64(1), &mut counts)?;
/// assert!(counts.chunks(6).all(|row| row.iter().sum::<u64>() == 20));
/// # Ok::<(), mxg::Error>(())
/// ```
pub trait VectorSampler: Rows<Self::Value> {
    /// The type of the components: `f64` or `u64`.
    type Value: Copy + Default;

    /// How many components a vector has.
    fn length(&self) -> usize {
        self.shape().0
    }

    /// How many 64-bit draws make one vector.
    fn draws_per_vector(&self) -> usize {
        self.shape().1
    }

    /// One vector.
    fn draw(&self, source: &mut (impl Source + ?Sized)) -> Result<Vec<Self::Value>, Error> {
        let mut vector = try_vec(self.length(), Self::Value::default())?;
        self.fill(source, &mut vector).map(|()| vector)
    }

    /// Fills a slice with vectors, one after another. It must hold a whole number of them.
    fn fill(
        &self,
        source: &mut (impl Source + ?Sized),
        out: &mut [Self::Value],
    ) -> Result<(), Error> {
        if !out.len().is_multiple_of(self.length()) {
            return Err(refusal(
                Self::NAME,
                "the length of out",
                "a multiple of the length of a vector",
                out.len(),
            ));
        }
        if !out.is_empty() {
            self.fill_rows(&mut Borrowed(source), out);
        }
        Ok(())
    }
}

/// The sealed side of [`VectorSampler`].
pub trait Rows<T> {
    const NAME: &'static str;

    /// The components of a vector, and its draws.
    fn shape(&self) -> (usize, usize);

    /// `out` holds one vector or more.
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [T]);
}
