//! Any distribution of the catalogue.

use crate::arguments::{Argument, Buffer, Request, row, with_arguments};
use crate::generator::{Handle, change};
use crate::pointers::{place, slice};
use crate::source::Callback;
use crate::status::{Failure, Status, guarded, required};
use mxg_catalogue::{ROWS, Replay, Row, Sampler};
use std::ffi::{CStr, c_char, c_int, c_void};

/// The number of the distribution with this name, for the parameter `which` below, or -1. They are
/// also constants in mxg/catalogue.h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_distribution_named(name: *const c_char) -> c_int {
    // SAFETY: the caller's pointers keep the header's rules.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) }.to_string_lossy());
    let row = name.and_then(|name| Row::named(&name));
    ROWS.iter()
        .position(|other| row.is_some_and(|row| std::ptr::eq(row, other)))
        .map_or(-1, |which| which as c_int)
}

/// Fills the `length` elements of `out` from any distribution. Vectors lie one after another.
///
/// Where all parameters are numbers, an argument may have several. The values then take them in
/// turn, and start again at its end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sample(
    rng: Option<&mut Handle>,
    which: c_int,
    arguments: *const Argument,
    count: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    let request = Request::new(which, arguments, count, Buffer(element, out, length));
    // SAFETY: the caller has the arguments, and room for the values.
    change(rng, |rng| unsafe {
        request
            .at_once(rng)
            .map_or_else(|| request.with_call(|call| call.run(rng)), Ok)
    })
}

/// The same on any generator, whose next 64 bits `draw(context)` returns. It must not unwind or jump.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sample_from(
    draw: Option<unsafe extern "C" fn(context: *mut c_void) -> u64>,
    context: *mut c_void,
    which: c_int,
    arguments: *const Argument,
    count: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    let request = Request::new(which, arguments, count, Buffer(element, out, length));
    // SAFETY: the caller has the arguments, room for the values, and the function's context.
    guarded(|| unsafe {
        let mut source = Callback::new(required(draw, "draw")?, context);
        request.with_call(|call| call.run(&mut source))
    })
}

/// A distribution with checked parameters, and with the work done that they alone decide. Threads
/// may share one.
pub struct Owned {
    sampler: Sampler<'static>,
}

/// Prepares a distribution. It copies the arguments; those at the end may be left to their defaults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sampler_new(
    which: c_int,
    arguments: *const Argument,
    count: usize,
    out: *mut *mut Owned,
) -> Status {
    // SAFETY: the caller has the arguments, of which the sampler keeps only copies, and a place for it.
    guarded(|| unsafe {
        let (out, row) = (place(out)?, row(which)?);
        let read = |argument: &Argument| argument.read().map(mxg_catalogue::Argument::to_be_copied);
        with_arguments(slice(arguments, count, "arguments")?, read, |arguments| {
            out.write(Box::into_raw(Box::new(Owned {
                sampler: row.sampler(arguments, usize::MAX)?,
            })));
            Ok(())
        })
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sampler_free(sampler: *mut Owned) {
    if !sampler.is_null() {
        // SAFETY: it came from `mxg_sampler_new`.
        drop(unsafe { Box::from_raw(sampler) });
    }
}

/// The components of a value, which is 1 for a number; and the 64-bit draws that it takes.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_sampler_length(sampler: Option<&Owned>) -> usize {
    sampler.map_or(0, |owned| owned.sampler.length())
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_sampler_draws(sampler: Option<&Owned>) -> usize {
    sampler.map_or(0, |owned| owned.sampler.draws())
}

/// Fills the `length` elements of `out`, which must hold a whole number of values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sampler_fill(
    sampler: Option<&Owned>,
    rng: Option<&mut Handle>,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    change(rng, |rng| {
        let sampler = &required(sampler, "sampler")?.sampler;
        // SAFETY: the caller's pointers keep the header's rules.
        Ok(sampler.fill(rng, unsafe {
            Buffer(element, out, length).out(sampler.row())
        }?)?)
    })
}

/// The same on 64-bit draws from any generator. There must be just as many as the values take.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sampler_transform(
    sampler: Option<&Owned>,
    draws: *const u64,
    draw_count: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    guarded(|| {
        let sampler = &required(sampler, "sampler")?.sampler;
        let needed = (length / sampler.length().max(1)).saturating_mul(sampler.draws());
        if needed != draw_count {
            return Err(Failure::Own(
                Status::MxgErrorCapacity,
                format!(
                    "these values take {needed} draws, not {draw_count}; ask mxg_sampler_draws()"
                ),
            ));
        }
        // SAFETY: the caller's pointers keep the header's rules.
        unsafe {
            Ok(sampler.fill(
                &mut Replay(slice(draws, draw_count, "draws")?),
                Buffer(element, out, length).out(sampler.row())?,
            )?)
        }
    })
}
