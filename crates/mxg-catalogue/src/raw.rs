//! A source's own doubles, floats, words of 64 or 32 bits, and bytes.

use crate::destination::Destination;
use crate::element::Element;
use crate::parts::{PART, Work};
use crate::task::{Draws, GoOn, Task};
use core::mem::MaybeUninit;
use core::ops::Range;
use mxg::sample::internal::initialise;
use mxg::{Error, unit_f32};

/// The task of filling a destination with them. A float or a word of 32 bits takes one draw of
/// either width, and a partly used last draw is spent.
pub struct Raw<'a>(&'a Destination<'a>, usize);

impl<'a> Raw<'a> {
    /// The elements must be an aligned run of one of those types.
    #[inline(always)]
    pub fn new(out: &'a mut Destination<'_>) -> Result<Self, Error> {
        use Element::{F32, F64, U8, U32, U64};
        let is_run = out.len() == 0 || out.layout.is_run(out.element.size());
        match out.element {
            F64 | F32 | U64 | U32 | U8 if is_run => Ok(Self(out, out.len())),
            _ => Err(Error::Parameter {
                name: "out",
                rule: "a contiguous array of floats, words or bytes",
            }),
        }
    }

    /// # Safety
    /// These must be elements of the destination that nothing else uses meanwhile, and `T` their type.
    #[inline(always)]
    unsafe fn slots<T>(&self, range: Range<usize>) -> &'a mut [MaybeUninit<T>] {
        let first = self.0.layout.first.cast::<MaybeUninit<T>>();
        // SAFETY: `new` has found them to be an aligned run, and the caller vouches for the rest.
        unsafe { core::slice::from_raw_parts_mut(first.add(range.start), range.len()) }
    }

    /// # Safety
    /// These must be elements of the destination that nothing else uses meanwhile, and not none.
    #[inline(always)]
    unsafe fn fill(&self, draws: &mut Draws<'_>, part: Range<usize>) -> Result<(), Error> {
        use Draws::{Foreign, Generator};
        // SAFETY: each arm has the type of the elements.
        unsafe {
            match (draws, self.0.element) {
                (Generator(rng), Element::F64) => _ = rng.fill_uninit::<f64>(self.slots(part)),
                (Generator(rng), Element::F32) => _ = rng.fill_uninit::<f32>(self.slots(part)),
                (Generator(rng), Element::U64) => _ = rng.fill_uninit::<u64>(self.slots(part)),
                (Generator(rng), Element::U32) => _ = rng.fill_uninit::<u32>(self.slots(part)),
                (Generator(rng), _) => _ = rng.fill_uninit::<u8>(self.slots(part)),
                (draws, Element::U8) => {
                    for bytes in self.slots::<u8>(part).chunks_mut(8) {
                        let draw = draws.source().next_draw().to_le_bytes();
                        initialise(bytes, |i| draw[i]);
                    }
                }
                (Foreign(bits), Element::F64) => {
                    initialise(self.slots(part), |_| bits.next_double());
                }
                (Foreign(bits), Element::F32) => {
                    initialise(self.slots(part), |_| unit_f32(bits.next_half()));
                }
                _ => {
                    return Err(Error::Parameter {
                        name: "out",
                        rule: "of a type that this source makes itself",
                    });
                }
            }
        }
        Ok(())
    }

    /// How many elements count as one value.
    #[inline(always)]
    fn per_value(&self) -> usize {
        if self.0.element == Element::U8 { 8 } else { 1 }
    }

    fn bits_before(&self, element: usize, draw_bits: u32) -> u128 {
        match self.0.element.size() {
            4 => element as u128 * u128::from(draw_bits),
            size => (8 * element as u128 * size as u128).next_multiple_of(draw_bits.into()),
        }
    }

    fn in_parts(
        &self,
        draws: &mut Draws<'_>,
        workers: usize,
        go_on: GoOn<'_>,
    ) -> Result<(), Error> {
        let draw_bits = match draws {
            Draws::Generator(rng) => rng.params().draw_bits(),
            _ => 64,
        };
        // Bytes are cut between draws only.
        let start = |value: usize| self.1.min(value * self.per_value());
        let work = Work {
            values: self.1.div_ceil(self.per_value()),
            part: PART,
            least: PART,
            bits_before: &|value| self.bits_before(start(value), draw_bits),
            // SAFETY: each element is filled once, and the destination is borrowed for this alone.
            fill: &|draws, part| unsafe { self.fill(draws, start(part.start)..start(part.end)) },
        };
        work.run(draws, workers, go_on)
    }
}

impl Task for Raw<'_> {
    #[inline(always)]
    fn effort(&self) -> usize {
        self.1 / self.per_value()
    }

    fn bits(&self, draw_bits: u32) -> u128 {
        self.bits_before(self.1, draw_bits)
    }

    #[inline(always)]
    fn run(&mut self, draws: &mut Draws<'_>, workers: usize, go_on: GoOn<'_>) -> Result<(), Error> {
        match self.1 {
            // SAFETY: those are all its elements, and it is borrowed for this alone.
            length @ 1..=PART => unsafe { self.fill(draws, 0..length) },
            _ => self.in_parts(draws, workers, go_on),
        }
    }
}
