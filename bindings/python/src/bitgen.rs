//! NumPy's `bitgen_t`, through which a bit generator is called.

use crate::interpreter::Object;
use mxg::sample::Source;
use mxg_catalogue::Foreign;
use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use std::ffi::c_void;
use std::ptr::NonNull;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct BitGen {
    pub state: *mut c_void,
    pub next_uint64: unsafe extern "C" fn(*mut c_void) -> u64,
    pub next_uint32: unsafe extern "C" fn(*mut c_void) -> u32,
    pub next_double: unsafe extern "C" fn(*mut c_void) -> f64,
    pub next_raw: unsafe extern "C" fn(*mut c_void) -> u64,
}

// SAFETY: a bit generator may be called from any thread that holds its lock.
unsafe impl Send for BitGen {}
// SAFETY: a bit generator may be called from any thread that holds its lock.
unsafe impl Sync for BitGen {}

impl BitGen {
    /// The one in a bit generator's capsule.
    pub fn of(capsule: &Object<'_>) -> PyResult<NonNull<Self>> {
        let capsule = capsule.cast::<PyCapsule>()?;
        Ok(capsule.pointer_checked(Some(c"BitGenerator"))?.cast())
    }
}

impl Source for BitGen {
    fn next_draw(&mut self) -> u64 {
        // SAFETY: each function takes the state that stands beside it.
        unsafe { (self.next_uint64)(self.state) }
    }
}

impl Foreign for BitGen {
    fn next_double(&mut self) -> f64 {
        // SAFETY: each function takes the state that stands beside it.
        unsafe { (self.next_double)(self.state) }
    }

    fn next_half(&mut self) -> u32 {
        // SAFETY: each function takes the state that stands beside it.
        unsafe { (self.next_uint32)(self.state) }
    }
}
