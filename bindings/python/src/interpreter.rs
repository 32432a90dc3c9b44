//! Calls from here into Python code.
//!
//! Before 3.14, CPython ends a daemon thread that wants the GIL at exit by unwinding its stack, which
//! would abort the process at the first frame of ours. Such a thread is parked instead. So whatever
//! may run Python code goes through [`call`].

use crate::errors::Quick;
use mxg_catalogue::GoOn;
use pyo3::ffi::{self, PyObject};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyTuple};
use std::time::{Duration, Instant};

pub type Object<'py> = Bound<'py, PyAny>;

pub fn call<'py>(
    function: &Object<'py>,
    arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error: Into<PyErr>>,
    keywords: Option<&Bound<'py, PyDict>>,
) -> Quick<Object<'py>> {
    type Call =
        unsafe extern "C-unwind" fn(*mut PyObject, *mut PyObject, *mut PyObject) -> *mut PyObject;
    struct Park;
    impl Drop for Park {
        fn drop(&mut self) {
            loop {
                std::thread::park();
            }
        }
    }
    let arguments = arguments.into_pyobject(function.py()).map_err(Into::into)?;
    let keywords = keywords.map_or(std::ptr::null_mut(), Bound::as_ptr);
    // SAFETY: the two types of function differ only in whether they may unwind, which this one does.
    // The objects are alive, and this thread has the GIL.
    unsafe {
        let call = std::mem::transmute::<*const (), Call>(ffi::PyObject_Call as *const ());
        let park = Park;
        let result = std::hint::black_box(call)(function.as_ptr(), arguments.as_ptr(), keywords);
        std::mem::forget(park);
        owned(function.py(), result)
    }
}

/// # Safety
/// It must be a new reference, or NULL with an exception set.
#[inline(always)]
pub unsafe fn owned(py: Python<'_>, result: *mut PyObject) -> Quick<Object<'_>> {
    // SAFETY: that is the caller's promise.
    unsafe { Bound::from_owned_ptr_or_opt(py, result) }.ok_or_else(|| PyErr::fetch(py).into())
}

/// A module of the package whose functions bring unusual objects into a usual form.
pub struct Helpers(pub &'static str, pub PyOnceLock<Py<PyModule>>);

impl Helpers {
    pub fn call<'py>(
        &self,
        py: Python<'py>,
        name: &str,
        arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error: Into<PyErr>>,
    ) -> Quick<Object<'py>> {
        let import = || py.import(self.0).map(Bound::unbind);
        let module = self.1.get_or_try_init(py, import)?;
        call(&module.bind(py).getattr(name)?, arguments, None)
    }
}

pub static CONVERT: Helpers = Helpers("mxg._convert", PyOnceLock::new());

/// Runs the handlers of the signals that have come.
#[pyfunction]
pub fn check_signals(py: Python<'_>) -> PyResult<()> {
    py.check_signals()
}

/// Runs long work, with or without the GIL. The work asks between its parts whether to go on, and now
/// and then the handlers of signals run meanwhile, after `before`. What one raises ends the work.
pub fn hearing_signals<T>(mut before: impl FnMut(), work: impl FnOnce(GoOn<'_>) -> T) -> Quick<T> {
    let (mut since, mut raised) = (None, None);
    let result = work(&mut || {
        let passed = since.get_or_insert_with(Instant::now).elapsed();
        if raised.is_none() && passed > Duration::from_millis(40) {
            before();
            raised = Python::try_attach(|py| CONVERT.call(py, "hear_signals", ()).err()).flatten();
            since = None;
        }
        raised.is_none()
    });
    raised.map_or(Ok(result), Err)
}
