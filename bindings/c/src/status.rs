//! Error codes and messages, and the wall that no panic crosses.

use mxg::Error;
use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// What kind of thing went wrong.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(missing_docs, clippy::enum_variant_names)]
pub enum Status {
    MxgOk = 0,
    MxgErrorNull = 1,
    MxgErrorName = 2,
    MxgErrorSeed = 3,
    MxgErrorState = 4,
    MxgErrorCapacity = 5,
    MxgErrorBackend = 6,
    MxgErrorInternal = 7,
    MxgErrorParameter = 8,
    MxgErrorMemory = 9,
}

pub enum Failure {
    Own(Status, String),
    Core(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Core(error)
    }
}

impl Failure {
    fn described(&self) -> (Status, String) {
        let error = match self {
            Self::Own(status, text) => return (*status, text.clone()),
            Self::Core(error) => error,
        };
        let status = match error {
            Error::UnknownGenerator { .. }
            | Error::CustomName
            | Error::UnknownOutput
            | Error::WordSize(_)
            | Error::UnalignedTap(_)
            | Error::OutOfRange { .. } => Status::MxgErrorName,
            Error::SeedTooWide { .. } | Error::SeedLength { .. } | Error::Entropy { .. } => {
                Status::MxgErrorSeed
            }
            Error::UnknownBackend | Error::UnsupportedBackend(_) => {
                return (Status::MxgErrorBackend, format!("MXG_BACKEND: {error}"));
            }
            error if *error == mxg_catalogue::TOO_LARGE => Status::MxgErrorCapacity,
            Error::Parameter { .. } | Error::Refused(_) => Status::MxgErrorParameter,
            Error::Memory { .. } => Status::MxgErrorMemory,
            _ => Status::MxgErrorState,
        };
        (status, error.to_string())
    }
}

// The message, and then the parts of a `Refusal`.
thread_local!(static TEXTS: RefCell<[CString; 4]> = RefCell::default());

/// Runs the body of an exported function.
#[inline(always)]
pub fn guarded(body: impl FnOnce() -> Result<(), Failure>) -> Status {
    let internal = |_| {
        Err(Failure::Own(
            Status::MxgErrorInternal,
            "an internal error in mxg; please report it".to_owned(),
        ))
    };
    catch_unwind(AssertUnwindSafe(body))
        .unwrap_or_else(internal)
        .map_or_else(recorded, |()| Status::MxgOk)
}

#[cold]
fn recorded(failure: Failure) -> Status {
    let (status, text) = failure.described();
    let texts = match failure {
        Failure::Core(Error::Refused(refusal)) => [
            text,
            refusal.name.into(),
            refusal.rule.into(),
            refusal.value.to_string(),
        ],
        _ => [text, String::new(), String::new(), String::new()],
    };
    let _ = TEXTS
        .try_with(|kept| kept.replace(texts.map(|text| CString::new(text).unwrap_or_default())));
    status
}

pub fn required<T>(pointer: Option<T>, name: &str) -> Result<T, Failure> {
    pointer.ok_or_else(|| {
        Failure::Own(
            Status::MxgErrorNull,
            format!("{name} is NULL; pass a valid pointer"),
        )
    })
}

/// The cause and fix of this thread's last failure. It lasts until the next one.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_last_error() -> *const c_char {
    text(0)
}

fn text(index: usize) -> *const c_char {
    TEXTS
        .try_with(|texts| texts.borrow()[index].as_ptr())
        .unwrap_or(c"".as_ptr())
}

/// The parameter that was refused, what it must be, and what it was. After other failures all three
/// are empty.
#[repr(C)]
pub struct Refusal {
    name: *const c_char,
    rule: *const c_char,
    value: *const c_char,
}

/// The parts of that failure, for a front end that has its own names for parameters.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_last_refusal() -> Refusal {
    Refusal {
        name: text(1),
        rule: text(2),
        value: text(3),
    }
}
