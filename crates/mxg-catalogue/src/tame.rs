//! Parameters at which a first attempt raises no flag but "inexact", and meets no subnormal number.
//!
//! There a single value needs nothing of the floating-point mode but its rounding. The bounds follow
//! from those of the variates: a normal is below 13 in size, an exponential below 46, and the
//! logarithm of a uniform above −37.

/// The least and the greatest size of a parameter, and whether it may be 0.
#[derive(Clone, Copy)]
pub struct Tame(pub f64, pub f64, pub bool);

const LEAST: f64 = 1e-30;
const GREATEST: f64 = 1e30;

/// A location, a scale, a bound or a chance.
pub(crate) const ANY: Tame = Tame(LEAST, GREATEST, true);
/// A value that becomes a float, or a bound whose neighbour is used.
pub(crate) const FLOAT: Tame = Tame(LEAST, GREATEST, false);
/// A shape, whose inverse may be the power of a uniform or an exponential.
pub(crate) const SHAPE: Tame = Tame(0.125, 1e9, false);
/// Twice a shape.
pub(crate) const DEGREES: Tame = Tame(0.25, 1e9, false);
/// The mean and the standard deviation of an exponent.
pub(crate) const EXPONENT: [Tame; 2] = [Tame(LEAST, 300.0, true), Tame(LEAST, 20.0, true)];
/// The same, where 1 is taken from it first.
pub(crate) const MORE_DEGREES: Tame = Tame(1.25, 1e9, false);
/// A chance whose complement has a logarithm.
pub(crate) const CHANCE: Tame = Tame(1e-9, 1.0 - 1e-9, false);
/// A parameter that is raised to a small power.
pub(crate) const MODERATE: Tame = Tame(1e-9, 1e9, false);

impl Tame {
    /// It looks at bits alone.
    #[inline]
    pub(crate) fn holds(self, word: u64) -> bool {
        let size = word << 1 >> 1;
        (self.0.to_bits()..=self.1.to_bits()).contains(&size) || self.2 && size == 0
    }
}
