//! The word that a part of an address stands for.

use crate::error::Error;
use crate::sample::internal::{mix, refusal};

/// A part of an address: an integer of any type, a whole float, a text or bytes.
///
/// Equal numbers are the same part whatever their types. Text is not normalised, and "7" is not 7.
///
/// ```
/// use mxg::Part;
///
/// assert_eq!(Part::from(7u8), Part::try_from(7.0)?);
/// assert_ne!(Part::from(7), Part::from("7"));
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part(u64);

impl Part {
    /// The 64 bits that it stands for. As an integer, they are the same part.
    #[inline(always)]
    pub const fn word(self) -> u64 {
        self.0
    }

    /// An integer beyond 64 bits stands for its decimal text.
    fn of_wide(is_negative: bool, mut size: u128) -> Self {
        let (mut text, mut start) = ([b'-'; 40], 40);
        while size > 0 {
            start -= 1;
            (text[start], size) = (b'0' + (size % 10) as u8, size / 10);
        }
        text[start - usize::from(is_negative)..].into()
    }
}

macro_rules! from_integers {
    ($($integer:ty),+) => {$(
        impl From<$integer> for Part {
            #[inline(always)]
            fn from(number: $integer) -> Self {
                Self(number as u64)
            }
        }
    )+};
}

from_integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

impl From<u128> for Part {
    fn from(number: u128) -> Self {
        u64::try_from(number).map_or_else(|_| Self::of_wide(false, number), Self)
    }
}

impl From<i128> for Part {
    fn from(number: i128) -> Self {
        match (u128::try_from(number), i64::try_from(number)) {
            (Ok(size), _) => size.into(),
            (_, Ok(narrow)) => narrow.into(),
            _ => Self::of_wide(true, number.unsigned_abs()),
        }
    }
}

impl From<&[u8]> for Part {
    #[inline]
    fn from(bytes: &[u8]) -> Self {
        Self(
            bytes
                .chunks(8)
                .fold(mix(bytes.len() as u64, 1), |word, chunk| {
                    let mut padded = [0; 8];
                    padded[..chunk.len()].copy_from_slice(chunk);
                    mix(word ^ u64::from_le_bytes(padded), 1)
                }),
        )
    }
}

impl From<&str> for Part {
    #[inline]
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

/// Beyond 2^53, two ids may have been rounded to the same float.
impl TryFrom<f64> for Part {
    type Error = Error;

    #[inline]
    fn try_from(number: f64) -> Result<Self, Error> {
        if number.abs() <= (1u64 << 53) as f64 && number as i64 as f64 == number {
            return Ok((number as i64).into());
        }
        let rule = "an integer, a text, or a float that is whole and at most 2^53 in size";
        Err(refusal("keyed", "a part", rule, number))
    }
}
