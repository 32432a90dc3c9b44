//! Shuffles in place, of lists and of arrays of any layout.

use crate::arrays::{Array, data, has_flags};
use crate::errors::{refusal, value_error};
use crate::guard::{GoOn, Guard, Need, Source};
use mxg::sample::internal::{initialise, try_collect};
use mxg::sample::{self, shuffle_draws, shuffle_places};
use mxg_catalogue::{Draws, PART};
use numpy::npyffi::NPY_ARRAY_WRITEABLE;
use numpy::{PyArrayDescrMethods, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::PyList;
use std::mem::MaybeUninit;
use std::ops::Range;

/// The places that a shuffle of this length goes through, so many at a time, as long as it is to go on.
fn steps<'a>(
    length: usize,
    step: usize,
    go_on: GoOn<'a>,
) -> impl Iterator<Item = Range<usize>> + 'a {
    // Two places can share a draw.
    let step = step.next_multiple_of(2).max(2);
    (1..length)
        .step_by(step)
        .take_while(move |&start| start == 1 || go_on())
        .map(move |start| start..length.min(start + step))
}

pub fn list(source: &Source, list: &Bound<'_, PyList>) -> PyResult<()> {
    source.check_shape(&[])?;
    let mut items = try_collect(list.iter().map(Bound::unbind)).map_err(refusal)?;
    Guard::new(list.py(), source)?.lend(
        Need::new(items.len(), shuffle_draws(items.len())),
        |draws, go_on| {
            for places in steps(items.len(), PART, go_on) {
                shuffle_places(draws.source(), places, |i, j| items.swap(i, j));
            }
            Ok(())
        },
    )?;
    items
        .into_iter()
        .enumerate()
        .try_for_each(|(i, item)| list.set_item(i, item))
}

pub fn permutation(py: Python<'_>, source: &Source, out: &mut [MaybeUninit<u64>]) -> PyResult<()> {
    source.check_shape(&[])?;
    let need = Need::new(out.len(), shuffle_draws(out.len()));
    Guard::new(py, source)?.lend(need, |draws, _| {
        sample::permutation(draws.source(), initialise(out, |_| 0))
    })
}

/// An array as the axis that is shuffled, and the others.
struct Layout {
    first: *mut u8,
    length: usize,
    stride: isize,
    /// Lengths and strides.
    others: Vec<(usize, isize)>,
    /// The bytes that move together.
    run: usize,
    has_objects: bool,
}

// SAFETY: the caller keeps the array alive, and holds the GIL if it has objects.
unsafe impl Sync for Layout {}

impl Layout {
    fn new(array: &Array<'_>, axis: usize) -> PyResult<Self> {
        if array.ndim() == 0 || !has_flags(array, NPY_ARRAY_WRITEABLE) {
            return Err(value_error(
                "array is read-only, or has no axis; give a writable one",
            ));
        }
        let axes = array
            .shape()
            .iter()
            .copied()
            .zip(array.strides().iter().copied());
        let others = axes
            .enumerate()
            .filter(|&(i, _)| i != axis)
            .map(|(_, other)| other)
            .collect();
        let dtype = array.dtype();
        Ok(Self {
            first: data(array),
            length: array.shape()[axis],
            stride: array.strides()[axis],
            others,
            run: dtype.itemsize(),
            has_objects: dtype.has_object(),
        })
    }

    /// What so many lines take. Objects must not move while another thread runs.
    fn need(&self, values: usize, lines: usize) -> Need {
        Need {
            needs_gil: self.has_objects,
            ..Need::new(
                values,
                shuffle_draws(self.length).saturating_mul(lines as u64),
            )
        }
    }

    /// Makes the exchanges that `pairs` asks for, along the axis from `first`.
    ///
    /// # Safety
    /// `first` must be the start of a line of the array, and the places must lie on it.
    #[inline(always)]
    unsafe fn exchange(&self, first: *mut u8, pairs: impl Pairs) {
        let (stride, run) = (self.stride, self.run);
        let at = move |i: usize| first.wrapping_offset(i as isize * stride);
        // SAFETY: both are runs of the array, and long ones that overlap are left alone.
        unsafe {
            match run {
                1 => pairs.each(|i, j| at(i).swap(at(j))),
                4 => pairs.each(|i, j| at(i).cast::<[u8; 4]>().swap(at(j).cast())),
                8 => pairs.each(|i, j| at(i).cast::<[u8; 8]>().swap(at(j).cast())),
                _ => pairs.each(|i, j| {
                    if at(i).addr().abs_diff(at(j).addr()) >= run {
                        std::ptr::swap_nonoverlapping(at(i), at(j), run);
                    }
                }),
            }
        }
    }
}

trait Pairs {
    fn each(self, swap: impl FnMut(usize, usize));
}

impl Pairs for (&mut Draws<'_>, Range<usize>) {
    fn each(self, swap: impl FnMut(usize, usize)) {
        shuffle_places(self.0.source(), self.1, swap);
    }
}

impl Pairs for &[(usize, usize)] {
    fn each(self, mut swap: impl FnMut(usize, usize)) {
        self.iter().for_each(|&(i, j)| swap(i, j));
    }
}

/// Calls `work` with the start of each line, in C order.
fn lines(first: *mut u8, axes: &[(usize, isize)], work: &mut impl FnMut(*mut u8)) {
    match *axes {
        [] => work(first),
        [(length, stride)] => {
            (0..length as isize).for_each(|i| work(first.wrapping_offset(i * stride)))
        }
        [(length, stride), ref inner @ ..] => {
            (0..length as isize).for_each(|i| lines(first.wrapping_offset(i * stride), inner, work))
        }
    }
}

/// Shuffles the first axis.
pub fn array(source: &Source, array: &Array<'_>) -> PyResult<()> {
    source.check_shape(&[])?;
    let (py, mut layout) = (array.py(), Layout::new(array, 0)?);
    layout
        .others
        .sort_by_key(|&(_, stride)| std::cmp::Reverse(stride.unsigned_abs()));
    while let Some((inner, _)) = layout
        .others
        .pop_if(|&mut (length, stride)| stride == layout.run as isize || length == 1)
    {
        layout.run *= inner;
    }
    // Where the axis is not the slowest in memory, each line gets many exchanges in turn.
    let (layout, width) = (&layout, (array.len() / layout.length.max(1)).max(1));
    let by_lines = layout
        .others
        .last()
        .is_some_and(|other| other.1.unsigned_abs() >= layout.stride.unsigned_abs());
    let step = if by_lines {
        (32 * PART / width).min(PART / 64)
    } else {
        PART / width
    };
    Guard::new(py, source)?.lend(layout.need(array.len(), 1), |draws, go_on| {
        for places in steps(layout.length, step, go_on) {
            // SAFETY: those are the lines of the array, and places on its axis.
            unsafe {
                if layout.others.is_empty() {
                    layout.exchange(layout.first, (&mut *draws, places));
                } else if by_lines {
                    let mut pairs = Vec::with_capacity(places.len());
                    shuffle_places(draws.source(), places, |i, j| pairs.push((i, j)));
                    lines(layout.first, &layout.others, &mut |line| {
                        layout.exchange(line, &pairs[..])
                    });
                } else {
                    shuffle_places(draws.source(), places, |i, j| {
                        lines(layout.first, &layout.others, &mut |line| {
                            layout.exchange(line, &[(i, j)][..])
                        })
                    });
                }
            }
        }
        Ok(())
    })
}

/// Shuffles each line along the last axis, in C order.
pub fn runs(source: &Source, array: &Array<'_>) -> PyResult<()> {
    let layout = &Layout::new(array, array.ndim().saturating_sub(1))?;
    source.check_shape(&array.shape()[..array.ndim() - 1])?;
    let need = layout.need(array.len(), array.len() / layout.length.max(1));
    Guard::new(array.py(), source)?.lend(need, |draws, go_on| {
        let (mut unheard, mut is_going) = (0, true);
        lines(layout.first, &layout.others, &mut |line| {
            unheard += layout.length;
            if unheard > PART {
                (unheard, is_going) = (0, go_on());
            }
            for places in steps(if is_going { layout.length } else { 0 }, PART, go_on) {
                // SAFETY: that is a line of the array, and those are places on its axis.
                unsafe { layout.exchange(line, (&mut *draws, places)) };
            }
        });
        Ok(())
    })
}
