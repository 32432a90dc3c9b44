//! A distribution with fixed parameters, as a Python object.

use crate::arrays::{Array, Object, readable};
use crate::{refusal, value_error};
use mxg_catalogue::{Argument, ROWS, Row, UNSIGNED, Values};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;

/// The row with this number. The one after the last is that of unsigned integers.
pub fn row(number: usize) -> &'static Row {
    ROWS.get(number).unwrap_or(&UNSIGNED)
}

/// A contiguous array of float64 or int64.
pub fn argument<'a>(array: &'a Array<'_>) -> PyResult<Argument<'a>> {
    let object: &'a Object<'_> = array.as_any();
    let values = readable(object)
        .map(Values::Reals)
        .or_else(|| readable(object).map(Values::Integers));
    let values = values
        .ok_or_else(|| value_error("a parameter must be a plain array of float64 or int64"))?;
    Ok(Argument {
        values,
        width: array.shape().last().copied().unwrap_or(1),
    })
}

#[pyclass(frozen, module = "mxg._native")]
pub struct Sampler {
    pub inner: mxg_catalogue::Sampler<'static>,
    /// What that may borrow. It is dropped later.
    _arrays: Vec<Py<PyAny>>,
}

#[pymethods]
impl Sampler {
    #[new]
    fn new(py: Python<'_>, number: usize, arrays: Vec<Array<'_>>) -> PyResult<Self> {
        let arguments = arrays.iter().map(argument).collect::<PyResult<Vec<_>>>()?;
        let build = || row(number).sampler(&arguments);
        let inner = if arrays.iter().any(|array| array.len() > 1000) {
            py.detach(build)
        } else {
            build()
        }
        .map_err(refusal)?;
        Ok(Self {
            // SAFETY: it borrows nothing but the arrays' elements, and they are kept alive.
            inner: unsafe {
                std::mem::transmute::<mxg_catalogue::Sampler<'_>, mxg_catalogue::Sampler<'static>>(
                    inner,
                )
            },
            _arrays: arrays
                .iter()
                .map(|array| array.clone().into_any().unbind())
                .collect(),
        })
    }

    /// The components of a value.
    #[getter]
    fn length(&self) -> usize {
        self.inner.length()
    }

    /// The 64-bit draws of a value.
    #[getter]
    fn draws(&self) -> usize {
        self.inner.draws()
    }
}
