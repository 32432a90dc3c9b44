//! Rejection methods on a block.
//!
//! It makes the cheap test for all its values, then the full one for those that are left, gathered
//! so that it vectorises too.

use super::column::{
    BLOCK_DRAWS, Column, GROUP, Gathered, MOST_LANES, MethodRoom, PITCH, Room, by_vectors,
    list_nans, padded,
};
use super::{lane::Lane, layers};
use crate::sample::batch::Each;
use crate::sample::methods::attempt::{Attempt, UNSURE, Words, key, later_words};
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};
use core::marker::PhantomData;

/// A value takes two draws or more.
const MOST_VALUES: usize = BLOCK_DRAWS / 2;

/// The [`Words`] of each lane. A variate's column is used only if the method wants it.
#[derive(Clone, Copy)]
pub(super) struct Inputs<const STEP: usize = PITCH> {
    pub(super) first: Column<u64, STEP>,
    pub(super) second: Column<u64, STEP>,
    pub(super) normals: Column<f64, STEP>,
    pub(super) exponentials: [Column<f64, STEP>; 2],
}

impl<const STEP: usize> Inputs<STEP> {
    /// Sets the variates of so many lanes, whose words must be set.
    #[inline(always)]
    unsafe fn convert<A: Attempt>(self, backend: Backend, length: usize) {
        // SAFETY: the columns are distinct, and the caller vouches for the length.
        unsafe {
            if A::NORMAL {
                layers::convert::<true>(backend, self.first.0, self.normals.0, length);
            }
            if A::EXPONENTIALS {
                layers::convert::<false>(backend, self.first.0, self.exponentials[0].0, length);
                layers::convert::<false>(backend, self.second.0, self.exponentials[1].0, length);
            }
        }
    }

    /// The lane must be set.
    #[inline(always)]
    unsafe fn get<A: Attempt>(self, i: usize) -> Words {
        // SAFETY: that is the caller's promise.
        unsafe {
            Words {
                first: self.first.get(i),
                second: self.second.get(i),
                normal: if A::NORMAL { self.normals.get(i) } else { 0.0 },
                exponentials: match A::EXPONENTIALS {
                    true => [self.exponentials[0].get(i), self.exponentials[1].get(i)],
                    false => [0.0; 2],
                },
            }
        }
    }

    /// The columns must have room at this lane.
    #[inline(always)]
    unsafe fn set<A: Attempt>(self, i: usize, words: Words) {
        // SAFETY: that is the caller's promise.
        unsafe {
            self.first.set(i, words.first);
            self.second.set(i, words.second);
            // Only a squeezed method looks at its first attempt again.
            if A::SQUEEZED && A::NORMAL {
                self.normals.set(i, words.normal);
            }
            if A::SQUEEZED && A::EXPONENTIALS {
                self.exponentials[0].set(i, words.exponentials[0]);
                self.exponentials[1].set(i, words.exponentials[1]);
            }
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Job {
    pub(super) backend: Backend,
    pub(super) length: usize,
    pub(super) inputs: Inputs,
    pub(super) values: Column<f64>,
}

/// Sets the first accepted value for each lane.
///
/// # Safety
/// The method and all columns must have the job's length, and those of the draws must be set.
#[inline(never)]
pub(super) unsafe fn run<E: Each<Item: Attempt>>(method: E, job: Job) {
    assert!(job.length <= MOST_VALUES);
    job.backend.run_loops(Attempts(method, job));
}

struct Attempts<E>(E, Job);

impl<A: Attempt, E: Each<Item = A>> Task for Attempts<E> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        let Self(method, job) = self;
        let mut pending = [0; MOST_VALUES];
        // SAFETY: `run` was promised columns of this length, and the caller vouches for the
        // instruction set. Pending indices are lanes.
        unsafe {
            job.inputs.convert::<A>(job.backend, job.length);
            // Only a local room is known to lie apart from a table, which lets the loop vectorise.
            let mut room = const { Room::<MOST_VALUES>::new() };
            let values = if A::HAS_TABLE {
                Column(room.0.as_mut_ptr(), PhantomData)
            } else {
                job.values
            };
            for i in 0..job.length {
                values.set(i, method.at(Lane(i)).quick(job.inputs.get::<A>(i)));
            }
            if A::HAS_TABLE {
                job.values.0.copy_from_nonoverlapping(values.0, job.length);
            }
            let (mut count, mut round) = (
                list_nans::<V, _>(job.values, job.length, &mut pending),
                u64::from(!A::SQUEEZED),
            );
            while count > 0 {
                let mut left = 0;
                for start in (0..count).step_by(GROUP) {
                    let (length, mut room) = (GROUP.min(count - start), [0; GROUP + MOST_LANES]);
                    let group = padded::<V>(&pending[start..start + length], &mut room);
                    left +=
                        again::<V, A>(method, job, round, group, &mut pending[left..left + length]);
                }
                (count, round) = (left, round + 1);
            }
        }
    }
}

/// Makes attempt number `round` for a padded group. It lists those that fail in `rejected`, which
/// has the group's true length, and counts them.
#[cfg_attr(optimised, inline(always))]
unsafe fn again<V: Vector, A: Attempt>(
    method: impl Each<Item = A>,
    job: Job,
    round: u64,
    group: &[u16],
    rejected: &mut [u16],
) -> usize {
    let mut method_room = const { MethodRoom::new() };
    let mut rooms = [const { Room::<GROUP>::new() }; 6];
    let [first, second, normals, early, late, values] = &mut rooms;
    let (first, second, values) = (
        first.column::<u64>(),
        second.column::<u64>(),
        values.column::<f64>(),
    );
    let inputs = Inputs {
        first,
        second,
        normals: normals.column(),
        exponentials: [early.column(), late.column()],
    };
    // SAFETY: the rooms hold a group, whose indices are lanes of the job.
    unsafe {
        let methods = Gathered::new(method, group, &mut method_room);
        for (j, &i) in group.iter().enumerate() {
            inputs.set::<A>(j, job.inputs.get::<A>(i.into()));
        }
        if round > 0 {
            by_vectors::<V>(
                group.len(),
                #[inline(always)]
                |j| {
                    let later = later_words(key((first.get(j), second.get(j))), round);
                    first.set(j, later.0);
                    second.set(j, later.1);
                },
            );
            inputs.convert::<A>(job.backend, group.len());
        }
        by_vectors::<V>(
            group.len(),
            #[inline(always)]
            |j| values.set(j, methods.at(j).full(inputs.get::<A>(j))),
        );
        let mut left = 0;
        for (j, &i) in group[..rejected.len()].iter().enumerate() {
            let mut value = values.get(j);
            if A::ESTIMATES && value == UNSURE {
                value = methods.at(j).exact(inputs.get::<A>(j));
            }
            job.values.set(i.into(), value);
            *rejected.get_unchecked_mut(left) = i;
            left += usize::from(value.is_nan());
        }
        left
    }
}
