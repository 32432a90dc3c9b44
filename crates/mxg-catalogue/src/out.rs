//! Slices for the samplers to write, and draws that a caller has made.

use crate::element::Element;
use crate::parameter::ValueType;
use core::mem::MaybeUninit;
use mxg::Error;
use mxg::sample::Source;
use mxg::sample::internal::{Private, initialise};

/// Memory for values. A call that succeeds writes all of it.
pub enum Out<'a> {
    /// Doubles or integers of 64 bits, as the row has them.
    Words(&'a mut [MaybeUninit<u64>]),
    /// Real values, rounded.
    Floats(&'a mut [MaybeUninit<f32>]),
    /// Truth values.
    Bytes(&'a mut [MaybeUninit<bool>]),
}

impl Out<'_> {
    /// # Safety
    /// There must be an aligned run of so many elements, which nothing else uses meanwhile. They are
    /// floats, truth values or numbers of 64 bits.
    #[inline]
    pub unsafe fn new(first: *mut u8, length: usize, element: Element) -> Self {
        use core::slice::from_raw_parts_mut;
        // SAFETY: that is the caller's promise.
        unsafe {
            match element {
                Element::F32 => Self::Floats(from_raw_parts_mut(first.cast(), length)),
                Element::Bool => Self::Bytes(from_raw_parts_mut(first.cast(), length)),
                _ => Self::Words(from_raw_parts_mut(first.cast(), length)),
            }
        }
    }

    /// So many elements from `start` on.
    #[inline]
    pub fn part(&mut self, start: usize, length: usize) -> Out<'_> {
        match self {
            Self::Words(out) => Out::Words(&mut out[start..][..length]),
            Self::Floats(out) => Out::Floats(&mut out[start..][..length]),
            Self::Bytes(out) => Out::Bytes(&mut out[start..][..length]),
        }
    }

    /// Whether it has no element.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Its elements.
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Self::Words(out) => out.len(),
            Self::Floats(out) => out.len(),
            Self::Bytes(out) => out.len(),
        }
    }

    #[inline]
    pub(crate) fn check(&self, value_type: ValueType) -> Result<(), Error> {
        let rule = match (value_type, self) {
            (ValueType::Real, Self::Words(_) | Self::Floats(_))
            | (ValueType::Integer, Self::Words(_))
            | (ValueType::Bool, Self::Bytes(_)) => return Ok(()),
            (ValueType::Real, _) => "of doubles or floats for this distribution",
            (ValueType::Integer, _) => "of 64-bit integers for this distribution",
            (ValueType::Bool, _) => "of truth values for this distribution",
        };
        Err(Error::Parameter { name: "out", rule })
    }
}

/// A number of 64 bits, for which any bits are a value.
pub(crate) trait Wide: Copy + Default + Send {
    fn bits(self) -> u64;

    #[inline(always)]
    fn slots(words: &mut [MaybeUninit<u64>]) -> &mut [MaybeUninit<Self>] {
        const { assert!(size_of::<Self>() == 8 && align_of::<Self>() <= align_of::<u64>()) };
        // SAFETY: the layouts agree, and neither type has to be initialised.
        unsafe { core::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), words.len()) }
    }
}

impl Wide for f64 {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

impl Wide for u64 {
    #[inline(always)]
    fn bits(self) -> u64 {
        self
    }
}

impl Wide for i64 {
    #[inline(always)]
    fn bits(self) -> u64 {
        self as u64
    }
}

/// Draws that the caller made. After the last it gives zeros.
pub struct Replay<'a>(pub &'a [u64]);

impl Source for Replay<'_> {
    #[inline]
    fn next_draw(&mut self) -> u64 {
        self.0.split_off_first().copied().unwrap_or_default()
    }

    fn fill_draws(&mut self, out: &mut [u64]) {
        match self.0.split_off(..out.len()) {
            Some(draws) => out.copy_from_slice(draws),
            None => out.fill_with(|| self.next_draw()),
        }
    }

    fn draws_into<'a>(&'a mut self, room: &'a mut [MaybeUninit<u64>], _: Private) -> &'a [u64] {
        match self.0.split_off(..room.len()) {
            Some(draws) => draws,
            None => initialise(room, |_| self.next_draw()),
        }
    }
}
