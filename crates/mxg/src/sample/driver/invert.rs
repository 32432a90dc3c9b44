//! The inversion of all the small means of a block, side by side.
//!
//! A bound settles the counts that it can. An estimate in floats settles nearly all others, and the
//! defined arithmetic the rest.

use super::column::{
    Column, GROUP, Gathered, MOST_LANES, MethodRoom, Room, Slot, Strided, list_nans, padded,
};
use super::lane::Lane;
use crate::sample::batch::Each;
use crate::sample::methods::inversion::{self, COUNTS, Rough, Terms};
use crate::sample::methods::math::{open_unit, select};
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};
use core::marker::PhantomData;

/// The counts that are tried between two looks at whether all are found.
const STEPS: usize = 8;
/// The lanes that go on until the last of them is found.
const TOGETHER: usize = 32;
const MOST_VALUES: usize = super::column::BLOCK_DRAWS / 2;

/// Sets the counts of the lanes whose means are small.
///
/// # Safety
/// The terms, the draws and the counts must have this many lanes, and each draw must have one after it.
#[inline(never)]
pub(super) unsafe fn run<E: Each<Item: Terms>>(
    backend: Backend,
    length: usize,
    terms: E,
    draws: Strided,
    counts: Column<u64>,
) {
    assert!(length <= MOST_VALUES);
    backend.run_loops(Invert {
        length,
        terms,
        draws,
        counts,
    });
}

struct Invert<E> {
    length: usize,
    terms: E,
    draws: Strided,
    counts: Column<u64>,
}

impl<T: Terms, E: Each<Item = T>> Task for Invert<E> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        let Self {
            length,
            terms,
            draws,
            counts,
        } = self;
        let mut rooms = [const { Room::<MOST_VALUES>::new() }; 2];
        let [own, marks] = &mut rooms;
        let (own, marks) = (
            Column::<u64>(own.0.as_mut_ptr(), PhantomData),
            Column::<f64>(marks.0.as_mut_ptr(), PhantomData),
        );
        // A count that is not small may not be set yet.
        let slots = Column::<Slot>(counts.0, PhantomData);
        let (mut open, mut estimates) = (0, Estimates::new());
        // SAFETY: every index is a lane, and each room is set before it is read. The caller vouches
        // for the instruction set.
        unsafe {
            draws.copy_to::<V>(own, length);
            for i in 0..length {
                let terms = terms.at(Lane(i));
                let count = select(terms.is_small(), terms.at_once(open_unit(own.get(i))), 0.0);
                let (other, settled) = (slots.get(i), Slot::new((count == 1.0).into()));
                slots.set(i, if terms.is_small() { settled } else { other });
                marks.set(i, count);
                open += usize::from(count.is_nan());
            }
            let exact = |i: usize| counts.set(i, inversion::one(terms.at(Lane(i)), own.get(i)));
            if 2 * open > length {
                for start in (0..length).step_by(GROUP) {
                    let count = GROUP.min(length - start);
                    let is_sure = estimates.find(
                        count,
                        #[inline(always)]
                        |j| {
                            (
                                terms.at(Lane(start + j)),
                                own.get(start + j),
                                marks.get(start + j).is_nan(),
                            )
                        },
                    );
                    for (i, &found) in (start..).zip(&estimates.counts[..count]) {
                        let (other, found) = (slots.get(i), Slot::new(found.into()));
                        slots.set(i, if marks.get(i).is_nan() { found } else { other });
                    }
                    if !is_sure {
                        estimates.unsure(count).for_each(|j| exact(start + j));
                    }
                }
                return;
            }
            let (mut lanes, mut terms_room) = ([0; MOST_VALUES], const { MethodRoom::new() });
            let mut draws_room = const { Room::<GROUP>::new() };
            let open = list_nans::<V, _>(marks, length, &mut lanes);
            for group in lanes[..open].chunks(GROUP) {
                let mut room = [0; GROUP + MOST_LANES];
                let lanes = padded::<V>(group, &mut room);
                let (terms, draws) = (
                    Gathered::new(terms, lanes, &mut terms_room),
                    Gathered::new(own, lanes, &mut draws_room),
                );
                let is_sure = estimates.find(
                    lanes.len(),
                    #[inline(always)]
                    |j| (terms.at(j), draws.at(j), true),
                );
                for (&i, &found) in group.iter().zip(&estimates.counts) {
                    counts.set(i.into(), found.into());
                }
                if !is_sure {
                    estimates
                        .unsure(group.len())
                        .for_each(|j| exact(group[j].into()));
                }
            }
        }
    }
}

/// The fields of a [`Rough`] inversion for each lane of a group.
#[repr(C, align(64))]
struct Estimates {
    factors: [[f32; GROUP]; 3],
    terms: [f32; GROUP],
    rests: [f32; GROUP],
    counts: [u32; GROUP],
    nearest: [u32; GROUP],
}

impl Estimates {
    #[inline(always)]
    fn new() -> Self {
        Self {
            factors: [[0.0; GROUP]; 3],
            terms: [0.0; GROUP],
            rests: [0.0; GROUP],
            counts: [0; GROUP],
            nearest: [0; GROUP],
        }
    }

    #[inline(always)]
    fn get(&self, j: usize) -> Rough {
        Rough {
            term: self.terms[j],
            rest: self.rests[j],
            count: self.counts[j],
            nearest: self.nearest[j],
        }
    }

    #[inline(always)]
    fn set(&mut self, j: usize, rough: Rough) {
        Rough {
            term: self.terms[j],
            rest: self.rests[j],
            count: self.counts[j],
            nearest: self.nearest[j],
        } = rough;
    }

    /// Estimates so many counts, and says whether all are sure. `lane` gives the terms, the draw,
    /// and whether the count is wanted.
    #[cfg_attr(optimised, inline(always))]
    fn find<T: Terms>(&mut self, length: usize, lane: impl Fn(usize) -> (T, u64, bool)) -> bool {
        let length = length.min(GROUP);
        for j in 0..length {
            let (terms, draw, is_wanted) = lane(j);
            let factors = terms.rough_factors();
            for (column, factor) in self.factors.iter_mut().zip(factors) {
                column[j] = select(is_wanted, factor, 1.0) as f32;
            }
            self.set(
                j,
                Rough::start(
                    select(is_wanted, terms.none(), 0.0),
                    select(is_wanted, open_unit(draw), -1.0),
                ),
            );
        }
        for j in length..length.next_multiple_of(TOGETHER) {
            self.set(j, Rough::start(0.0, -1.0));
        }
        let mut is_sure = true;
        for start in (0..GROUP).step_by(TOGETHER).take(length.div_ceil(TOGETHER)) {
            for done in (0..COUNTS).step_by(STEPS) {
                let (steps, mut is_going) = (inversion::rough_steps::<STEPS>(done), false);
                for j in start..start + TOGETHER {
                    let (mut rough, factors) = (
                        self.get(j).resting(),
                        [self.factors[0][j], self.factors[1][j], self.factors[2][j]],
                    );
                    for &step in steps {
                        rough = rough.next(T::rough_ratio(factors, step));
                    }
                    is_going |= rough.is_going();
                    self.set(j, rough);
                }
                if !is_going {
                    break;
                }
            }
            for j in start..start + TOGETHER {
                is_sure &= self.get(j).is_sure();
            }
        }
        is_sure
    }

    #[inline(always)]
    fn unsure(&self, length: usize) -> impl Iterator<Item = usize> {
        (0..length).filter(|&j| !self.get(j).is_sure())
    }
}
