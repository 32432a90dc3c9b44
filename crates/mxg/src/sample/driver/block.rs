//! A batch of many values.
//!
//! The shared methods are calls, so each is compiled once however many formulas use it.

use super::column::{BLOCK, Column, PITCH, Room, Slot, Strided};
use super::lane::Lane;
use super::{invert, layers, retry};
use crate::sample::batch::{Batch, Each, Pair, Same};
use crate::sample::methods::attempt::Attempt;
use crate::sample::methods::count::{Count, Family, Large};
use crate::sample::methods::inversion::Terms;
use crate::simd::backend::Backend;
use crate::simd::vector::Vector;
use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// The words of a block's columns, at most. Only what a formula uses is touched.
const ARENA: usize = 20 * PITCH;

pub(super) type Arena = Room<ARENA>;

pub(super) struct Block<'a, V> {
    backend: Backend,
    length: usize,
    /// The draws of value i start at i·`stride`, and the next is `taken` further.
    draws: &'a [u64],
    stride: usize,
    taken: usize,
    arena: *mut Slot,
    used: usize,
    vector: PhantomData<V>,
}

impl<'a, V: Vector> Block<'a, V> {
    /// Panics unless there is a value, and `stride` draws for each. The first `taken` are skipped.
    #[inline(always)]
    pub(super) fn new(
        backend: Backend,
        length: usize,
        draws: &'a [u64],
        (stride, taken): (usize, usize),
        arena: &'a mut Arena,
    ) -> Self {
        assert!(length > 0 && draws.len() == length * stride);
        Self {
            backend,
            length,
            draws,
            stride,
            taken,
            arena: arena.0.as_mut_ptr(),
            used: 0,
            vector: PhantomData,
        }
    }

    /// A column that is still to be set.
    #[inline(always)]
    fn column<T: Copy>(&mut self) -> Column<T> {
        let (fields, start) = (Column::<T>::FIELDS, self.used);
        assert!(self.length <= BLOCK || fields == 1);
        self.used += if self.length <= BLOCK {
            fields * PITCH
        } else {
            self.length.next_multiple_of(8) + 8
        };
        assert!(self.used <= ARENA);
        // SAFETY: the start lies within the arena.
        Column(unsafe { self.arena.add(start) }, PhantomData)
    }

    #[inline(always)]
    fn contiguous(&mut self, draw: Strided) -> Column<u64> {
        if draw.1 == 1 {
            Column(draw.0.cast_mut().cast(), PhantomData)
        } else {
            self.keep(draw)
        }
    }

    /// Copies a pair of draws into two columns.
    #[inline(always)]
    fn split(&mut self, (from, next): (Strided, Strided)) -> (Column<u64>, Column<u64>) {
        assert!(next.0 == from.0.wrapping_add(1));
        let (first, second, whole) = (
            self.column(),
            self.column(),
            self.length / V::LANES * V::LANES,
        );
        // SAFETY: each lane has both draws, side by side, and room in both columns. A block
        // exists only where its instruction set does.
        unsafe {
            for i in (0..whole).step_by(V::LANES) {
                let (a, b) = V::load_pairs(from.0.add(i * from.1), from.1);
                a.store(first.0.add(i).cast());
                b.store(second.0.add(i).cast());
            }
            for i in whole..self.length {
                first.set(i, from.at(Lane(i)));
                second.set(i, next.at(Lane(i)));
            }
        }
        (first, second)
    }

    /// Writes the result of a formula, whose lanes are those of `out`.
    #[inline(always)]
    pub(super) fn finish<E: Each>(each: E, out: &mut [MaybeUninit<E::Item>]) {
        for (i, slot) in out.iter_mut().enumerate() {
            slot.write(each.at(Lane(i)));
        }
    }
}

impl<V: Vector> Batch for Block<'_, V> {
    const WIDE: bool = V::LANES >= 4;
    type Draw = Strided;
    type Column<T: Copy> = Column<T>;

    #[inline(always)]
    fn draw(&mut self) -> Strided {
        assert!(self.taken < self.stride);
        self.taken += 1;
        Strided(self.draws[self.taken - 1..].as_ptr(), self.stride)
    }

    #[inline(always)]
    fn keep<E: Each>(&mut self, each: E) -> Column<E::Item> {
        let column = self.column();
        for i in 0..self.length {
            // SAFETY: the column has room for every lane.
            unsafe { column.set(i, each.at(Lane(i))) };
        }
        column
    }

    #[inline(always)]
    fn any(&self, condition: impl Each<Item = bool>) -> bool {
        #[inline(always)]
        fn any<E: Each<Item = bool>>(condition: E, length: usize) -> bool {
            let mut found = false;
            for i in 0..if E::SAME { 1 } else { length } {
                found |= condition.at(Lane(i));
            }
            found
        }
        condition.at(Lane(0)) || any(condition, self.length)
    }

    #[inline(always)]
    fn common<E: Each>(&self, key: impl Each<Item = f64>, each: E) -> Option<E::Item> {
        let first = key.at(Lane(0));
        let differs = move |key: f64| key != first;
        let is_common =
            E::SAME || !differs(key.at(Lane(self.length - 1))) && !self.any(key.map(differs));
        is_common.then(
            #[inline(always)]
            || each.at(Lane(0)),
        )
    }

    #[inline(always)]
    fn ziggurat<const NORMAL: bool>(&mut self, draw: Strided) -> Column<f64> {
        let (values, used) = (self.column(), self.used);
        let draws = self.contiguous(draw);
        // SAFETY: both columns have this length, and the first is set.
        unsafe { layers::convert::<NORMAL>(self.backend, draws.0, values.0, self.length) };
        self.used = used;
        values
    }

    #[inline(always)]
    fn retry<A: Attempt>(&mut self, method: impl Each<Item = A>, draws: Pair<Self>) -> Column<f64> {
        #[inline(always)]
        fn run<V: Vector, E: Each<Item: Attempt>>(
            block: &mut Block<'_, V>,
            method: E,
            job: retry::Job,
        ) {
            // SAFETY: the columns are this block's, and those of the method and draws are set.
            unsafe {
                if E::SAME {
                    retry::run(Same(method.at(Lane(0))), job);
                } else {
                    retry::run(block.keep(method), job);
                }
            }
        }
        let (values, used) = (self.column(), self.used);
        let (first, second) = self.split(draws);
        let normals = if A::NORMAL { self.column() } else { values };
        let exponentials = if A::EXPONENTIALS {
            [self.column(), self.column()]
        } else {
            [values; 2]
        };
        let job = retry::Job {
            backend: self.backend,
            length: self.length,
            inputs: retry::Inputs {
                first,
                second,
                normals,
                exponentials,
            },
            values,
        };
        run(self, method, job);
        self.used = used;
        values
    }

    #[inline(always)]
    fn count<F: Family>(
        &mut self,
        count: impl Each<Item = Count<F>>,
        draws: Pair<Self>,
    ) -> Column<u64> {
        #[inline(always)]
        fn run<V: Vector, F: Family>(
            block: &mut Block<'_, V>,
            family: impl Each<Item = F>,
            large: impl Each<Item = Large<F>>,
            draws: (Strided, Strided),
            counts: Column<u64>,
        ) {
            if block.any(family.map(|family| !family.is_small())) {
                let offsets = block.retry(large, draws);
                for i in 0..block.length {
                    // SAFETY: the column has room for every lane.
                    unsafe { counts.set(i, family.at(Lane(i)).at_offset(offsets.at(Lane(i)))) };
                }
            }
            if block.any(family.map(F::is_small)) {
                // SAFETY: all three are this block's. With the loop above, every count is set.
                unsafe { invert::run(block.backend, block.length, family, draws.0, counts) };
            }
        }
        #[inline(always)]
        fn choose<V: Vector, F: Family, E: Each<Item = Count<F>>>(
            block: &mut Block<'_, V>,
            count: E,
            draws: (Strided, Strided),
            counts: Column<u64>,
        ) {
            if E::SAME {
                let large = count.at(Lane(0)).large();
                run(block, Same(large.family), Same(large), draws, counts);
            } else {
                // A constructor chooses its work by a branch, so the hats are made again here.
                let family = block.keep(count.map(Count::family));
                run(
                    block,
                    family,
                    family.map(
                        #[inline(always)]
                        |family| Large::new(family),
                    ),
                    draws,
                    counts,
                );
            }
        }
        let (counts, used) = (self.column(), self.used);
        choose(self, count, draws, counts);
        self.used = used;
        counts
    }

    #[inline(always)]
    fn invert<T: Terms>(
        &mut self,
        terms: impl Each<Item = T>,
        draw: Strided,
        others: Column<u64>,
    ) -> Column<u64> {
        if !self.any(terms.map(T::is_small)) {
            return others;
        }
        let (counts, terms) = (self.keep(others), self.keep(terms));
        // SAFETY: all three are this block's.
        unsafe { invert::run(self.backend, self.length, terms, draw, counts) };
        counts
    }

    #[inline(always)]
    fn read<T: Copy>(&mut self, from: &[T], stride: usize) -> Column<T> {
        let column = self.column();
        for i in 0..self.length {
            // SAFETY: the column has room for every lane.
            unsafe { column.set(i, from[i * stride]) };
        }
        column
    }

    #[inline(always)]
    fn write<E: Each>(&self, each: E, to: &mut [E::Item], stride: usize) {
        for i in 0..self.length {
            to[i * stride] = each.at(Lane(i));
        }
    }
}
