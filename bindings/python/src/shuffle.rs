//! Shuffles in place, of lists and of arrays of any layout.

use crate::arrays::{Array, CHUNK, data, has_flags};
use crate::source::{Draws, Locked};
use crate::value_error;
use mxg::sample::{shuffle, shuffle_places};
use numpy::npyffi::NPY_ARRAY_WRITEABLE;
use numpy::{PyArrayDescrMethods, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::PyList;
use std::ops::Range;

pub fn list(bits: &Locked, list: &Bound<'_, PyList>) -> PyResult<()> {
    let mut items: Vec<Py<PyAny>> = list.iter().map(Bound::unbind).collect();
    bits.with(list.py(), items.len(), |draws| shuffle(draws, &mut items))?;
    items
        .into_iter()
        .enumerate()
        .try_for_each(|(i, item)| list.set_item(i, item))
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

    /// What decides whether the GIL is released. Objects must not move while another thread runs.
    fn weight(&self, values: usize) -> usize {
        if self.has_objects { 0 } else { values }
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
        shuffle_places(self.0, self.1, swap);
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
pub fn array(bits: &Locked, array: &Array<'_>) -> PyResult<()> {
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
    // An even number of places at a time, and few enough for signals to be heard.
    let step = if by_lines {
        (32 * CHUNK / width).min(CHUNK / 64)
    } else {
        CHUNK / width
    }
    .next_multiple_of(2)
    .max(2);
    let work = || {
        for start in (1..layout.length).step_by(step) {
            let places = start..layout.length.min(start + step);
            // SAFETY: those are the lines of the array, and places on its axis.
            bits.with(py, layout.weight(places.len() * width), |draws| unsafe {
                if layout.others.is_empty() {
                    layout.exchange(layout.first, (draws, places));
                } else if by_lines {
                    let mut pairs = Vec::with_capacity(places.len());
                    shuffle_places(draws, places, |i, j| pairs.push((i, j)));
                    lines(layout.first, &layout.others, &mut |line| {
                        layout.exchange(line, &pairs[..])
                    });
                } else {
                    shuffle_places(draws, places, |i, j| {
                        lines(layout.first, &layout.others, &mut |line| {
                            layout.exchange(line, &[(i, j)][..])
                        })
                    });
                }
            })?;
            if start + step < layout.length {
                py.check_signals()?;
            }
        }
        Ok(())
    };
    bits.lock.get().hold(py, work)?
}

/// Shuffles each line along the last axis, in C order.
pub fn runs(bits: &Locked, array: &Array<'_>) -> PyResult<()> {
    let layout = &Layout::new(array, array.ndim().saturating_sub(1))?;
    bits.with(array.py(), layout.weight(array.len()), |draws| {
        // SAFETY: those are the lines of the array, and places on its axis.
        lines(layout.first, &layout.others, &mut |line| unsafe {
            layout.exchange(line, (&mut *draws, 1..layout.length))
        });
    })
}
