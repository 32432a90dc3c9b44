//! From the arguments of a native method to the code that owns its call.

use crate::call::{Given, Law, OTHER, Request, SIZE};
use crate::errors::{Quick, value_error};
use crate::interpreter::Object;
use crate::shortcuts::Shortcut;
use crate::source::Source;
use crate::tables::row;
use mxg_catalogue::MOST_PARAMETERS;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::ffi::{self, PyObject};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

#[derive(Clone, Copy)]
pub enum Owner {
    Numpy(Law),
    Shortcut(Shortcut),
}

fn owner(kind: &Object<'_>) -> PyResult<Owner> {
    let (kind, name): (String, String) = kind.extract()?;
    Ok(match &*kind {
        "row" => Owner::Numpy(Law::Row(row(&name)?)),
        "floats" => Owner::Numpy(Law::Floats(row(&name)?)),
        "integers" => Owner::Numpy(Law::Integers { are_pythons: false }),
        "python_integers" => Owner::Numpy(Law::Integers { are_pythons: true }),
        "shortcut" => Owner::Shortcut(Shortcut::Row(row(&name)?)),
        "inverse" => Owner::Shortcut(Shortcut::Inverse(row(&name)?)),
        "counts" => Owner::Shortcut(Shortcut::Counts(row(&name)?)),
        "open_range" => Owner::Shortcut(Shortcut::Range { is_closed: false }),
        "closed_range" => Owner::Shortcut(Shortcut::Range { is_closed: true }),
        "item" => Owner::Shortcut(Shortcut::Item),
        "bits" => Owner::Shortcut(Shortcut::Bits),
        _ => return Err(value_error(kind)),
    })
}

/// What `_methods_in_rust.py` says of a method.
#[derive(FromPyObject)]
pub struct Signature {
    #[pyo3(from_py_with = owner)]
    pub owner: Owner,
    name: String,
    /// The interned name of each argument, and its place in [`Given`]. So many are required, and so many
    /// may come by position.
    formals: Vec<(Py<PyAny>, usize)>,
    required: usize,
    positional: usize,
    /// Whether the arguments are the lengths of the axes, and so stand for `size`.
    is_spread: bool,
    defaults: [u64; MOST_PARAMETERS],
    /// Whether the method's body gets the calls that are refused with a `ValueError` or a `TypeError`.
    retries: bool,
}

impl Signature {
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
    ) -> Option<Quick<Object<'py>>> {
        // SAFETY: the caller vouches for each of them.
        let object = |&pointer| unsafe { Borrowed::from_ptr(py, pointer) };
        let lengths;
        let mut given = Given::default();
        match unnamed {
            [_, ..] if self.is_spread => {
                lengths = PyTuple::new(py, unnamed.iter().map(object))
                    .ok()?
                    .into_any();
                given[SIZE] = Some(lengths.as_borrowed());
            }
            _ if unnamed.len() > self.positional => return None,
            _ => (self.formals.iter().zip(unnamed))
                .for_each(|(formal, pointer)| given[formal.1] = Some(object(pointer))),
        }
        for (i, pointer) in (0..).zip(named) {
            // SAFETY: the tuple has a text for each of these.
            let keyword = unsafe { ffi::PyTuple_GetItem(keywords, i) };
            // SAFETY: both are texts.
            let is_equal = |name: *mut _| unsafe { ffi::PyUnicode_Compare(name, keyword) == 0 };
            let same = self
                .formals
                .iter()
                .find(|formal| formal.0.as_ptr() == keyword);
            let formal = same.or_else(|| {
                self.formals
                    .iter()
                    .find(|formal| is_equal(formal.0.as_ptr()))
            })?;
            if given[formal.1].replace(object(pointer)).is_some() {
                return None;
            }
        }
        let mut later = self.formals.iter().take(self.required).skip(unnamed.len());
        if given[OTHER].is_some() || later.any(|formal| given[formal.1].is_none()) {
            return None;
        }
        let (given, defaults) = (&given, &self.defaults);
        let request = Request {
            py,
            source,
            given,
            defaults,
        };
        let is_refusal = |error: &PyErr| {
            error.is_instance_of::<PyValueError>(py) || error.is_instance_of::<PyTypeError>(py)
        };
        match self.owner {
            Owner::Shortcut(shortcut) => shortcut.answer(&request),
            Owner::Numpy(law) => match request.run(law, &self.name) {
                Err(error) if self.retries && is_refusal(&error.0) => None,
                result => Some(result),
            },
        }
    }
}
