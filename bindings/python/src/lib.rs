//! `mxg._native`: the thin layer under the Python package. Its interface is private.

mod arrays;
mod core;
mod elements;
mod lab;
mod lock;
mod method;
mod quick;
mod sampler;
mod sampling;
mod shared;
mod shuffle;
mod source;

use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use std::time::{Duration, Instant};

/// Lets long work that has released the GIL hear Ctrl-C.
struct Signals(Option<Instant>);

impl Signals {
    fn new() -> Self {
        Self(None)
    }

    fn hear(&mut self) -> PyResult<()> {
        if self.0.get_or_insert_with(Instant::now).elapsed() < Duration::from_millis(40) {
            return Ok(());
        }
        self.0 = None;
        Python::try_attach(|py| py.check_signals()).unwrap_or(Ok(()))
    }
}

fn value_error(error: impl ToString) -> PyErr {
    PyValueError::new_err(error.to_string())
}

fn refusal(error: mxg::Error) -> PyErr {
    match error {
        mxg::Error::Memory { .. } => PyMemoryError::new_err(error.to_string()),
        _ => value_error(error),
    }
}

/// The refusal of a generator's name.
fn unknown(name: &str, error: impl std::fmt::Display) -> PyErr {
    value_error(format_args!(
        "{name}: {error}{}",
        if name.contains(':') {
            ""
        } else {
            " (mxg.GENERATORS has all)"
        }
    ))
}

// The lock and the shuffle of objects rely on the GIL.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let names: Vec<String> = mxg::Params::all().iter().map(ToString::to_string).collect();
    module.add("GENERATORS", names)?;
    module.add("DEFAULT", mxg::Mxg::PARAMS.to_string())?;
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    let rows: Vec<_> = mxg_catalogue::ROWS.iter().map(|row| row.name()).collect();
    module.add("ROWS", rows)?;
    module.add("CHUNK", arrays::CHUNK)?;
    module.add_class::<core::Core>()?;
    module.add_class::<lab::Checkpoint>()?;
    module.add_class::<elements::Elements>()?;
    module.add_class::<lock::Lock>()?;
    module.add_class::<sampling::Sampling>()?;
    module.add_class::<sampler::Sampler>()?;
    module.add_function(wrap_pyfunction!(method::method, module)?)?;
    module.add_function(wrap_pyfunction!(lab::name_in, module)?)?;
    module.add_function(wrap_pyfunction!(lab::temper, module)?)?;
    module.add_function(wrap_pyfunction!(lab::analyze, module)?)?;
    module.add_function(wrap_pyfunction!(lab::paper_space, module)?)?;
    module.add_function(wrap_pyfunction!(lab::candidates, module)?)?;
    module.add_function(wrap_pyfunction!(lab::search, module)?)
}
