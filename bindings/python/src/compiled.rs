//! The one function that numba's compiled code calls.
//!
//! That code is cached, and outlasts releases. So the function, its tasks and its words never change.

use crate::address::streams_of;
use crate::errors::Quick;
use crate::shared::{Shared, Singles};
use crate::source::Bits;
use crate::tables::row;
use mxg::sample::{self, Source};
use mxg::{Error, Keyed, Part};
use mxg_catalogue::{
    Argument, Call, Destination, Element, MOST_PARAMETERS, Peek, ROWS, Row, ValueType,
};
use pyo3::exceptions::PyValueError;
use pyo3::ffi;
use pyo3::prelude::*;
use std::cell::RefCell;
use std::ffi::{CStr, c_int, c_void};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

/// The tasks that are no rows of the catalogue.
const PERMUTATION: i64 = -1;
/// Its words are the address of the characters, their number, and the bytes of each.
const TEXT: i64 = -2;
/// Its words are the address of a message, and the task that is refused.
const REFUSAL: i64 = -3;

/// The source is a key, two halves of a counter and a position. Otherwise it is a `Shared`'s address.
const IS_KEYED: u64 = 1;
const IS_PARALLEL: u64 = 2;

thread_local!(static MESSAGE: RefCell<String> = const { RefCell::new(String::new()) });

/// Does a task, and writes `count` words. It returns whether the caller must raise `last_refusal`.
unsafe extern "C" fn call(
    task: i64,
    flags: u64,
    source: *mut u64,
    words: *const u64,
    out: *mut u64,
    count: usize,
) -> u64 {
    // SAFETY: compiled code passes the source, the words and the room that the task needs.
    unsafe {
        if let Some(row) = ROWS
            .get(task as usize)
            .filter(|_| count == 1 && flags & IS_KEYED == 0)
            && let words = std::slice::from_raw_parts(words, row.parameters().len())
            && row.check_for_numpy(words).is_ok()
            && let Some(word) = row.at_once(words, &mut singles(source))
        {
            *out = word;
            return 0;
        }
        any_task(task, flags, source, words, out, count)
    }
}

/// # Safety
/// The source must hold the address of a `Shared`.
#[inline(always)]
unsafe fn singles<'a>(source: *const u64) -> Singles<'a> {
    Singles {
        // SAFETY: that is the caller's promise.
        shared: unsafe { &*(*source as *const Shared) },
        has_gil: false,
    }
}

#[inline(never)]
unsafe fn any_task(
    task: i64,
    flags: u64,
    source: *mut u64,
    words: *const u64,
    out: *mut u64,
    count: usize,
) -> u64 {
    let row = ROWS.get(task as usize);
    // SAFETY: compiled code passes the source, the words and the room that the task needs.
    let (out, result) = unsafe {
        let out = std::slice::from_raw_parts_mut(out, count);
        let result = match task {
            REFUSAL => {
                let message = CStr::from_ptr(*words as *const _).to_string_lossy();
                let row = ROWS.get(*words.add(1) as usize);
                return refuse(message.into(), flags, row, out);
            }
            TEXT => text(*words.cast()).map(|part| out[0] = part.word()),
            _ if flags & IS_KEYED != 0 => {
                let [key, low, high, position] = *source.cast::<[u64; 4]>();
                let mut stream: Keyed = std::mem::transmute([key, low, high, 0, 0]);
                stream.set_position(position);
                draw(&mut stream, row, words, out).and_then(|()| {
                    (stream.position() <= Keyed::LENGTH)
                        .then(|| *source.add(3) = stream.position())
                        .ok_or(Error::Parameter {
                            name: "the position of a keyed stream",
                            rule: "at most 2^63",
                        })
                })
            }
            _ if count == 1 && task != PERMUTATION => draw(&mut singles(source), row, words, out),
            _ => singles(source).shared.without_gil(|rng| match task {
                PERMUTATION => sample::permutation(rng, out),
                _ => fill(rng, row, words, out),
            }),
        };
        (out, result)
    };
    result.map_or_else(|error| refuse(error.to_string(), flags, row, out), |()| 0)
}

/// # Safety
/// There must be a word for each parameter, or the address and the length of a row's weights.
#[inline(always)]
unsafe fn draw(
    source: &mut impl Peek,
    row: Option<&'static Row>,
    words: *const u64,
    out: &mut [u64],
) -> Result<(), Error> {
    // SAFETY: that is the caller's promise.
    unsafe {
        if let (Some(row), [value]) = (row, &mut *out)
            && row.is_numbers()
            && let words = std::slice::from_raw_parts(words, row.parameters().len())
            && row.check_for_numpy(words).is_ok()
            && let Ok(word) = row.next(words, source)
        {
            *value = word;
            return Ok(());
        }
        fill(source, row, words, out)
    }
}

/// # Safety
/// As for `draw`.
#[inline(never)]
unsafe fn fill(
    source: &mut dyn Source,
    row: Option<&'static Row>,
    words: *const u64,
    out: &mut [u64],
) -> Result<(), Error> {
    let row = row.ok_or(Error::Parameter {
        name: "numba's cache",
        rule: "from this version of mxg or an earlier one; delete __pycache__",
    })?;
    let mut arguments = [const { Argument::real(0.0) }; MOST_PARAMETERS];
    for (i, parameter) in row.parameters().enumerate() {
        // SAFETY: that is the caller's promise.
        arguments[i] = unsafe {
            match row.is_numbers() {
                true => Argument::word(*words.add(i), Element::of(parameter.value_type)),
                false => Argument::reals(std::slice::from_raw_parts(
                    *words as *const f64,
                    *words.add(1) as usize,
                )),
            }
        };
    }
    let values = match row.value_type() {
        ValueType::Bool => ValueType::Integer,
        other => other,
    };
    let arguments = &arguments[..row.parameters().len()];
    let mut call = Call::new(row, arguments, Destination::words(out, values));
    call.options.follows_numpy = true;
    call.run(source)
}

/// # Safety
/// There must be so many characters of that size.
unsafe fn text([first, length, size]: [usize; 3]) -> Result<Part, Error> {
    // SAFETY: that is the caller's promise.
    let code = |i| unsafe {
        match size {
            1 => (first as *const u8).add(i).read().into(),
            2 => (first as *const u16).add(i).read().into(),
            _ => (first as *const u32).add(i).read(),
        }
    };
    let mut bytes = smallvec::SmallVec::<[u8; 256]>::new();
    for i in 0..length {
        let letter = char::from_u32(code(i)).ok_or(Error::Parameter {
            name: "a text",
            rule: "valid Unicode",
        })?;
        bytes.extend_from_slice(letter.encode_utf8(&mut [0; 4]).as_bytes());
    }
    Ok(bytes[..].into())
}

/// In a parallel loop numba drops an exception, and with it the rest of that thread's share. So there
/// the values become NaN or -1, and the main thread raises as soon as it runs Python again.
#[cold]
fn refuse(message: String, flags: u64, row: Option<&Row>, out: &mut [u64]) -> u64 {
    static IS_PENDING: AtomicBool = AtomicBool::new(false);
    extern "C" fn raise(message: *mut c_void) -> c_int {
        IS_PENDING.store(false, Relaxed);
        // SAFETY: that is the box from below, and Python holds the GIL for a pending call.
        unsafe {
            PyValueError::new_err(*Box::from_raw(message.cast::<String>()))
                .restore(Python::assume_attached())
        };
        -1
    }
    // SAFETY: neither function needs the GIL. numba's own threads have no state.
    unsafe {
        if flags & IS_PARALLEL == 0 && !ffi::PyGILState_GetThisThreadState().is_null() {
            MESSAGE.set(message);
            return 1;
        }
        out.fill(if row.map(Row::value_type) == Some(ValueType::Real) {
            f64::NAN.to_bits()
        } else {
            u64::MAX
        });
        if !IS_PENDING.swap(true, Relaxed)
            && ffi::Py_AddPendingCall(Some(raise), Box::into_raw(Box::new(message)).cast()) != 0
        {
            IS_PENDING.store(false, Relaxed);
        }
    }
    0
}

#[pyfunction]
pub fn last_refusal() -> String {
    MESSAGE.with_borrow(String::clone)
}

type Constants = Vec<(&'static str, u64)>;

/// The address of the function, and the constants that the inlined paths need.
#[pyfunction]
pub fn for_compilers() -> (usize, Constants, [Vec<u64>; 2]) {
    let own = [
        ("buffer_bytes", mxg::AnyMxg::BUFFER_BYTES as u64),
        ("is_keyed", IS_KEYED),
        ("is_parallel", IS_PARALLEL),
        ("permutation", PERMUTATION as u64),
        ("text", TEXT as u64),
        ("refusal", REFUSAL as u64),
    ];
    (
        call as *const () as usize,
        [&mxg_catalogue::constants()[..], &own].concat(),
        [true, false].map(|normal| sample::internal::layer_factors(normal).to_vec()),
    )
}

/// The number of a row, and a code of NumPy's for the type of its values and of each parameter.
#[pyfunction]
pub fn describe(#[pyo3(from_py_with = row)] row: &'static Row) -> (Option<usize>, String) {
    let given = row.parameters().map(|parameter| parameter.value_type);
    let code = |values| match values {
        ValueType::Real => 'd',
        ValueType::Integer => 'q',
        ValueType::Bool => '?',
    };
    let codes = [row.value_type()].into_iter().chain(given).map(code);
    (
        ROWS.iter().position(|other| std::ptr::eq(other, row)),
        codes.collect(),
    )
}

/// What compiled code takes: the words of a single stream, and the address of its position; or zeros,
/// and the address of a `Shared`.
#[pyfunction]
pub fn source_for_compilers(source: &crate::source::Source) -> Quick<(u64, u64, u64, usize)> {
    if let Bits::Ours(core) = &source.bits {
        return Ok((0, 0, 0, std::ptr::from_ref(&*core.get().0) as usize));
    }
    let streams = streams_of(source)?;
    let [key, low, high] = streams.array.words(0);
    Ok((key, low, high, streams.position.as_ptr() as usize))
}
