//! NumPy's arrays and numbers as the arguments and destinations of the catalogue.

use crate::errors::{Quick, value_error};
use crate::interpreter::{Object, convert};
use mxg_catalogue::{Argument, Destination, Element, Layout, with_type};
use numpy::npyffi::{
    self, NPY_ARRAY_ALIGNED, NPY_ARRAY_C_CONTIGUOUS, NPY_ARRAY_WRITEABLE, NpyTypes,
};
use numpy::{
    PY_ARRAY_API, PyArrayDescr, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods,
};
use pyo3::exceptions::PyTypeError;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyTuple};
use std::ptr::null_mut;

pub type Array<'py> = Bound<'py, PyUntypedArray>;
pub type Shape = smallvec::SmallVec<[usize; 4]>;

pub fn element_of(dtype: &Bound<'_, PyArrayDescr>) -> Option<Element> {
    let element = match (dtype.kind(), dtype.itemsize()) {
        (b'f', 8) => Element::F64,
        (b'f', 4) => Element::F32,
        (b'i', 8) => Element::I64,
        (b'u', 8) => Element::U64,
        (b'i', 4) => Element::I32,
        (b'u', 4) => Element::U32,
        (b'i', 2) => Element::I16,
        (b'u', 2) => Element::U16,
        (b'i', 1) => Element::I8,
        (b'u', 1) => Element::U8,
        (b'b', 1) => Element::Bool,
        _ => return None,
    };
    (dtype.is_native_byteorder() != Some(false)).then_some(element)
}

pub fn dtype_of(py: Python<'_>, element: Element) -> Bound<'_, PyArrayDescr> {
    with_type!(element, bool, |T| numpy::dtype::<T>(py))
}

/// A new array, whose elements may be anything.
#[inline]
pub fn empty<'py>(py: Python<'py>, element: Element, shape: &[usize]) -> Quick<Array<'py>> {
    // SAFETY: NumPy takes over the reference to the type, and refuses a shape that is too large.
    unsafe {
        let (class, dtype) = (
            npyffi::get_type_object(py, NpyTypes::PyArray_Type),
            dtype_of(py, element).into_dtype_ptr(),
        );
        let lengths = shape.as_ptr().cast_mut().cast();
        let array = PY_ARRAY_API.PyArray_NewFromDescr(
            py,
            class,
            dtype,
            shape.len() as i32,
            lengths,
            null_mut(),
            null_mut(),
            0,
            null_mut(),
        );
        Ok(Bound::from_owned_ptr_or_err(py, array)?.cast_into_unchecked())
    }
}

/// One of NumPy's integers.
pub fn scalar(py: Python<'_>, element: Element, value: u64) -> PyResult<Object<'_>> {
    let dtype = dtype_of(py, element);
    // SAFETY: NumPy copies one element of this type from the address.
    #[allow(clippy::unnecessary_cast)]
    unsafe {
        let scalar = with_type!(element, u8, |T| PY_ARRAY_API.PyArray_Scalar(
            py,
            std::ptr::from_mut(&mut (value as T)).cast(),
            dtype.as_ptr().cast(),
            null_mut()
        ));
        Bound::from_owned_ptr_or_err(py, scalar)
    }
}

pub fn has_flags(array: &Array<'_>, flags: i32) -> bool {
    // SAFETY: the pointer is that of a live array.
    unsafe { (*array.as_array_ptr()).fields.flags & flags == flags }
}

pub fn data(array: &Array<'_>) -> *mut u8 {
    // SAFETY: the pointer is that of a live array.
    unsafe { (*array.as_array_ptr()).fields.data.cast() }
}

/// An array whose elements the catalogue can read.
#[derive(Clone)]
pub struct Numbers<'py>(pub Array<'py>, pub Element);

impl<'py> Numbers<'py> {
    #[inline]
    pub fn of(object: &Object<'py>) -> Option<Self> {
        let array = object.cast::<PyUntypedArray>().ok()?;
        Some(Self(array.clone(), element_of(&array.dtype())?))
    }

    /// One that the package's own Python code has made.
    pub fn expected(object: &Object<'py>) -> PyResult<Self> {
        Self::of(object).ok_or_else(|| PyTypeError::new_err("an array of numbers was expected"))
    }

    /// Its elements in the order of a shape that it broadcasts to. Threads that write to them
    /// meanwhile race, as with NumPy.
    pub fn spread(&self, shape: &[usize]) -> Argument<'_> {
        assert!(broadcasts_to(self.0.shape(), shape));
        let own = self
            .0
            .shape()
            .iter()
            .zip(self.0.strides())
            .rev()
            .map(|(&length, &stride)| if length == 1 { 0 } else { stride });
        let layout = Layout::new(
            data(&self.0),
            shape
                .iter()
                .rev()
                .copied()
                .zip(own.chain(std::iter::repeat(0))),
        );
        // SAFETY: those are elements of the array, which is kept alive.
        unsafe { Argument::array(layout, self.1) }
    }

    /// Its own elements, in rows along its last axis.
    pub fn argument(&self) -> Argument<'_> {
        self.spread(self.0.shape())
            .in_rows(self.0.shape().last().copied().unwrap_or(1))
    }

    /// Its elements, unless they are read-only or not one run in C order.
    #[inline(always)]
    pub fn with_run<T>(&self, work: impl FnOnce(&mut Destination<'_>) -> T) -> Option<T> {
        has_flags(&self.0, NPY_ARRAY_WRITEABLE | NPY_ARRAY_C_CONTIGUOUS).then(|| {
            let axis = (self.0.len(), self.1.size() as isize);
            // SAFETY: those are the elements of a writable array, which is kept alive.
            work(&mut unsafe { Destination::new(Layout::new(data(&self.0), [axis]), self.1) })
        })
    }

    /// Its elements in C order, or else in the order of a contiguous array's memory.
    pub fn destination(&self, in_memory_order: bool) -> PyResult<Destination<'_>> {
        if !has_flags(&self.0, NPY_ARRAY_WRITEABLE) {
            return Err(value_error("out is read-only; give a writable array"));
        }
        let layout =
            if self.0.is_c_contiguous() || in_memory_order && self.0.is_fortran_contiguous() {
                Layout::new(data(&self.0), [(self.0.len(), self.1.size() as isize)])
            } else {
                Layout::new(
                    data(&self.0),
                    self.0
                        .shape()
                        .iter()
                        .copied()
                        .zip(self.0.strides().iter().copied())
                        .rev(),
                )
            };
        // SAFETY: those are the elements of a writable array, which is kept alive.
        Ok(unsafe { Destination::new(layout, self.1) })
    }
}

/// A shape as Python writes it.
pub fn tuple(shape: &[usize]) -> String {
    let lengths: Vec<_> = shape.iter().map(usize::to_string).collect();
    format!(
        "({}{})",
        lengths.join(", "),
        if shape.len() == 1 { "," } else { "" }
    )
}

pub fn broadcasts_to(own: &[usize], shape: &[usize]) -> bool {
    own.len() <= shape.len()
        && own
            .iter()
            .rev()
            .zip(shape.iter().rev())
            .all(|(&own, &length)| own == 1 || own == length)
}

/// Widens a shape so that another broadcasts to it too.
pub fn broadcast(shape: &mut Shape, other: &[usize]) -> PyResult<()> {
    let before = shape.clone();
    shape.insert_from_slice(0, &other[..other.len().saturating_sub(before.len())]);
    for (length, &other) in shape.iter_mut().rev().zip(other.iter().rev()) {
        *length = if *length == 1 { other } else { *length };
    }
    match broadcasts_to(other, shape) {
        true => Ok(()),
        false => Err(value_error(format_args!(
            "shape mismatch: objects of the shapes {} and {} cannot be broadcast to a single shape",
            tuple(&before),
            tuple(other)
        ))),
    }
}

/// The result of a call of Python's C interface, unless that failed.
#[inline]
fn unless_failed<T: PartialEq>(_: Python<'_>, value: T, failure: T) -> Option<T> {
    // SAFETY: this thread has the GIL.
    unsafe {
        if value != failure || ffi::PyErr_Occurred().is_null() {
            return Some(value);
        }
        ffi::PyErr_Clear();
    }
    None
}

#[inline]
fn is_a(object: &Object<'_>, class: NpyTypes) -> bool {
    // SAFETY: both are live types.
    unsafe {
        ffi::PyType_IsSubtype(
            object.get_type_ptr(),
            npyffi::get_type_object(object.py(), class),
        ) != 0
    }
}

/// A number of Python's or NumPy's, if a double can hold it.
#[inline]
pub fn real(object: &Object<'_>) -> Option<f64> {
    let is_own = object.is_exact_instance_of::<PyFloat>() || object.is_exact_instance_of::<PyInt>();
    (is_own
        || is_a(object, NpyTypes::PyFloatingArrType_Type)
        || is_a(object, NpyTypes::PyIntegerArrType_Type))
    .then(|| {
        unless_failed(
            object.py(),
            // SAFETY: the object is alive.
            unsafe { ffi::PyFloat_AsDouble(object.as_ptr()) },
            -1.0,
        )
    })?
}

/// An integer of Python's or NumPy's, if it fits.
#[inline]
pub fn index(object: &Object<'_>) -> Option<i64> {
    (object.is_exact_instance_of::<PyInt>() || is_a(object, NpyTypes::PyIntegerArrType_Type)).then(
        || {
            unless_failed(
                object.py(),
                // SAFETY: the object is alive.
                unsafe { ffi::PyLong_AsLongLong(object.as_ptr()) },
                -1,
            )
        },
    )?
}

/// The same, or a float that is one.
#[inline]
pub fn whole(object: &Object<'_>) -> Option<i64> {
    let is_float = object.is_exact_instance_of::<PyFloat>();
    (!is_float).then(|| index(object)).flatten().or_else(|| {
        real(object)
            .filter(|&x| x.abs() < 9e18 && x as i64 as f64 == x)
            .map(|x| x as i64)
    })
}

/// Reads a size into an empty shape, or gives the error that NumPy gives for it.
#[inline(always)]
pub fn read_shape(size: &Object<'_>, shape: &mut Shape) -> Quick<()> {
    let mut push = |object: &Object<'_>| {
        index(object)
            .and_then(|length| usize::try_from(length).ok())
            .map(|length| shape.push(length))
    };
    let usual = match size.cast_exact::<PyTuple>() {
        Ok(tuple) => tuple.iter_borrowed().try_for_each(|item| push(&item)),
        Err(_) => push(size),
    };
    if usual.is_none() {
        *shape = convert(size.py(), "shape_of", (size,))?
            .extract::<Vec<usize>>()?
            .into();
    }
    Ok(())
}

/// `out`, if it passes NumPy's rules.
pub fn checked_out<'py>(
    out: &Object<'py>,
    dtype: &Bound<'py, PyArrayDescr>,
    size: Option<&[usize]>,
    any_order: bool,
) -> PyResult<Array<'py>> {
    let Ok(array) = out.cast::<PyUntypedArray>() else {
        return Err(PyTypeError::new_err(format!(
            "out is a {}; give a NumPy array",
            out.get_type().name()?
        )));
    };
    let (own, is_run) = (
        array.dtype(),
        array.is_c_contiguous() || any_order && array.is_fortran_contiguous(),
    );
    if !is_run
        || !has_flags(array, NPY_ARRAY_ALIGNED | NPY_ARRAY_WRITEABLE)
        || own.is_native_byteorder() == Some(false)
    {
        let order = if any_order {
            "contiguous"
        } else {
            "C-contiguous"
        };
        return Err(value_error(format_args!(
            "Supplied output array must be {order}, writable, aligned, and in machine byte-order"
        )));
    }
    if !own.is_equiv_to(dtype) {
        let [wanted, own] = [dtype, &own].map(|dtype| convert(out.py(), "text_of", (dtype,)));
        return Err(PyTypeError::new_err(format!(
            "Supplied output array has the wrong type. Expected {}, got {}",
            wanted?, own?
        )));
    }
    match size {
        Some(shape) if shape != array.shape() => {
            Err(value_error("size must match out.shape when used together"))
        }
        _ => Ok(array.clone()),
    }
}

/// The same for the package's Python code.
#[pyfunction(name = "checked_out")]
pub fn checked_out_of<'py>(
    out: &Object<'py>,
    dtype: &Bound<'py, PyArrayDescr>,
    shape: Option<Vec<usize>>,
) -> PyResult<Array<'py>> {
    checked_out(out, dtype, shape.as_deref(), false)
}
