//! From the arguments of a native method to the code that owns its call.

use crate::call::{Law, Request};
use crate::errors::value_error;
use crate::guard::Source;
use crate::interpreter::{Object, returned, threads_of};
use crate::shortcuts::Shortcut;
use crate::tables::row;
use mxg_catalogue::MOST_PARAMETERS;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::ffi::PyObject;
use pyo3::prelude::*;

pub const MOST_FORMALS: usize = 8;
pub type Arguments<'a, 'py> = [Option<Borrowed<'a, 'py, PyAny>>; MOST_FORMALS];

#[derive(Clone, Copy)]
enum Owner {
    Numpy(Law),
    Standard(Shortcut),
}

impl<'a, 'py> FromPyObject<'a, 'py> for Owner {
    type Error = PyErr;

    fn extract(kind: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        let (kind, name): (String, String) = kind.extract()?;
        Ok(match &*kind {
            "row" => Self::Numpy(Law::Row(row(&name)?)),
            "floats" => Self::Numpy(Law::Floats(row(&name)?)),
            "integers" => Self::Numpy(Law::Integers { are_pythons: false }),
            "python_integers" => Self::Numpy(Law::Integers { are_pythons: true }),
            "shortcut" => Self::Standard(Shortcut::Row(row(&name)?)),
            "inverse" => Self::Standard(Shortcut::Inverse(row(&name)?)),
            "float" => Self::Standard(Shortcut::Float),
            "open_range" => Self::Standard(Shortcut::Range { is_closed: false }),
            "closed_range" => Self::Standard(Shortcut::Range { is_closed: true }),
            "item" => Self::Standard(Shortcut::Item),
            "bits" => Self::Standard(Shortcut::Bits),
            _ => return Err(value_error(kind)),
        })
    }
}

/// What `_methods_in_rust.py` says of a method. A place is that of an argument.
#[derive(FromPyObject)]
pub struct Signature {
    owner: Owner,
    name: String,
    /// The interned names of the arguments. So many are required, and so many may come by position.
    pub names: Vec<Py<PyAny>>,
    pub required: usize,
    pub positional: usize,
    /// Whether the arguments are the lengths of the axes, and so stand for `size`.
    pub is_spread: bool,
    /// The place of each parameter, and its value where it is left out.
    parameters: Vec<(Option<usize>, f64)>,
    size: Option<usize>,
    dtype: Option<usize>,
    endpoint: Option<usize>,
    out: Option<usize>,
    /// The places of the arguments that only the method's body knows.
    others: Vec<usize>,
    /// Whether that body gets the calls that are refused with a `ValueError` or a `TypeError`.
    retries: bool,
}

impl Signature {
    /// Whether a call without arguments gives one of the generator's own doubles.
    pub fn gives_double(&self) -> bool {
        matches!(
            self.owner,
            Owner::Numpy(Law::Floats(_)) | Owner::Standard(Shortcut::Float)
        )
    }

    /// The answer, unless the call is one for the method's body.
    #[inline(always)]
    pub fn answer<'py>(
        &self,
        this: &Object<'py>,
        source: &Source,
        given: &Arguments<'_, 'py>,
    ) -> Option<*mut PyObject> {
        let (py, at) = (this.py(), |place: Option<usize>| {
            given[place? % MOST_FORMALS]
        });
        if self.others.iter().any(|&place| given[place].is_some()) {
            return None;
        }
        let mut parameters = [(None, 0.0); MOST_PARAMETERS];
        for (parameter, &(place, default)) in parameters.iter_mut().zip(&self.parameters) {
            *parameter = (at(place), default);
        }
        let law = match self.owner {
            Owner::Standard(shortcut) => return shortcut.answer(py, source, &parameters),
            Owner::Numpy(law) => law,
        };
        let request = Request {
            law,
            name: &self.name,
            parameters: &parameters,
            size: at(self.size).filter(|size| !size.is_none()),
            dtype: at(self.dtype),
            endpoint: at(self.endpoint),
            out: at(self.out).filter(|out| !out.is_none()),
        };
        let error = match request.run(py, source, || threads_of(this)) {
            Ok(value) => return Some(value.into_ptr()),
            Err(error) => PyErr::from(error),
        };
        let is_refusal =
            error.is_instance_of::<PyValueError>(py) || error.is_instance_of::<PyTypeError>(py);
        (!(self.retries && is_refusal)).then(|| returned(py, Err(error)))
    }
}
