//! A method whose calls go straight to Rust. A Python function gives it its signature, and may have a
//! body for the calls that Rust passes on.
//!
//! PyO3 has no such thing: its methods cannot be put into a class that derives from NumPy's, and a
//! call through a Python function would cost more than the value.

use crate::errors::Quick;
use crate::interpreter::{self, Object, owned};
use crate::signature::Signature;
use crate::slot::Slot;
use crate::source::Source;
use mxg::sample::Source as _;
use pyo3::exceptions::PySystemError;
use pyo3::ffi::{self, PyObject};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{IntoPyDict, PyDict, PyTuple};
use std::cell::UnsafeCell;
use std::ffi::{CStr, c_int, c_void};
use std::mem::offset_of;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;

type Ptr = *mut PyObject;

/// Methods live as long as their classes, so the fields are never dropped.
#[repr(C)]
struct Method {
    base: UnsafeCell<PyObject>,
    call: unsafe extern "C" fn(Ptr, *const Ptr, usize, Ptr) -> Ptr,
    dict: Py<PyDict>,
    signature: Signature,
    function: Py<PyAny>,
    slot: Slot,
}

impl Method {
    #[inline(always)]
    fn run<'py>(
        &self,
        py: Python<'py>,
        (unnamed, named): (&[Object<'py>], &[Object<'py>]),
        keywords: Option<&Bound<'py, PyTuple>>,
    ) -> Quick<Object<'py>> {
        let Self { signature, .. } = self;
        if let [this, rest @ ..] = unnamed
            && let Ok(source) = self.slot.get(this)?.cast_exact::<Source>()
            && let Some(answer) = signature.answer(py, source.get(), (rest, named), keywords)
        {
            return answer;
        }
        let named = keywords.into_iter().flatten().zip(named).into_py_dict(py)?;
        if unnamed.is_empty()
            && let Some(this) = named.get_item("self")?
        {
            named.del_item("self")?;
            // SAFETY: a method is a live object.
            let method = unsafe { Borrowed::from_ptr(py, self.base.get()) };
            return interpreter::call(&method, (this,), Some(&named));
        }
        let unnamed = PyTuple::new(py, unnamed)?;
        interpreter::call(self.function.bind(py), unnamed, Some(&named))
    }
}

/// A result, as Python's C interface returns it.
#[inline(always)]
fn returned(py: Python<'_>, result: Quick<Object<'_>>) -> Ptr {
    let result = result.map_err(|error| error.0.restore(py));
    result.map_or(null_mut(), Bound::into_ptr)
}

unsafe extern "C" fn call(method: Ptr, first: *const Ptr, count: usize, keywords: Ptr) -> Ptr {
    // SAFETY: Python calls this with the GIL, on a `Method`. There are so many objects, less a flag in
    // the top bit, and then one for each name in the tuple of keywords. An `Object` is its pointer.
    unsafe {
        let (py, count) = (Python::assume_attached(), count << 1 >> 1);
        let keywords = Borrowed::from_ptr_or_opt(py, keywords);
        let keywords = keywords.as_deref().map(|all| all.cast_unchecked());
        let all = match count + keywords.map_or(0, PyTupleMethods::len) {
            0 => &[],
            length => std::slice::from_raw_parts(first.cast(), length),
        };
        let run = || (*method.cast::<Method>()).run(py, all.split_at(count), keywords);
        let failed = || PySystemError::new_err("an internal error in mxg; please report it");
        let result = catch_unwind(AssertUnwindSafe(run));
        returned(py, result.unwrap_or_else(|_| Err(failed().into())))
    }
}

/// `random()` is the commonest call of all, and binding no arguments would take a third of its time.
unsafe extern "C" fn double(method: Ptr, first: *const Ptr, count: usize, keywords: Ptr) -> Ptr {
    // SAFETY: as for `call`.
    unsafe {
        if count << 1 == 2
            && keywords.is_null()
            && let this = Borrowed::from_ptr(Python::assume_attached(), *first)
            && let Some(slot) = (*method.cast::<Method>()).slot.peek(&this)
            && let Ok(source) = slot.cast_exact::<Source>()
            && let Some(mut draws) = source.get().singles()
        {
            return ffi::PyFloat_FromDouble(mxg::unit_f64(draws.next_draw()));
        }
        call(method, first, count, keywords)
    }
}

unsafe extern "C" fn get(method: Ptr, instance: Ptr, _: Ptr) -> Ptr {
    static BOUND: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    // SAFETY: Python calls this with the GIL and live objects, of which the instance may be NULL.
    unsafe {
        let py = Python::assume_attached();
        let method = Bound::from_borrowed_ptr(py, method);
        let Some(this) = Borrowed::from_ptr_or_opt(py, instance).filter(|this| !this.is_none())
        else {
            return method.into_ptr();
        };
        let class = BOUND.import(py, "types", "MethodType");
        let bound = class.and_then(|class| class.call1((method, this)));
        returned(py, bound.map_err(Into::into))
    }
}

fn new_type(py: Python<'_>) -> Quick<Py<PyAny>> {
    const HAVE_VECTORCALL: u32 = 1 << 11;
    const METHOD_DESCRIPTOR: u32 = 1 << 17;
    const IMMUTABLE: u32 = 1 << 8;
    const NO_INSTANCES: u32 = 1 << 7;
    let offset = |name: &'static CStr, offset: usize| ffi::PyMemberDef {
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
        // For an object that has a vector call, this function makes one.
        slot(ffi::Py_tp_call, ffi::PyObject_Call as *mut c_void),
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
    unsafe { owned(py, ffi::PyType_FromSpec(&raw mut spec)) }.map(Bound::unbind)
}

/// `dict` becomes its `__dict__`.
#[pyfunction]
pub fn method(
    function: Object<'_>,
    slot: Slot,
    signature: Signature,
    dict: Py<PyDict>,
) -> Quick<Object<'_>> {
    static TYPE: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let (py, function) = (function.py(), function.unbind());
    let class = TYPE.get_or_try_init(py, || new_type(py))?;
    let call = if signature.gives_double { double } else { call };
    // SAFETY: the new object has a method's size.
    unsafe {
        let object = owned(py, ffi::PyType_GenericAlloc(class.as_ptr().cast(), 0))?;
        let base = object.as_ptr().read().into();
        object.as_ptr().cast::<Method>().write(Method {
            base,
            call,
            dict,
            signature,
            function,
            slot,
        });
        Ok(object)
    }
}
