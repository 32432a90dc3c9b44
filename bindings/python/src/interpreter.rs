//! Calls from here into Python code.
//!
//! Before 3.14, CPython ends a daemon thread that wants the GIL at exit by unwinding its stack, which
//! would abort the process at the first frame of ours. Such a thread is parked instead. So whatever
//! may run Python code, or release the GIL, goes through [`call`].

use pyo3::ffi::PyObject;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyTuple};
use std::time::{Duration, Instant};

pub type Object<'py> = Bound<'py, PyAny>;

pub fn call_with<'py>(
    function: &Object<'py>,
    arguments: &Bound<'py, PyTuple>,
    keywords: Option<&Bound<'py, PyDict>>,
) -> PyResult<Object<'py>> {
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
    let keywords = keywords.map_or(std::ptr::null_mut(), |keywords| keywords.as_ptr());
    // SAFETY: the two types of function differ only in whether they may unwind, which this one does.
    // The objects are alive, and this thread has the GIL.
    unsafe {
        let call = std::hint::black_box(std::mem::transmute::<*const (), Call>(
            pyo3::ffi::PyObject_Call as *const (),
        ));
        let park = Park;
        let result = call(function.as_ptr(), arguments.as_ptr(), keywords);
        std::mem::forget(park);
        Bound::from_owned_ptr_or_err(function.py(), result)
    }
}

pub fn call<'py>(
    function: &Object<'py>,
    arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error: Into<PyErr>>,
) -> PyResult<Object<'py>> {
    call_with(
        function,
        &arguments.into_pyobject(function.py()).map_err(Into::into)?,
        None,
    )
}

/// A result, as Python's C interface returns it. Unlike a `PyResult`, that is quick to pass on.
#[inline(always)]
pub fn returned(py: Python<'_>, result: PyResult<Object<'_>>) -> *mut PyObject {
    match result {
        Ok(value) => value.into_ptr(),
        Err(error) => {
            error.restore(py);
            std::ptr::null_mut()
        }
    }
}

/// Calls a function of `mxg._convert`, which brings unusual objects into a usual form.
pub fn convert<'py>(
    py: Python<'py>,
    name: &str,
    arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error: Into<PyErr>>,
) -> PyResult<Object<'py>> {
    static MODULE: PyOnceLock<Py<PyModule>> = PyOnceLock::new();
    let module = MODULE.get_or_try_init(py, || py.import("mxg._convert").map(Bound::unbind))?;
    call(&module.bind(py).getattr(name)?, arguments)
}

/// How many threads may fill an array for this generator.
pub fn threads_of(owner: &Object<'_>) -> PyResult<usize> {
    convert(owner.py(), "threads_of", (owner,))?.extract()
}

/// Runs the handlers of the signals that have come.
#[pyfunction]
pub fn check_signals(py: Python<'_>) -> PyResult<()> {
    py.check_signals()
}

/// Lets long work hear Ctrl-C now and then, with or without the GIL.
#[derive(Default)]
pub struct Signals {
    since: Option<Instant>,
    raised: Option<PyErr>,
}

impl Signals {
    /// Whether the work is to go on. `before` is called before any handler is.
    pub fn go_on(&mut self, before: impl FnOnce()) -> bool {
        if self.raised.is_none()
            && self.since.get_or_insert_with(Instant::now).elapsed() > Duration::from_millis(40)
        {
            before();
            self.raised = Python::try_attach(|py| convert(py, "hear_signals", ()).err()).flatten();
            self.since = None;
        }
        self.raised.is_none()
    }

    /// What a handler has raised, or else the result of the work.
    pub fn or<T>(self, result: PyResult<T>) -> PyResult<T> {
        self.raised.map_or(result, Err)
    }
}
