//! A source's own floats, words and bytes.

use crate::arrays::Numbers;
use crate::errors::Quick;
use crate::interpreter::{Object, owned};
use crate::source::Source;
use mxg_catalogue::{Destination, Element, Layout, Raw};
use pyo3::ffi;
use pyo3::prelude::*;

#[pyfunction]
pub fn fill_raw(source: &Source, out: Numbers<'_>) -> Quick<()> {
    source.run(out.0.py(), &mut Raw::new(&mut out.destination(false))?)
}

#[pyfunction]
pub fn draw_bytes<'py>(py: Python<'py>, source: &Source, length: isize) -> Quick<Object<'py>> {
    source.check_single()?;
    // SAFETY: the object has room for so many bytes, and Python sees it only once all are written.
    unsafe {
        let bytes = owned(py, ffi::PyBytes_FromStringAndSize(std::ptr::null(), length))?;
        let first = ffi::PyBytes_AsString(bytes.as_ptr()).cast();
        let mut out = Destination::new(Layout::new(first, [(length as usize, 1)]), Element::U8);
        source.run(py, &mut Raw::new(&mut out)?).map(|()| bytes)
    }
}
