//! A method whose calls go straight to Rust. A Python function gives it its signature, and may have a
//! body for the calls that Rust passes on.
//!
//! PyO3 has no such thing: its methods cannot be put into a class that derives from NumPy's, and a
//! call through a Python function would cost more than the value.

use crate::interpreter::{Object, call_with, returned};
use crate::sampling::Sampling;
use crate::signature::{MOST_FORMALS, Signature};
use mxg::sample::Source;
use pyo3::exceptions::PySystemError;
use pyo3::ffi::{self, PyObject};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyTuple};
use std::ffi::{c_int, c_void};
use std::mem::offset_of;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;

type VectorCall = unsafe extern "C" fn(
    *mut PyObject,
    *const *mut PyObject,
    usize,
    *mut PyObject,
) -> *mut PyObject;

#[repr(C)]
struct Method {
    base: PyObject,
    call: VectorCall,
    dict: *mut PyObject,
    /// Methods live as long as their classes, so this is never freed.
    body: &'static Body,
}

struct Body {
    signature: Signature,
    function: Py<PyAny>,
    /// The descriptor of the slot in which an instance has its `Sampling`, and its `__get__`.
    slot: Py<PyAny>,
    read_slot: ffi::descrgetfunc,
}

impl Body {
    /// The answer, unless the call is one for the function. That also words the error for
    /// arguments that do not fit.
    ///
    /// # Safety
    /// The arguments are those of a vector call.
    #[inline]
    unsafe fn answer(
        &self,
        py: Python<'_>,
        arguments: *const *mut PyObject,
        count: usize,
        keywords: *mut PyObject,
    ) -> Option<*mut PyObject> {
        // SAFETY: there are `count` objects, and then one for each name in the tuple of keywords.
        unsafe {
            let (&this, rest) =
                std::slice::from_raw_parts(arguments.as_ref()?, count).split_first()?;
            let (Self { signature, .. }, mut given) = (self, [None; MOST_FORMALS]);
            let lengths = (signature.is_spread && !rest.is_empty()).then(|| {
                PyTuple::new(
                    py,
                    rest.iter().map(|&length| Borrowed::from_ptr(py, length)),
                )
            });
            match &lengths {
                Some(Ok(lengths)) => given[0] = Some(lengths.as_any().as_borrowed()),
                _ if rest.len() > signature.positional => return None,
                _ => given
                    .iter_mut()
                    .zip(rest)
                    .for_each(|(given, &object)| *given = Some(Borrowed::from_ptr(py, object))),
            }
            for i in 0..if keywords.is_null() {
                0
            } else {
                ffi::PyTuple_Size(keywords)
            } {
                let (keyword, names) =
                    (ffi::PyTuple_GetItem(keywords, i), || signature.names.iter());
                let place = names()
                    .position(|name| name.as_ptr() == keyword)
                    .or_else(|| {
                        names().position(|name| ffi::PyUnicode_Compare(name.as_ptr(), keyword) == 0)
                    });
                given[place.filter(|&place| given[place].is_none())?] =
                    Some(Borrowed::from_ptr(py, *arguments.add(count + i as usize)));
            }
            if given[..signature.required].iter().any(Option::is_none) {
                return None;
            }
            match Bound::from_owned_ptr_or_err(
                py,
                (self.read_slot)(self.slot.as_ptr(), this, null_mut()),
            ) {
                Ok(sampling) => signature.answer(
                    &Borrowed::from_ptr(py, this),
                    &sampling.cast_exact::<Sampling>().ok()?.get().0,
                    &given,
                ),
                Err(error) => Some(returned(py, Err(error))),
            }
        }
    }
}

unsafe extern "C" fn call(
    method: *mut PyObject,
    arguments: *const *mut PyObject,
    count: usize,
    keywords: *mut PyObject,
) -> *mut PyObject {
    // The top bit of the count is a flag.
    let count = count << 1 >> 1;
    // SAFETY: Python calls this with the GIL, on a `Method`, by the rules of a vector call.
    unsafe {
        let (py, body) = (Python::assume_attached(), (*method.cast::<Method>()).body);
        let failed = |_| {
            let error = PySystemError::new_err("an internal error in mxg; please report it");
            Some(returned(py, Err(error)))
        };
        catch_unwind(AssertUnwindSafe(|| {
            body.answer(py, arguments, count, keywords)
        }))
        .unwrap_or_else(failed)
        .unwrap_or_else(|| pass_on(body.function.as_ptr(), arguments, count, keywords))
    }
}

/// `random()` is the commonest call of all, and binding no arguments would take a third of its time.
unsafe extern "C" fn call_for_double(
    method: *mut PyObject,
    arguments: *const *mut PyObject,
    count: usize,
    keywords: *mut PyObject,
) -> *mut PyObject {
    // SAFETY: as for `call`.
    unsafe {
        let (py, body) = (Python::assume_attached(), (*method.cast::<Method>()).body);
        if count << 1 == 2 && keywords.is_null() {
            let slot = (body.read_slot)(body.slot.as_ptr(), *arguments, null_mut());
            let Some(sampling) = Bound::from_owned_ptr_or_opt(py, slot) else {
                return null_mut();
            };
            if let Some(mut draws) = sampling
                .cast_exact::<Sampling>()
                .ok()
                .and_then(|own| own.get().0.free())
            {
                return ffi::PyFloat_FromDouble(mxg::unit_f64(draws.next_draw()));
            }
        }
        call(method, arguments, count, keywords)
    }
}

unsafe extern "C" fn get(
    method: *mut PyObject,
    instance: *mut PyObject,
    _: *mut PyObject,
) -> *mut PyObject {
    // SAFETY: Python calls this with the GIL and live objects, of which the instance may be NULL.
    unsafe {
        if instance.is_null() || instance == ffi::Py_None() {
            ffi::Py_IncRef(method);
            return method;
        }
        bound(method, instance)
    }
}

/// A vector call, which the stable interface of Python 3.11 lacks.
unsafe fn pass_on(
    function: *mut PyObject,
    arguments: *const *mut PyObject,
    count: usize,
    keywords: *mut PyObject,
) -> *mut PyObject {
    // SAFETY: the caller has the GIL, and the arguments of a vector call.
    unsafe {
        let py = Python::assume_attached();
        let at = |i| Borrowed::from_ptr(py, *arguments.add(i));
        let named = |keywords: Borrowed<'_, '_, PyAny>| {
            let named = PyDict::new(py);
            (count..)
                .zip(keywords.try_iter()?)
                .try_for_each(|(i, name)| named.set_item(name?, at(i)))?;
            PyResult::Ok(named)
        };
        let call = || {
            let named = Borrowed::from_ptr_or_opt(py, keywords)
                .map(named)
                .transpose()?;
            call_with(
                &Borrowed::from_ptr(py, function),
                &PyTuple::new(py, (0..count).map(at))?,
                named.as_ref(),
            )
        };
        returned(py, call())
    }
}

unsafe fn bound(method: *mut PyObject, instance: *mut PyObject) -> *mut PyObject {
    static BOUND: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    // SAFETY: the caller has the GIL, and both objects are alive.
    unsafe {
        let py = Python::assume_attached();
        let parts = (
            Borrowed::from_ptr(py, method),
            Borrowed::from_ptr(py, instance),
        );
        returned(
            py,
            BOUND
                .import(py, "types", "MethodType")
                .and_then(|bound| bound.call1(parts)),
        )
    }
}

fn new_type(py: Python<'_>) -> PyResult<Py<PyAny>> {
    const HAVE_VECTORCALL: u32 = 1 << 11;
    const METHOD_DESCRIPTOR: u32 = 1 << 17;
    const IMMUTABLE: u32 = 1 << 8;
    const NO_INSTANCES: u32 = 1 << 7;
    unsafe extern "C" fn by_tuple(
        method: *mut PyObject,
        arguments: *mut PyObject,
        keywords: *mut PyObject,
    ) -> *mut PyObject {
        // SAFETY: Python calls this on a `Method`, with a tuple and a dict or NULL.
        unsafe {
            let py = Python::assume_attached();
            let (arguments, keywords) = (
                Borrowed::from_ptr(py, arguments).cast_unchecked::<PyTuple>(),
                Borrowed::from_ptr_or_opt(py, keywords),
            );
            let named: Vec<_> = keywords
                .iter()
                .flat_map(|keywords| keywords.cast_unchecked::<PyDict>().iter())
                .collect();
            let all: Vec<_> = arguments
                .iter_borrowed()
                .map(|object| object.as_ptr())
                .chain(named.iter().map(|pair| pair.1.as_ptr()))
                .collect();
            match PyTuple::new(py, named.iter().map(|pair| &pair.0)) {
                Ok(names) => call(method, all.as_ptr(), arguments.len(), names.as_ptr()),
                Err(error) => returned(py, Err(error)),
            }
        }
    }
    let offset = |name: &'static std::ffi::CStr, offset: usize| ffi::PyMemberDef {
        name: name.as_ptr(),
        type_code: ffi::Py_T_PYSSIZET,
        offset: offset as isize,
        flags: ffi::Py_READONLY,
        doc: std::ptr::null(),
    };
    let members = Box::leak(Box::new([
        offset(c"__vectorcalloffset__", offset_of!(Method, call)),
        offset(c"__dictoffset__", offset_of!(Method, dict)),
        Default::default(),
    ]));
    let slot = |slot: c_int, pfunc: *mut c_void| ffi::PyType_Slot { slot, pfunc };
    let mut slots = [
        slot(ffi::Py_tp_call, by_tuple as *mut c_void),
        slot(ffi::Py_tp_descr_get, get as *mut c_void),
        slot(ffi::Py_tp_members, members.as_mut_ptr().cast()),
        slot(0, null_mut()),
    ];
    let mut spec = ffi::PyType_Spec {
        name: c"mxg._native.method".as_ptr(),
        basicsize: size_of::<Method>() as c_int,
        itemsize: 0,
        flags: HAVE_VECTORCALL | METHOD_DESCRIPTOR | IMMUTABLE | NO_INSTANCES,
        slots: slots.as_mut_ptr(),
    };
    // SAFETY: the slots have the signatures that their numbers ask for.
    unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyType_FromSpec(&raw mut spec)) }
        .map(Bound::unbind)
}

/// `attributes` becomes its `__dict__`.
#[pyfunction]
pub fn method<'py>(
    function: Object<'py>,
    slot: Object<'py>,
    signature: Signature,
    attributes: Bound<'py, PyDict>,
) -> PyResult<Object<'py>> {
    static TYPE: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let py = function.py();
    let class = TYPE.get_or_try_init(py, || new_type(py))?;
    // SAFETY: that slot of a type has this signature, or is NULL. The new object has a method's size.
    unsafe {
        let read_slot: Option<ffi::descrgetfunc> = std::mem::transmute(ffi::PyType_GetSlot(
            slot.get_type().as_type_ptr(),
            ffi::Py_tp_descr_get,
        ));
        let read_slot = read_slot
            .filter(|_| signature.names.len() <= MOST_FORMALS)
            .ok_or_else(|| crate::errors::value_error("this method cannot be native"))?;
        let body = Box::leak(Box::new(Body {
            signature,
            function: function.unbind(),
            slot: slot.unbind(),
            read_slot,
        }));
        let object =
            Bound::from_owned_ptr_or_err(py, ffi::PyType_GenericAlloc(class.as_ptr().cast(), 0))?;
        let method = object.as_ptr().cast::<Method>();
        (&raw mut (*method).call).write(if body.signature.gives_double() {
            call_for_double
        } else {
            call
        });
        (&raw mut (*method).dict).write(attributes.into_ptr());
        (&raw mut (*method).body).write(body);
        Ok(object)
    }
}
