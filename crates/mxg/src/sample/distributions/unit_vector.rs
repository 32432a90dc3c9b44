//! Directions.

use super::normal::Normal;
use super::prelude::*;

/// A vector of length 1 in a uniform direction: standard normals, divided by their norm.
///
/// A vector takes one draw for each component.
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{UnitVector, VectorSampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let direction = UnitVector::new(2)?.draw(&mut rng)?;
/// assert!((direction[0].hypot(direction[1]) - 1.0).abs() < 1e-15);
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnitVector {
    dimension: usize,
}

impl UnitVector {
    /// The dimension must be from 1 to 2^31 − 1.
    #[inline]
    pub fn new(dimension: usize) -> Result<Self, Error> {
        match dimension {
            1..0x8000_0000 => Ok(Self { dimension }),
            _ => Err(refusal(
                Self::NAME,
                "dimension",
                "from 1 to 2^31 - 1",
                dimension as u64,
            )),
        }
    }

    /// The parameter `dimension`.
    #[inline]
    pub fn dimension(&self) -> usize {
        self.dimension
    }
}

impl VectorSampler for UnitVector {
    type Value = f64;
}

impl Rows<f64> for UnitVector {
    const NAME: &'static str = "unit_vector";

    #[inline]
    fn shape(&self) -> (usize, usize) {
        (self.dimension, self.dimension)
    }

    #[inline]
    fn fill_rows(&self, source: &mut dyn Source, out: &mut [f64]) {
        for rows in out.chunks_mut(self.dimension * 1024usize.div_ceil(self.dimension)) {
            Normal::STANDARD.fill(source, rows);
            for row in rows.chunks_mut(self.dimension) {
                // No normal is 0.
                let norm = sqrt(row.iter().fold(0.0, |sum, z| sum + z * z));
                row.iter_mut().for_each(|z| *z /= norm);
            }
        }
    }
}

stored!(UnitVector, |this| { dimension: usize = this.dimension, } => Self::new(dimension));
