//! One of a class's `__slots__`. Asking its descriptor would take a tenth of a short call.

use crate::errors::Quick;
use crate::interpreter::Object;
use pyo3::ffi::{self, PyMemberDef};
use pyo3::prelude::*;
use pyo3::types::PyType;
use std::ffi::CStr;

/// Its descriptor, its class, and where an instance has it.
pub struct Slot(Py<PyAny>, Py<PyType>, isize);

impl FromPyObject<'_, '_> for Slot {
    type Error = PyErr;

    fn extract(descriptor: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let class: Bound<'_, PyType> = descriptor.getattr("__objclass__")?.cast_into()?;
        let name: String = descriptor.getattr("__name__")?.extract()?;
        // SAFETY: a class with slots has a table of them, which ends with one that has no name.
        let offset = unsafe {
            let table = ffi::PyType_GetSlot(class.as_type_ptr(), ffi::Py_tp_members);
            let member = |i| table.cast::<PyMemberDef>().add(i).as_ref();
            let mut all = (0..).map_while(|i| member(i).filter(|one| !one.name.is_null()));
            let found = all.find(|one| CStr::from_ptr(one.name).to_bytes() == name.as_bytes());
            found.expect("it is a slot").offset
        };
        Ok(Self(descriptor.to_owned().unbind(), class.unbind(), offset))
    }
}

impl Slot {
    /// What an instance has there, if anything.
    ///
    /// # Safety
    /// The result must not be used once Python code has run, or the GIL was released.
    #[inline(always)]
    pub unsafe fn peek<'a, 'py>(&self, this: &'a Object<'py>) -> Option<Borrowed<'a, 'py, PyAny>> {
        // SAFETY: an instance of the class has an object or NULL at that offset.
        unsafe {
            (ffi::PyObject_TypeCheck(this.as_ptr(), self.1.as_ptr().cast()) != 0).then_some(())?;
            Borrowed::from_ptr_or_opt(this.py(), *this.as_ptr().byte_offset(self.2).cast())
        }
    }

    #[inline(always)]
    pub fn get<'py>(&self, this: &Object<'py>) -> Quick<Object<'py>> {
        // SAFETY: it gets a reference of its own at once.
        match unsafe { self.peek(this) } {
            Some(value) => Ok(value.to_owned()),
            None => Ok(self.0.bind(this.py()).call_method1("__get__", (this,))?),
        }
    }
}
