//! From the arguments of a native method to the code that owns its call.

use crate::call::Law;
use crate::errors::value_error;
use crate::interpreter::Object;
use crate::request::{Answer, OTHER, Request, SIZE, Subject};
use crate::shortcuts;
use crate::source::Source;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

type Owner = for<'py> fn(&Request<'_, 'py>) -> Answer<'py>;

fn owner(kind: &Object<'_>) -> PyResult<Owner> {
    Ok(match kind.extract()? {
        "row" => |request| Some(request.run(Law::Row)),
        "floats" => |request| Some(request.run(Law::Floats)),
        "integers" => |request| Some(request.run(Law::Integers)),
        "python_integers" => |request| Some(request.run(Law::PythonIntegers)),
        "shortcut" => |request| shortcuts::value(request, false),
        "inverse" => |request| shortcuts::value(request, true),
        "open_range" => |request| shortcuts::integer(request, false),
        "closed_range" => |request| shortcuts::integer(request, true),
        "item" => shortcuts::item,
        "bits" => shortcuts::bits,
        "counts" => shortcuts::counts,
        kind => return Err(value_error(kind)),
    })
}

/// What `_methods_in_rust.py` says of a method.
#[derive(FromPyObject)]
pub struct Signature {
    #[pyo3(from_py_with = owner)]
    owner: Owner,
    subject: Subject,
    /// Whether a call without arguments gives one of the source's own doubles.
    pub gives_double: bool,
    /// The interned name of each argument, and its place in a request. So many are required, and so many
    /// may come by position.
    formals: Vec<(Py<PyAny>, usize)>,
    required: usize,
    positional: usize,
    /// Whether the arguments are the lengths of the axes, and so stand for `size`.
    is_spread: bool,
    /// Whether the method's body gets the calls that are refused with a `ValueError` or a `TypeError`.
    retries: bool,
}

impl Signature {
    /// The last of the arguments are those that `keywords` names. If they do not fit, the call is one for
    /// the method's body, so that Python words the error.
    #[inline(always)]
    pub fn answer<'py>(
        &self,
        py: Python<'py>,
        source: &Source,
        (unnamed, named): (&[Object<'py>], &[Object<'py>]),
        keywords: Option<&Bound<'py, PyTuple>>,
    ) -> Answer<'py> {
        let (subject, given, lengths) = (&self.subject, Default::default(), &mut None);
        let mut request = Request {
            py,
            source,
            subject,
            given,
        };
        let given = &mut request.given;
        if self.is_spread && !unnamed.is_empty() {
            given[SIZE] = Some(lengths.insert(PyTuple::new(py, unnamed).ok()?.into_any()));
        } else if unnamed.len() > self.positional {
            return None;
        }
        for (formal, object) in self.formals.iter().zip(unnamed) {
            given[formal.1] = Some(object);
        }
        for (i, object) in named.iter().enumerate() {
            let (keyword, formals) = (keywords?.get_borrowed_item(i).ok()?, &self.formals);
            let is_equal = |formal: &&(Py<PyAny>, _)| keyword.eq(&formal.0).unwrap_or(false);
            let same = formals.iter().find(|formal| keyword.is(&formal.0));
            let place = same.or_else(|| formals.iter().find(is_equal))?.1;
            given[place].replace(object).is_none().then_some(())?;
        }
        for i in unnamed.len()..self.required {
            given[self.formals[i].1]?;
        }
        let is_refusal = |error: &PyErr| {
            error.is_instance_of::<PyValueError>(py) || error.is_instance_of::<PyTypeError>(py)
        };
        match given[OTHER].is_none().then(|| (self.owner)(&request))? {
            Some(Err(error)) if self.retries && is_refusal(&error.0) => None,
            answer => answer,
        }
    }
}
