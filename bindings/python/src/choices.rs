//! Choices without replacement, and those of Python's own sequences.

use crate::arrays::Numbers;
use crate::errors::{Quick, ensure};
use crate::interpreter::{CONVERT, Object, owned};
use crate::numbers::reals;
use crate::source::Source;
use mxg::sample::internal::try_vec;
use mxg_catalogue::choice;
use pyo3::exceptions::PyIndexError;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyRange, PyString, PyTuple};

/// Distinct integers below n, in proportion to their weights if there are any. Those must lie apart.
#[pyfunction]
pub fn choose(
    source: &Source,
    n: u64,
    weights: Option<Numbers<'_>>,
    mut out: Numbers<'_>,
) -> Quick<()> {
    source.check_single()?;
    let weights = weights.as_ref().map(|array| array.argument().to_reals());
    let (py, weights) = (out.0.py(), weights.transpose()?);
    // SAFETY: Python has made the array, so it holds some words or other.
    let out = unsafe { &mut *(std::ptr::from_mut(out.words()) as *mut [u64]) };
    source.run(py, &mut choice(n, weights.as_deref(), out))
}

/// Whether its items can be read without running Python code.
#[inline]
pub fn is_built_in(items: &Object<'_>) -> bool {
    items.is_exact_instance_of::<PyList>()
        || items.is_exact_instance_of::<PyTuple>()
        || items.is_exact_instance_of::<PyString>()
        || items.is_exact_instance_of::<PyRange>()
}

#[inline]
pub fn item_at<'py>(items: &Object<'py>, index: u64) -> Quick<Object<'py>> {
    let (py, items) = (items.py(), items.as_ptr());
    // SAFETY: the sequence is alive.
    unsafe { owned(py, ffi::PySequence_GetItem(items, index as isize)) }
}

fn items_at<'py>(items: &Object<'py>, indices: &[u64]) -> Quick<Object<'py>> {
    let (py, is_built_in) = (items.py(), is_built_in(items));
    // SAFETY: the list has a place for each item, and takes over the reference to it.
    unsafe {
        let list = owned(py, ffi::PyList_New(indices.len() as isize))?;
        for (place, &index) in (0..).zip(indices) {
            let item = match is_built_in {
                true => item_at(items, index)?,
                false => owned(py, ffi::PyLong_FromUnsignedLongLong(index))?,
            };
            ffi::PyList_SetItem(list.as_ptr(), place, item.into_ptr());
        }
        match is_built_in {
            true => Ok(list),
            false => CONVERT.call(py, "items_at", (items, list)),
        }
    }
}

/// A list of k items of a sequence of length n, with replacement.
#[pyfunction]
pub fn picks<'py>(
    source: &Source,
    items: &Object<'py>,
    n: u64,
    k: usize,
    weights: Option<&Bound<'py, PyList>>,
) -> Quick<Object<'py>> {
    let (mut indices, weights) = (try_vec(k, 0)?, weights.map(reals).transpose()?);
    let fit = weights.as_ref().is_none_or(|all| all.len() as u64 == n);
    ensure!(fit, "The number of weights does not match the population");
    let mut task = mxg_catalogue::picks(n, weights.as_deref(), &mut indices)?;
    if n == 0 && k > 0 {
        return Err(PyIndexError::new_err("Cannot choose from an empty sequence").into());
    }
    source.run(items.py(), &mut task)?;
    drop(task);
    items_at(items, &indices)
}

/// The same without replacement.
#[pyfunction]
pub fn sample<'py>(source: &Source, items: &Object<'py>, n: u64, k: usize) -> Quick<Object<'py>> {
    let mut indices = try_vec(k, 0)?;
    source.run(items.py(), &mut choice(n, None, &mut indices))?;
    items_at(items, &indices)
}
