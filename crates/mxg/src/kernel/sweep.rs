//! The kernels' one loop, for every recurrence, output function, word size and vector width.

use super::lanes::{Format, Lanes, TURN};
use super::output::Scramble;
use super::recurrence::{Reads, Step};
use super::view::RingView;
use crate::output::Output;
use crate::params::Params;
use crate::ring::{BLOCK, Line, as_bytes, ring_bytes};
use core::mem::MaybeUninit;

/// A request for output. The kernel moves `head`, and the caller `counter`.
pub(crate) struct Job<'a> {
    pub(crate) params: &'a Params,
    pub(crate) ring: &'a mut [Line],
    /// The byte of the ring where the next word goes.
    pub(crate) head: usize,
    pub(crate) counter: u128,
    pub(crate) output: Output,
    pub(crate) format: Format,
    pub(crate) out: &'a mut [MaybeUninit<u8>],
}

impl Job<'_> {
    /// The bytes of the stream that it takes.
    #[inline]
    pub(crate) fn bytes(&self) -> usize {
        self.out.len() * self.format.shrinkage()
    }

    /// Panics unless a kernel for these parameters stays within the ring and the output.
    #[inline]
    pub(super) fn check(&self) {
        let size = ring_bytes(self.params);
        assert!((self.head | self.bytes()).is_multiple_of(BLOCK) && self.head < size);
        assert!(size_of_val(self.ring) == size + BLOCK);
    }
}

/// Fills `job.out`. `FIXED` says that `params` and `reads` are constants, which the compiler folds
/// into the instructions; only such a kernel is tuned to its parameters.
///
/// # Safety
/// The processor must have the instruction set of `L`. The job must pass `Job::check` and have
/// these parameters, whose lag and feedback must reach back a vector or more.
#[cfg_attr(optimised, inline(always))]
pub(super) unsafe fn sweep<L: Lanes, R: Step, S: Scramble<L>, const FIXED: bool>(
    job: &mut Job<'_>,
    params: &Params,
    reads: Reads,
) {
    // SAFETY: the contract is the same.
    unsafe {
        // The fills that must be fastest get a copy of the loop without its choices.
        match (FIXED && L::COUNT > 1, job.output, job.format) {
            (true, Output::Weyl, Format::Bytes) => {
                turns::<L, R, S, FIXED>(job, params, reads, Output::Weyl, Format::Bytes)
            }
            (true, Output::Weyl, Format::Doubles) => {
                turns::<L, R, S, FIXED>(job, params, reads, Output::Weyl, Format::Doubles)
            }
            (true, Output::Weyl, Format::Halves) => {
                turns::<L, R, S, FIXED>(job, params, reads, Output::Weyl, Format::Halves)
            }
            (true, Output::Weyl, Format::Floats) => {
                turns::<L, R, S, FIXED>(job, params, reads, Output::Weyl, Format::Floats)
            }
            (_, output, format) => turns::<L, R, S, FIXED>(job, params, reads, output, format),
        }
    }
}

#[cfg_attr(optimised, inline(always))]
unsafe fn turns<L: Lanes, R: Step, S: Scramble<L>, const FIXED: bool>(
    job: &mut Job<'_>,
    params: &Params,
    reads: Reads,
    output: Output,
    format: Format,
) {
    let stride = TURN * L::BYTES / format.shrinkage();
    let range = job.out.as_mut_ptr_range();
    let mut out = range.start;
    // If no word of a turn depends on another, all are read before any is written. Splices then
    // share their loads.
    let independent = FIXED && params.nearest_operand_bytes() >= TURN * L::BYTES;
    let cheap = independent && L::SPLICES_CHEAPLY;
    let unaligned = |back: usize| cheap && !back.is_multiple_of(L::BYTES) && back.is_multiple_of(4);
    let reads = Reads {
        second: reads.second || unaligned(params.window_bytes() - params.word_bytes()),
        ..reads
    };

    // SAFETY: the caller vouches for the instruction set, the ring and the output. Taps lie within
    // the state, and the ring of a generator with taps keeps a turn more than that.
    unsafe {
        let mut ring = RingView::<L, FIXED>::new(
            as_bytes(job.ring).as_mut_ptr(),
            ring_bytes(params),
            job.head,
        );
        let mut scrambler = S::new(job.counter);
        while out < range.end {
            let words: [L; TURN] = turn!(|i| {
                let words = R::next(params, &ring, i, reads);
                if !independent {
                    ring.write(i, words);
                }
                words
            });
            if independent {
                turn!(|i| ring.write(i, words[i]));
            }
            macro_rules! tapped {
                () => {{
                    let mut z = words;
                    for &tap in params.tap_bytes() {
                        z = turn!(|i| z[i].xor(ring.read(tap.into(), i, unaligned(tap.into()))));
                    }
                    z
                }};
            }
            let z = match output {
                Output::Weyl => {
                    let z = tapped!();
                    turn!(|i| scrambler.weyl(z[i]))
                }
                Output::Tempered => {
                    let z = tapped!();
                    turn!(|i| S::tempered(z[i]))
                }
                Output::Plain => words,
            };
            ring.finish();
            L::write(z, format, out.cast());
            out = out.add(stride);
        }
        job.head = ring.head();
    }
}
