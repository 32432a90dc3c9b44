//! Shuffles in place, of arrays of any layout and any type.

use crate::layout::Axis;
use crate::parts::PART;
use crate::task::{Draws, GoOn, Task, task};
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::Range;
use mxg::Error;
use mxg::sample::internal::initialise;
use mxg::sample::{Source, shuffle_draws, shuffle_places};

/// The task of shuffling an array along one axis.
pub struct Shuffle<'a> {
    first: *mut u8,
    axis: Axis,
    /// The slowest comes first.
    others: Vec<Axis>,
    /// The bytes that move together.
    run: usize,
    elements: usize,
    is_each_line: bool,
    memory: PhantomData<&'a mut u8>,
}

// SAFETY: it is a mutable reference to items, which it only moves.
unsafe impl Send for Shuffle<'_> {}

impl<'a> Shuffle<'a> {
    /// Each line along the axis gets an order of its own, and they take turns as in C.
    ///
    /// # Safety
    /// The array must have these axes and items of this size, which nothing else uses for `'a`.
    #[inline]
    pub unsafe fn each_line(first: *mut u8, size: usize, axis: Axis, others: Vec<Axis>) -> Self {
        Self {
            first,
            axis,
            elements: others.iter().fold(axis.0, |count, other| count * other.0),
            others,
            run: size,
            is_each_line: true,
            memory: PhantomData,
        }
    }

    /// All lines get the same order instead.
    #[inline]
    #[must_use]
    pub fn in_one_order(mut self) -> Self {
        let others = &mut self.others;
        others.sort_by_key(|other| core::cmp::Reverse(other.1.unsigned_abs()));
        while let Some(inner) = others.pop_if(|last| last.1 == self.run as isize || last.0 == 1) {
            self.run *= inner.0;
        }
        self.is_each_line = others.is_empty();
        self
    }

    /// The items of a slice.
    #[inline]
    pub fn of<T: Send>(items: &'a mut [T]) -> Self {
        let (size, first) = (size_of::<T>(), items.as_mut_ptr().cast());
        // SAFETY: these are the slice's items.
        unsafe { Self::each_line(first, size, (items.len(), size as isize), Vec::new()) }
    }

    /// Does it. If it is not to go on, the items are left in some order.
    #[inline]
    pub fn shuffle(&mut self, source: &mut (impl Source + ?Sized), go_on: GoOn<'_>) {
        if !self.is_each_line {
            self.shuffle_together(source, go_on);
        } else if self.others.is_empty() && self.axis.0.saturating_mul(self.run.max(1)) <= PART {
            // SAFETY: that is the only line, and those are the places on it.
            unsafe { self.exchange(self.first, (source, 1..self.axis.0)) };
        } else {
            self.shuffle_each(source, go_on);
        }
    }

    fn shuffle_each(&self, source: &mut (impl Source + ?Sized), go_on: GoOn<'_>) {
        let step = 8 * PART / self.run.max(8);
        let (mut unheard, mut is_going) = (0, true);
        lines(self.first, &self.others, &mut |line| {
            let mut places = 1..1;
            while is_going && places.end < self.axis.0 {
                places = self.after(places.end, step);
                // SAFETY: that is a line of the array, and those are places on its axis.
                unsafe { self.exchange(line, (&mut *source, places.clone())) };
                unheard += places.len();
                if unheard >= step {
                    (unheard, is_going) = (0, go_on());
                }
            }
        });
    }

    fn shuffle_together(&self, source: &mut (impl Source + ?Sized), go_on: GoOn<'_>) {
        let (first, others) = (self.first, &self.others[..]);
        // Where the axis is not the slowest in memory, each line gets many exchanges in turn.
        let is_fast = |other: &Axis| other.1.unsigned_abs() >= self.axis.1.unsigned_abs();
        let by_lines = others.last().is_some_and(is_fast);
        let width = (self.elements / self.axis.0.max(1)).max(1);
        let step = match by_lines {
            true => (32 * PART / width).min(PART / 64),
            false => PART / width,
        };
        let exchange = |pairs: &[_]| {
            // SAFETY: that is a line of the array, and the pairs are places on its axis.
            let mut on_line = |line| unsafe { self.exchange(line, pairs) };
            lines(first, others, &mut on_line)
        };
        let mut places = 1..1;
        while places.end < self.axis.0 && (places.end == 1 || go_on()) {
            places = self.after(places.end, step);
            if by_lines {
                let mut pairs = Vec::with_capacity(places.len());
                shuffle_places(source, places.clone(), |i, j| pairs.push((i, j)));
                exchange(&pairs);
            } else {
                shuffle_places(source, places.clone(), |i, j| exchange(&[(i, j)]));
            }
        }
    }

    /// About so many places from this one on. Their number is even, since two can share a draw.
    #[inline]
    fn after(&self, start: usize, step: usize) -> Range<usize> {
        start..self.axis.0.min(start + step.next_multiple_of(2).max(2))
    }

    /// # Safety
    /// `first` must be the start of a line of the array, and the places must lie on it.
    #[inline(always)]
    unsafe fn exchange(&self, first: *mut u8, pairs: impl Pairs) {
        let (stride, run) = (self.axis.1, self.run);
        let at = move |i: usize| first.wrapping_offset(i as isize * stride);
        // SAFETY: both are runs of the array, and long ones that overlap are left alone.
        unsafe {
            match run {
                1 => pairs.each(|i, j| at(i).cast::<Bytes<1>>().swap(at(j).cast())),
                4 => pairs.each(|i, j| at(i).cast::<Bytes<4>>().swap(at(j).cast())),
                8 => pairs.each(|i, j| at(i).cast::<Bytes<8>>().swap(at(j).cast())),
                _ => pairs.each(|i, j| {
                    if at(i).addr().abs_diff(at(j).addr()) >= run {
                        core::ptr::swap_nonoverlapping(at(i), at(j), run);
                    }
                }),
            }
        }
    }
}

impl Task for Shuffle<'_> {
    #[inline]
    fn effort(&self) -> usize {
        self.elements.max(self.axis.0)
    }

    fn bits(&self, _: u32) -> u128 {
        let others = self.others.iter().filter(|_| self.is_each_line);
        let lines: u128 = others.map(|other| other.0 as u128).product();
        64 * lines * u128::from(shuffle_draws(self.axis.0))
    }

    #[inline]
    fn run(&mut self, draws: &mut Draws<'_>, _: usize, go_on: GoOn<'_>) -> Result<(), Error> {
        self.shuffle(draws.source(), go_on);
        Ok(())
    }
}

/// The task of writing the integers from 0 on, shuffled. It cannot be stopped.
#[inline]
pub fn permutation(out: &mut [MaybeUninit<u64>]) -> impl Task {
    task(out.len(), shuffle_draws(out.len()), |source, _| {
        mxg::sample::permutation(source, initialise(out, |_| 0))
    })
}

/// An item may have padding, or be a pointer.
type Bytes<const N: usize> = MaybeUninit<[u8; N]>;

/// The places to exchange: those that a source gives for a range, or a list of them.
trait Pairs {
    fn each(self, swap: impl FnMut(usize, usize));
}

impl<S: Source + ?Sized> Pairs for (&mut S, Range<usize>) {
    #[inline(always)]
    fn each(self, swap: impl FnMut(usize, usize)) {
        shuffle_places(self.0, self.1, swap);
    }
}

impl Pairs for &[(usize, usize)] {
    fn each(self, mut swap: impl FnMut(usize, usize)) {
        self.iter().for_each(|&(i, j)| swap(i, j));
    }
}

/// Calls `work` with the start of each line, in C order.
fn lines(first: *mut u8, axes: &[Axis], work: &mut impl FnMut(*mut u8)) {
    let start = |i: usize| first.wrapping_offset(i as isize * axes[0].1);
    match axes {
        [] => work(first),
        [(length, _)] => (0..*length).for_each(|i| work(start(i))),
        [(length, _), inner @ ..] => (0..*length).for_each(|i| lines(start(i), inner, work)),
    }
}
