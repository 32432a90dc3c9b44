//! NumPy's arrays as the arguments and destinations of the catalogue.

use crate::errors::{Quick, ensure};
use crate::interpreter::{CONVERT, Object, owned};
use mxg_catalogue::{Argument, Destination, Element, Layout, with_type};
use numpy::npyffi::{NPY_ARRAY_ALIGNED, NPY_ARRAY_WRITEABLE};
use numpy::{
    PY_ARRAY_API, PyArrayDescr, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods,
};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

pub type Array<'py> = Bound<'py, PyUntypedArray>;
pub type Dtype<'py> = Bound<'py, PyArrayDescr>;

#[inline]
pub fn element_of(dtype: &Dtype<'_>) -> Option<Element> {
    use Element::*;
    let by_size = match dtype.kind() {
        b'f' => [None, None, Some(F32), Some(F64)],
        b'i' => [I8, I16, I32, I64].map(Some),
        b'u' => [U8, U16, U32, U64].map(Some),
        b'b' => [Some(Bool); 4],
        _ => return None,
    };
    let element = *by_size.get(dtype.itemsize().trailing_zeros() as usize)?;
    let is_native = dtype.is_native_byteorder() != Some(false);
    element.filter(|element| is_native && element.size() == dtype.itemsize())
}

#[inline(always)]
pub fn dtype_of(py: Python<'_>, element: Element) -> &Dtype<'_> {
    static DTYPES: PyOnceLock<[Py<PyArrayDescr>; 11]> = PyOnceLock::new();
    let new = |element| with_type!(element, bool, |T| numpy::dtype::<T>(py)).unbind();
    DTYPES.get_or_init(py, || Element::ALL.map(new))[element as usize].bind(py)
}

/// One of NumPy's integers.
#[inline]
pub fn scalar(py: Python<'_>, element: Element, mut word: u64) -> Quick<Object<'_>> {
    let unused = usize::from(cfg!(target_endian = "big")) * (8 - element.size());
    let (api, dtype) = (&PY_ARRAY_API, dtype_of(py, element).as_dtype_ptr());
    let first = (&raw mut word).wrapping_byte_add(unused).cast();
    // SAFETY: NumPy copies one element of this type from the low bytes of the word.
    unsafe { owned(py, api.PyArray_Scalar(py, first, dtype, null_mut())) }
}

#[inline]
pub fn has_flags(array: &Array<'_>, flags: i32) -> bool {
    // SAFETY: the pointer is that of a live array.
    unsafe { (*array.as_array_ptr()).fields.flags & flags == flags }
}

#[inline]
pub fn data(array: &Array<'_>) -> *mut u8 {
    // SAFETY: the pointer is that of a live array.
    unsafe { (*array.as_array_ptr()).fields.data.cast() }
}

/// An array whose elements the catalogue knows. Threads that write to it meanwhile race, as with NumPy.
#[derive(Clone)]
pub struct Numbers<'py>(pub Array<'py>, pub Element);

impl<'py> FromPyObject<'_, 'py> for Numbers<'py> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Self::of(&object).ok_or_else(|| PyTypeError::new_err("an array of numbers was expected"))
    }
}

impl<'py> Numbers<'py> {
    #[inline]
    pub fn of(object: &Object<'py>) -> Option<Self> {
        let array = object.cast::<PyUntypedArray>().ok()?;
        Some(Self(array.clone(), element_of(&array.dtype())?))
    }

    /// A new array, whose elements may be anything.
    #[inline(always)]
    pub fn empty(py: Python<'py>, element: Element, shape: &[usize]) -> Quick<Self> {
        let (api, dtype) = (&PY_ARRAY_API, dtype_of(py, element).clone());
        let (axes, shape) = (shape.len() as i32, shape.as_ptr().cast_mut().cast());
        // SAFETY: NumPy takes over the reference to the type, and refuses a shape that is too large.
        unsafe {
            let new = api.PyArray_Empty(py, axes, shape, dtype.into_dtype_ptr(), 0);
            Ok(Self(owned(py, new)?.cast_into_unchecked(), element))
        }
    }

    fn layout(&self, shape: &[usize]) -> Layout {
        Layout::spread(data(&self.0), self.0.shape(), self.0.strides(), shape)
    }

    /// Its elements in the order of a shape that it broadcasts to.
    pub fn spread(&self, shape: &[usize]) -> Argument<'_> {
        // SAFETY: those are elements of the array, which is kept alive.
        unsafe { Argument::array(self.layout(shape), self.1) }
    }

    /// Its own elements, in rows along its last axis.
    pub fn argument(&self) -> Argument<'_> {
        let shape = self.0.shape();
        self.spread(shape).in_rows(*shape.last().unwrap_or(&1))
    }

    /// Its elements in C order; or as they lie, if they are contiguous and any order will do.
    #[inline(always)]
    pub fn destination(&self, any_order: bool) -> Destination<'_> {
        let (array, axis) = (&self.0, (self.0.len(), self.1.size() as isize));
        assert!(has_flags(array, NPY_ARRAY_WRITEABLE));
        // SAFETY: those are the elements of a writable array, which is kept alive.
        unsafe {
            match array.is_c_contiguous() || any_order && array.is_fortran_contiguous() {
                true => Destination::new(Layout::new(data(array), [axis]), self.1),
                false => Destination::new(self.layout(array.shape()), self.1),
            }
        }
    }

    /// The elements of a contiguous array of 64 bits, to be written.
    pub fn words(&mut self) -> &mut [MaybeUninit<u64>] {
        let is_run = self.0.is_c_contiguous() && self.1.size() == 8;
        assert!(is_run && has_flags(&self.0, NPY_ARRAY_ALIGNED | NPY_ARRAY_WRITEABLE));
        match (data(&self.0).cast(), self.0.len()) {
            (_, 0) => &mut [],
            // SAFETY: the flags say that these are the array's elements.
            (first, length) => unsafe { std::slice::from_raw_parts_mut(first, length) },
        }
    }
}

/// `out`, if it passes NumPy's rules.
#[pyfunction]
#[pyo3(signature = (out, dtype, shape, any_order=false))]
pub fn checked_out<'py>(
    out: &Object<'py>,
    dtype: &Dtype<'py>,
    shape: Option<Vec<usize>>,
    any_order: bool,
) -> Quick<Array<'py>> {
    let Ok(array) = out.cast::<PyUntypedArray>() else {
        let text = format!("out is a {}; give a NumPy array", out.get_type().name()?);
        return Err(PyTypeError::new_err(text).into());
    };
    let (own, order) = (array.dtype(), if any_order { "" } else { "C-" });
    ensure!(
        (array.is_c_contiguous() || any_order && array.is_fortran_contiguous())
            && has_flags(array, NPY_ARRAY_ALIGNED | NPY_ARRAY_WRITEABLE)
            && own.is_native_byteorder() != Some(false),
        "Supplied output array must be {order}contiguous, writable, aligned, and in machine byte-order"
    );
    if !own.is_equiv_to(dtype) {
        let text = |dtype| CONVERT.call(out.py(), "text_of", (dtype,));
        let (wanted, own) = (text(dtype)?, text(&own)?);
        let text =
            format!("Supplied output array has the wrong type. Expected {wanted}, got {own}");
        return Err(PyTypeError::new_err(text).into());
    }
    let fits = shape.is_none_or(|shape| shape == array.shape());
    ensure!(fits, "size must match out.shape when used together");
    Ok(array.clone())
}
