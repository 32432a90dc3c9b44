//! Single numbers of Python's or NumPy's. Any other object gives `None`.

use crate::errors::Quick;
use crate::interpreter::{CONVERT, Object};
use mxg::sample::internal::try_vec;
use mxg_catalogue::ValueType;
use numpy::npyffi::{NpyTypes, get_type_object};
use pyo3::ffi::{self, PyObject};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyList};

/// Reads a number with a function of Python's C interface, which gives -1 if it fails.
#[inline(always)]
fn read<T: PartialEq + From<i8>>(
    object: &Object<'_>,
    function: unsafe extern "C" fn(*mut PyObject) -> T,
) -> Option<T> {
    // SAFETY: the object is alive, and this thread has the GIL.
    unsafe {
        let value = function(object.as_ptr());
        if value != T::from(-1) || ffi::PyErr_Occurred().is_null() {
            return Some(value);
        }
        ffi::PyErr_Clear();
    }
    None
}

#[inline(always)]
fn is_a(object: &Object<'_>, class: NpyTypes) -> bool {
    // SAFETY: both are live types.
    unsafe {
        ffi::PyType_IsSubtype(object.get_type_ptr(), get_type_object(object.py(), class)) != 0
    }
}

#[inline(always)]
pub fn real(object: &Object<'_>) -> Option<f64> {
    let is_real = object.is_exact_instance_of::<PyFloat>()
        || object.is_exact_instance_of::<PyInt>()
        || is_a(object, NpyTypes::PyFloatingArrType_Type)
        || is_a(object, NpyTypes::PyIntegerArrType_Type);
    is_real.then(|| read(object, ffi::PyFloat_AsDouble))?
}

#[inline(always)]
pub fn index(object: &Object<'_>) -> Option<i64> {
    let is_integer = object.is_exact_instance_of::<PyInt>()
        || !object.is_exact_instance_of::<PyFloat>()
            && is_a(object, NpyTypes::PyIntegerArrType_Type);
    is_integer.then(|| read(object, ffi::PyLong_AsLongLong))?
}

/// An integer, or a float that is one.
#[inline(always)]
pub fn whole(object: &Object<'_>) -> Option<i64> {
    let is_whole = |&x: &f64| x.abs() < 9e18 && x as i64 as f64 == x;
    index(object).or_else(|| real(object).filter(is_whole).map(|x| x as i64))
}

/// The word of a parameter of this type.
#[inline(always)]
pub fn word(object: &Object<'_>, wanted: ValueType) -> Option<u64> {
    match wanted {
        ValueType::Real => real(object).map(f64::to_bits),
        _ => whole(object).map(|count| count as u64),
    }
}

/// The numbers of a list, whatever their types.
pub fn reals(list: &Bound<'_, PyList>) -> Quick<Vec<f64>> {
    let mut values = try_vec(list.len(), 0.0)?;
    for (value, item) in values.iter_mut().zip(list) {
        // `real` would make a float object of each integer.
        let small = index(&item).and_then(|number| i32::try_from(number).ok());
        *value = match small.map(f64::from).or_else(|| real(&item)) {
            Some(number) => number,
            None => CONVERT.call(list.py(), "float_of", (item,))?.extract()?,
        };
    }
    Ok(values)
}
