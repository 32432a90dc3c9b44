//! The methods that distributions share.

pub(crate) mod attempt;
pub(crate) mod bounds;
pub(crate) mod count;
pub(crate) mod count_table;
#[cfg(feature = "alloc")]
pub(crate) mod factor;
pub(crate) mod failures;
pub(crate) mod families;
pub(crate) mod gamma;
pub(crate) mod inversion;
pub(crate) mod kept;
pub(crate) mod math;
#[cfg(feature = "alloc")]
pub(crate) mod nearest;
pub(crate) mod noncentral;
pub(crate) mod ziggurat;

/// The bits of the factor for each slot of the normal's ziggurat, or else of the exponential's.
/// They are NaN where a slot has no layer.
#[inline]
pub const fn layer_factors(normal: bool) -> &'static [u64; ziggurat::SLOTS] {
    if normal {
        ziggurat::Ziggurat::<true>::factors()
    } else {
        ziggurat::Ziggurat::<false>::factors()
    }
}
