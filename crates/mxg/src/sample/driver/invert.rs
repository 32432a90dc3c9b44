//! The inversion of all the small means of a block, side by side.

use super::Lane;
use super::block::Strided;
use super::column::{Column, GROUP, Gathered, MOST_LANES, MethodRoom, Room, by_vectors, padded};
use super::fill::BLOCK_DRAWS;
use crate::sample::batch::Each;
use crate::sample::methods::inversion::{Partial, Terms, step};
use crate::sample::methods::math::{open_unit, select, small_integer};
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};

/// The counts that are tried between two looks at whether all are found.
const STEPS: usize = 8;
/// The lanes that go on until the last of them is found.
const TOGETHER: usize = 32;

/// Sets the counts of the lanes whose means are small.
///
/// # Safety
/// The families, the draws and the counts must have this many lanes.
#[inline(never)]
pub(super) unsafe fn run<E: Each<Item: Terms>>(
    backend: Backend,
    length: usize,
    family: E,
    draws: Strided,
    counts: Column<u64>,
) {
    backend.run_loops(Invert {
        length,
        family,
        draws,
        counts,
    });
}

struct Invert<E> {
    length: usize,
    family: E,
    draws: Strided,
    counts: Column<u64>,
}

impl<F: Terms, E: Each<Item = F>> Task for Invert<E> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        let (mut small, mut count) = ([0; BLOCK_DRAWS / 2 + 1], 0);
        for i in 0..self.length {
            small[count] = i as u16;
            count += usize::from(self.family.at(Lane(i)).is_small());
        }
        let mut family_room = const { MethodRoom::new() };
        let mut uniform_room = const { Room::<GROUP>::new() };
        let mut state_room = const { Room::<{ 3 * GROUP }>::new() };
        let (uniforms, states) = (
            uniform_room.column::<u64>(),
            state_room.column::<(Partial, f64)>(),
        );
        for group in small[..count].chunks(GROUP) {
            let mut room = [0; GROUP + MOST_LANES];
            let lanes = padded::<V>(group, &mut room);
            // SAFETY: the rooms hold a group, whose indices are lanes of the block. Each state is
            // set before it is read.
            unsafe {
                let families = Gathered::new(self.family, lanes, &mut family_room);
                for (j, &i) in lanes.iter().enumerate() {
                    uniforms.set(j, self.draws.at(Lane(i.into())));
                }
                by_vectors::<V>(
                    lanes.len(),
                    #[inline(always)]
                    |j| states.set(j, (Partial::start(families.at(j)), 0.0)),
                );
                for start in (0..lanes.len()).step_by(TOGETHER) {
                    let (length, mut done) = (TOGETHER.min(lanes.len() - start), 0);
                    loop {
                        let steps: [_; STEPS] = core::array::from_fn(|i| step(done + 1 + i));
                        done += STEPS;
                        let mut going = false;
                        for j in start..start + length {
                            let ((mut partial, mut count), u) =
                                (states.get(j), open_unit(uniforms.get(j)));
                            for step in steps {
                                let next = partial.next(families.at(j), step);
                                count += select(partial.is_passed(next, u), 1.0, 0.0);
                                partial = next;
                            }
                            states.set(j, (partial, count));
                            going |= count == done as f64;
                        }
                        if !going {
                            break;
                        }
                    }
                }
                for (j, &i) in group.iter().enumerate() {
                    self.counts
                        .set(i.into(), small_integer(states.get(j).1) as u64);
                }
            }
        }
    }
}
