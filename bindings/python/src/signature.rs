//! From the arguments of a native method to the code that owns its call.

use crate::call::Law;
use crate::errors::value_error;
use crate::interpreter::Object;
use crate::request::{Answer, OTHER, Request, SIZE, Subject};
use crate::source::Source;
use crate::{shortcuts, tables};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::ffi::{self, PyObject};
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

fn subject(parts: &Object<'_>) -> PyResult<Subject> {
    let (name, row, defaults): (_, String, _) = parts.extract()?;
    let row = tables::row(&row)?;
    let types = row.parameters().map(|one| one.value_type).collect();
    Ok(Subject {
        name,
        row,
        types,
        defaults,
    })
}

/// What `_methods_in_rust.py` says of a method.
#[derive(FromPyObject)]
pub struct Signature {
    #[pyo3(from_py_with = owner)]
    owner: Owner,
    #[pyo3(from_py_with = subject)]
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
    /// # Safety
    /// The keyword must be a live text.
    #[inline(always)]
    unsafe fn place_of(&self, keyword: *mut PyObject) -> Option<usize> {
        let formals = || {
            self.formals
                .iter()
                .map(|(name, place)| (name.as_ptr(), *place))
        };
        let same = formals().find(|formal| formal.0 == keyword);
        // SAFETY: both are texts.
        let is_equal = |formal: &(_, _)| unsafe { ffi::PyUnicode_Compare(formal.0, keyword) == 0 };
        Some(same.or_else(|| formals().find(is_equal))?.1)
    }

    /// The answer, unless the call is one for the method's body. Python then also words the error for
    /// arguments that do not fit.
    ///
    /// # Safety
    /// These must be live objects. The last of them are named by `keywords`, which is a tuple or NULL.
    #[inline(always)]
    pub unsafe fn answer<'py>(
        &self,
        py: Python<'py>,
        source: &Source,
        (unnamed, named): (&[*mut PyObject], &[*mut PyObject]),
        keywords: *mut PyObject,
    ) -> Answer<'py> {
        // SAFETY: the caller vouches for each of them.
        let object = |&pointer| unsafe { Borrowed::from_ptr(py, pointer) };
        let lengths;
        let (subject, given) = (&self.subject, Default::default());
        let mut request = Request {
            py,
            source,
            subject,
            given,
        };
        let given = &mut request.given;
        if self.is_spread && !unnamed.is_empty() {
            lengths = PyTuple::new(py, unnamed.iter().map(object)).ok()?;
            given[SIZE] = Some(lengths.as_any().as_borrowed());
        } else if unnamed.len() > self.positional {
            return None;
        }
        for (formal, pointer) in self.formals.iter().zip(unnamed) {
            given[formal.1] = Some(object(pointer));
        }
        for (i, pointer) in (0..).zip(named) {
            // SAFETY: the tuple has a text for each of these.
            let place = unsafe { self.place_of(ffi::PyTuple_GetItem(keywords, i)) }?;
            if given[place].replace(object(pointer)).is_some() {
                return None;
            }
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
