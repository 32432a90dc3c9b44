//! Shuffles in place, of lists and arrays.

use crate::arrays::{Array, Numbers, data, has_flags};
use crate::errors::{Quick, ensure};
use crate::guard::Guard;
use crate::source::Source;
use mxg::sample::internal::try_collect;
use mxg_catalogue::{Element, Shuffle};
use numpy::npyffi::NPY_ARRAY_WRITEABLE;
use numpy::{PyArrayDescrMethods, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::PyList;

#[pyfunction]
pub fn shuffle_list(source: &Source, list: &Bound<'_, PyList>) -> Quick<()> {
    source.check_single()?;
    let mut items = try_collect(list.iter().map(Bound::unbind))?;
    source.run(list.py(), &mut Shuffle::of(&mut items))?;
    let mut items = items.into_iter().enumerate();
    Ok(items.try_for_each(|(i, item)| list.set_item(i, item))?)
}

/// Shuffles along an axis: each line on its own, or all in one order.
#[pyfunction]
pub fn shuffle_array(
    source: &Source,
    array: &Array<'_>,
    axis: usize,
    each_line: bool,
) -> Quick<()> {
    let (py, dtype) = (array.py(), array.dtype());
    let is_fit = axis < array.ndim() && has_flags(array, NPY_ARRAY_WRITEABLE);
    ensure!(is_fit, "array is read-only; give a writable one");
    let at = |i: usize| (array.shape()[i], array.strides()[i]);
    let others = Vec::from_iter((0..axis).chain(axis + 1..array.ndim()).map(at));
    let lines = others.iter().filter(|_| each_line);
    source.result(Some(&Vec::from_iter(lines.map(|other| other.0))), &[])?;
    // SAFETY: those are the axes of a writable array, which is kept alive.
    let task = unsafe { Shuffle::each_line(data(array), dtype.itemsize(), at(axis), others) };
    let task = &mut if each_line { task } else { task.in_one_order() };
    match dtype.has_object() {
        true => Guard::new(py, source)?.run(task, true),
        false => source.run(py, task),
    }
}

/// A new array of the integers below a count, shuffled. It cannot be interrupted.
#[pyfunction]
pub fn permutation<'py>(py: Python<'py>, source: &Source, count: usize) -> Quick<Array<'py>> {
    source.check_single()?;
    let mut out = Numbers::empty(py, Element::I64, &[count])?;
    source.run(py, &mut mxg_catalogue::permutation(out.words()))?;
    Ok(out.0)
}
