//! Choices without replacement, and those of Python's own sequences.

use crate::arrays::{Numbers, data};
use crate::errors::{refusal, value_error};
use crate::guard::{Guard, Need, Source};
use crate::interpreter::{Object, convert};
use crate::tables::floats;
use mxg::sample::internal::{choose_weighted_while, choose_while, initialise, try_vec};
use mxg::sample::{Integers, Sampler, Weighted};
use mxg_catalogue::{Element, PART, choice_draws, in_default_mode};
use numpy::PyUntypedArrayMethods;
use pyo3::exceptions::PyIndexError;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyRange, PyString, PyTuple};
use std::mem::MaybeUninit;

/// The elements of a contiguous array of int64, to be written.
pub fn words<'a>(out: &'a mut Numbers<'_>) -> PyResult<&'a mut [MaybeUninit<u64>]> {
    if out.destination(false)?.len() == 0 {
        return Ok(&mut []);
    }
    if out.1 != Element::I64 || !out.0.is_c_contiguous() || !data(&out.0).cast::<u64>().is_aligned()
    {
        return Err(value_error("out must be a contiguous array of int64"));
    }
    // SAFETY: these are the array's elements. Threads that use them meanwhile race, as with NumPy.
    Ok(unsafe { std::slice::from_raw_parts_mut(data(&out.0).cast(), out.0.len()) })
}

/// Distinct integers below n, in proportion to their weights if there are any.
fn distinct(
    py: Python<'_>,
    source: &Source,
    n: u64,
    weights: Option<&[f64]>,
    out: &mut [MaybeUninit<u64>],
) -> PyResult<()> {
    source.check_shape(&[])?;
    // A pick takes as long as many values of a fill.
    let need = Need::new(
        weights
            .map_or(0, <[f64]>::len)
            .max(out.len().saturating_mul(4)),
        choice_draws(out.len(), n, weights.is_some()),
    );
    Guard::new(py, source)?.lend(need, |draws, go_on| {
        for part in out.chunks_mut(PART) {
            initialise(part, |_| 0);
            if part.len() == PART && !go_on() {
                return Ok(());
            }
        }
        // SAFETY: every word was just written.
        let out = unsafe { &mut *(std::ptr::from_mut(out) as *mut [u64]) };
        match weights {
            Some(weights) => {
                in_default_mode(|| choose_weighted_while(draws.source(), weights, out, go_on))
            }
            None => choose_while(draws.source(), n, out, go_on),
        }
    })
}

pub fn choose(
    source: &Source,
    n: u64,
    weights: Option<&Object<'_>>,
    out: &Object<'_>,
) -> PyResult<()> {
    let (weights, out) = (
        weights.map(Numbers::expected).transpose()?,
        Numbers::expected(out)?,
    );
    let weights = weights.as_ref().map(Numbers::argument);
    let apart = |weights: mxg_catalogue::Argument<'_>| {
        out.destination(false)
            .is_ok_and(|out| !out.overlaps(&weights))
    };
    let weights = weights
        .map(|weights| {
            if apart(weights.clone()) {
                weights
            } else {
                weights.to_be_copied()
            }
            .to_reals()
        })
        .transpose()
        .map_err(refusal)?;
    distinct(
        out.0.py(),
        source,
        n,
        weights.as_deref(),
        words(&mut out.clone())?,
    )
}

fn items_at<'py>(items: &Object<'py>, indices: &[u64]) -> PyResult<Object<'py>> {
    let py = items.py();
    let is_built_in = items.is_exact_instance_of::<PyList>()
        || items.is_exact_instance_of::<PyTuple>()
        || items.is_exact_instance_of::<PyString>()
        || items.is_exact_instance_of::<PyRange>();
    // SAFETY: the list has a place for each item, and takes over the reference to it.
    unsafe {
        let list = Bound::from_owned_ptr_or_err(py, ffi::PyList_New(indices.len() as isize))?;
        for (place, &index) in indices.iter().enumerate() {
            let item = if is_built_in {
                ffi::PySequence_GetItem(items.as_ptr(), index as isize)
            } else {
                ffi::PyLong_FromUnsignedLongLong(index)
            };
            ffi::PyList_SetItem(
                list.as_ptr(),
                place as isize,
                Bound::from_owned_ptr_or_err(py, item)?.into_ptr(),
            );
        }
        if is_built_in {
            Ok(list)
        } else {
            convert(py, "items_at", (items, list))
        }
    }
}

/// A list of so many items of a sequence of this length, with replacement.
pub fn picks<'py>(
    source: &Source,
    items: &Object<'py>,
    length: usize,
    count: usize,
    weights: Option<&Bound<'py, PyList>>,
) -> PyResult<Object<'py>> {
    let (mut indices, weights) = (
        try_vec(count, 0).map_err(refusal)?,
        weights.map(floats).transpose()?,
    );
    if weights
        .as_ref()
        .is_some_and(|weights| weights.len() != length)
    {
        return Err(value_error(
            "The number of weights does not match the population",
        ));
    }
    let table = weights
        .map(|weights| in_default_mode(|| Weighted::for_values("choices", &weights, count)))
        .transpose()
        .map_err(refusal)?;
    if count > 0 {
        let range = Integers::new(0..length as u64)
            .map_err(|_| PyIndexError::new_err("Cannot choose from an empty sequence"))?;
        let need = Need::new(
            count,
            count as u64
                * if table.is_some() {
                    1
                } else {
                    range.draws_per_value() as u64
                },
        );
        Guard::new(items.py(), source)?.lend(need, |draws, go_on| {
            for part in indices
                .chunks_mut(PART)
                .take_while(|_| count <= PART || go_on())
            {
                match &table {
                    Some(table) => part.fill_with(|| table.draw(draws.source()) as u64),
                    None => range.fill(draws.source(), part),
                }
            }
            Ok(())
        })?;
    }
    items_at(items, &indices)
}

/// The same without replacement.
pub fn sample<'py>(
    source: &Source,
    items: &Object<'py>,
    length: u64,
    count: usize,
) -> PyResult<Object<'py>> {
    let mut indices = try_vec(count, 0u64).map_err(refusal)?;
    // SAFETY: only words are written to it.
    distinct(items.py(), source, length, None, unsafe {
        &mut *(std::ptr::from_mut(&mut indices[..]) as *mut [MaybeUninit<u64>])
    })?;
    items_at(items, &indices)
}
