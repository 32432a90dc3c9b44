//! The generator's own doubles, floats, words of 64 or 32 bits, and bytes.

use crate::arrays::{Numbers, data};
use crate::errors::{Quick, value_error};
use crate::guard::{Bits, Guard, MANY, Need, Source};
use crate::interpreter::Object;
use mxg::sample::internal::initialise;
use mxg::{unit_f32, unit_f64};
use mxg_catalogue::{Draws, Element, PART, Pace, Work};
use numpy::PyUntypedArrayMethods;
use numpy::npyffi::{NPY_ARRAY_ALIGNED, NPY_ARRAY_WRITEABLE};
use pyo3::ffi;
use pyo3::prelude::*;
use std::mem::MaybeUninit;
use std::ops::Range;

/// The first element of a run.
#[derive(Clone, Copy)]
struct Run(*mut u8, Element);

// SAFETY: threads write ranges of their own.
unsafe impl Send for Run {}
// SAFETY: threads write ranges of their own.
unsafe impl Sync for Run {}

impl Run {
    /// # Safety
    /// These must be aligned elements of the run, which nothing else uses meanwhile.
    #[inline]
    unsafe fn fill(self, bits: &Bits, draws: &mut Draws<'_>, range: Range<usize>) {
        unsafe fn slots<'a, T>(first: *mut u8, range: Range<usize>) -> &'a mut [MaybeUninit<T>] {
            // SAFETY: that is the caller's promise.
            unsafe {
                std::slice::from_raw_parts_mut(
                    first.cast::<MaybeUninit<T>>().add(range.start),
                    range.len(),
                )
            }
        }
        let Self(first, element) = self;
        // SAFETY: each arm has the type of the elements.
        unsafe {
            match (draws, bits, element) {
                (Draws::Generator(rng), _, Element::F64) => {
                    _ = rng.fill_uninit::<f64>(slots(first, range))
                }
                (Draws::Generator(rng), _, Element::F32) => {
                    _ = rng.fill_uninit::<f32>(slots(first, range))
                }
                (Draws::Generator(rng), _, Element::U64) => {
                    _ = rng.fill_uninit::<u64>(slots(first, range))
                }
                (Draws::Generator(rng), _, Element::U32) => {
                    _ = rng.fill_uninit::<u32>(slots(first, range))
                }
                (Draws::Generator(rng), ..) => _ = rng.fill_uninit::<u8>(slots(first, range)),
                (_, Bits::Foreign(bits, _), Element::F64) => {
                    _ = initialise(slots(first, range), |_| bits.next_double())
                }
                (_, Bits::Foreign(bits, _), Element::F32) => {
                    _ = initialise(slots(first, range), |_| unit_f32(bits.next_half()))
                }
                (draws, _, Element::F64) => {
                    _ = initialise(slots(first, range), |_| {
                        unit_f64(draws.source().next_draw())
                    })
                }
                (draws, _, Element::F32) => {
                    _ = initialise(slots(first, range), |_| {
                        unit_f32((draws.source().next_draw() >> 32) as u32)
                    })
                }
                (draws, ..) => {
                    for bytes in slots::<u8>(
                        first,
                        range.start * element.size()..range.end * element.size(),
                    )
                    .chunks_mut(8)
                    {
                        let draw = draws.source().next_draw().to_le_bytes();
                        initialise(bytes, |i| draw[i]);
                    }
                }
            }
        }
    }

    /// # Safety
    /// There must be an aligned run of so many elements.
    #[inline]
    unsafe fn fill_all(
        self,
        py: Python<'_>,
        source: &Source,
        length: usize,
        workers: impl FnOnce() -> PyResult<usize>,
    ) -> PyResult<()> {
        let (bits, size) = (&source.bits, self.1.size());
        let values = if size == 1 {
            length.div_ceil(8)
        } else {
            length
        };
        if values < MANY {
            // SAFETY: that is the caller's promise.
            return Ok(source.brief(py, values, move |draws| unsafe {
                self.fill(bits, draws, 0..length)
            })?);
        }
        let draw = match bits {
            Bits::Ours(core) if values > PART => u128::from(core.get().draw_bits()),
            _ => 64,
        };
        let bits_before = &|count: usize| {
            if size == 4 {
                count as u128 * draw
            } else {
                (8 * count as u128 * size as u128).next_multiple_of(draw)
            }
        };
        let (part, workers) = (
            if size == 1 { 8 * PART } else { PART },
            if values > PART { workers()? } else { 1 },
        );
        let fill = &move |draws: &mut Draws<'_>, range| {
            // SAFETY: no two calls get the same element.
            unsafe { self.fill(bits, draws, range) };
            Ok(())
        };
        let work = Work {
            values: length,
            part,
            least: part,
            bits_before,
            fill,
        };
        let need = Need {
            values,
            bits: bits_before(length),
            needs_gil: false,
        };
        Guard::new(py, source)?.lend(need, |draws, go_on| {
            work.run(draws, Pace { workers, go_on })
        })
    }
}

/// Fills a contiguous array in the order of its memory.
#[inline]
pub fn fill(
    py: Python<'_>,
    source: &Source,
    Numbers(out, element): &Numbers<'_>,
    workers: impl FnOnce() -> PyResult<usize>,
) -> PyResult<()> {
    let is_known = matches!(
        element,
        Element::F64 | Element::F32 | Element::U64 | Element::U32
    );
    if !is_known
        || !out.is_contiguous()
        || !crate::arrays::has_flags(out, NPY_ARRAY_ALIGNED | NPY_ARRAY_WRITEABLE)
    {
        return Err(value_error(
            "out must be a contiguous, writable array of floats or words",
        ));
    }
    // SAFETY: the flags say that these are the array's elements.
    unsafe { Run(data(out), *element).fill_all(py, source, out.len(), workers) }
}

/// A double, or a float.
#[inline(always)]
pub fn one(py: Python<'_>, source: &Source, element: Element) -> Quick<f64> {
    if let (Bits::Ours(_), Element::F64) = (&source.bits, element) {
        return source.single(py, 1, |draws| unit_f64(draws.next_draw()));
    }
    source.brief(py, 1, |draws| {
        let (mut double, mut float) = (0f64, 0f32);
        let first = match element {
            Element::F64 => (&raw mut double).cast(),
            _ => (&raw mut float).cast(),
        };
        // SAFETY: that is one number of this type.
        unsafe { Run(first, element).fill(&source.bits, draws, 0..1) };
        double + f64::from(float)
    })
}

pub fn bytes<'py>(py: Python<'py>, source: &Source, length: isize) -> PyResult<Object<'py>> {
    // SAFETY: the object has room for so many bytes, and Python sees it only once all are written.
    unsafe {
        let bytes = Bound::from_owned_ptr_or_err(
            py,
            ffi::PyBytes_FromStringAndSize(std::ptr::null(), length),
        )?;
        Run(ffi::PyBytes_AsString(bytes.as_ptr()).cast(), Element::U8).fill_all(
            py,
            source,
            length as usize,
            || Ok(1),
        )?;
        Ok(bytes)
    }
}
