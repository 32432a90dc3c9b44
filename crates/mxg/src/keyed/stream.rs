//! One keyed stream.

use super::kernel::along;
use super::part::Part;
use super::philox::Input;
use crate::sample::Source;
use crate::simd::backend::Backend;
use core::convert::Infallible;
use rand_core::TryRng;

/// A stream whose numbers depend on its address alone, such as (42, "infection", day, person).
///
/// It is a source for every sampler, and a generator for `rand`. Its bits come from Philox4x32-10,
/// not from MXG. **The same address gives the same numbers again**, and so does a copy.
///
/// ```
/// use mxg::Keyed;
/// use mxg::sample::{Normal, Sampler};
///
/// let today = Keyed::new(42).at("kick").at(365);
/// let kick = |person: u64| Normal::STANDARD.draw(&mut today.at(person));
/// assert_eq!(kick(7), kick(7));
/// assert_ne!(kick(7), kick(8));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Keyed {
    pub(super) input: Input,
    position: u64,
    /// The next draw if the position is odd, and otherwise 0.
    spare: u64,
}

impl Keyed {
    /// The draws of a stream.
    pub const LENGTH: u64 = 1 << 63;

    /// The stream whose address has this one part, which serves as the seed.
    #[inline(always)]
    pub fn new(part: impl Into<Part>) -> Self {
        Self::start(Input::child([0, 0], part.into().word()))
    }

    /// The start of the stream whose address has this further part. The position has no effect on it.
    #[inline(always)]
    #[must_use]
    pub fn at(&self, part: impl Into<Part>) -> Self {
        Self::start(Input::child(self.input.block(0), part.into().word()))
    }

    #[inline(always)]
    pub(super) fn start(input: Input) -> Self {
        Self {
            input,
            position: 0,
            spare: 0,
        }
    }

    /// How many draws lie before the next.
    #[inline]
    pub fn position(&self) -> u64 {
        self.position
    }

    /// Moves to any draw at once.
    #[inline]
    pub fn set_position(&mut self, position: u64) {
        (self.position, self.spare) = (position & !1, 0);
        if position % 2 == 1 {
            self.next_draw();
        }
    }

    pub(super) fn fill_on(&mut self, backend: Backend, out: &mut [u64]) {
        let (odd, rest) = out.split_at_mut(out.len().min(self.position as usize % 2));
        odd.fill_with(|| self.next_draw());
        let (pairs, last) = rest.as_chunks_mut();
        along(backend, self.input, 1 + self.position / 2, pairs);
        self.position = self.position.wrapping_add(2 * pairs.len() as u64);
        last.fill_with(|| self.next_draw());
    }
}

impl Source for Keyed {
    #[inline(always)]
    fn next_draw(&mut self) -> u64 {
        let position = self.position;
        self.position = position.wrapping_add(1);
        if position % 2 == 1 {
            return core::mem::take(&mut self.spare);
        }
        let [first, second] = self.input.block(1 + position / 2);
        self.spare = second;
        first
    }

    fn fill_draws(&mut self, out: &mut [u64]) {
        self.fill_on(self.preferred_backend(), out);
    }
}

impl TryRng for Keyed {
    type Error = Infallible;

    /// The high half of a draw.
    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_draw() >> 32) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next_draw())
    }

    /// Draws in little-endian order. A partly used last draw is spent.
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        for bytes in out.chunks_mut(8) {
            bytes.copy_from_slice(&self.next_draw().to_le_bytes()[..bytes.len()]);
        }
        Ok(())
    }
}
