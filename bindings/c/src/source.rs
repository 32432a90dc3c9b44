//! Calls on any source of draws, for the R package and the Fortran module.

use crate::arguments::{Argument, Buffer, Request};
use crate::flat::{opened, run_on_flat};
use crate::generator::Handle;
use crate::order::{chosen, shuffle_bytes};
use crate::pointers::{room, slice};
use crate::status::{Failure, Status, guarded, required};
use mxg::sample::{self, Source};
use mxg_catalogue::{Call, Replay};
use std::ffi::{c_int, c_void};

type Draw = unsafe extern "C" fn(context: *mut c_void) -> u64;

/// A caller's function as a source.
pub(crate) struct Callback(Draw, *mut c_void);

impl Callback {
    /// # Safety
    /// The function must take this context, for as long as the source is used.
    pub(crate) unsafe fn new(draw: Draw, context: *mut c_void) -> Self {
        Self(draw, context)
    }
}

impl Source for Callback {
    fn next_draw(&mut self) -> u64 {
        // SAFETY: `new` was promised that.
        unsafe { self.0(self.1) }
    }
}

/// The rest serves the R package. Draws come from the first of these that is not NULL: a generator, a
/// flat one of `length` words, `length` draws that were made before, or a function.
#[repr(C)]
pub struct Origin {
    rng: *mut Handle,
    flat: *mut u64,
    draws: *const u64,
    length: usize,
    draw: Option<unsafe extern "C" fn(context: *mut c_void) -> u64>,
    context: *mut c_void,
    /// The functions below set this to the 64-bit draws that they took.
    taken: u64,
}

impl Origin {
    /// Does work that takes so many draws.
    ///
    /// # Safety
    /// Its pointers must be NULL or valid.
    unsafe fn with(
        &mut self,
        draws: u64,
        work: impl FnOnce(&mut dyn Source) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        self.taken = draws;
        // SAFETY: that is the caller's promise.
        unsafe {
            if let Some(handle) = self.rng.as_mut() {
                work(&mut handle.rng)
            } else if !self.flat.is_null() {
                work(&mut opened(self.flat, self.length)?)
            } else if let Some(draw) = self.draw.filter(|_| self.draws.is_null()) {
                work(&mut Callback::new(draw, self.context))
            } else if draws <= self.length as u64 {
                work(&mut Replay(slice(self.draws, self.length, "draws")?))
            } else {
                Err(Failure::Own(
                    Status::MxgErrorCapacity,
                    format!("these values take {draws} draws, not {}", self.length),
                ))
            }
        }
    }
}

/// mxg_sample() for the values from number `start` on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_source_sample(
    source: Option<&mut Origin>,
    which: c_int,
    arguments: *const Argument,
    count: usize,
    start: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    let request = Request {
        start,
        ..Request::new(which, arguments, count, Buffer(element, out, length))
    };
    // SAFETY: the caller has the source, the arguments, and room for the values.
    guarded(|| unsafe {
        let source = required(source, "source")?;
        request.with_call(|call: Call<'_, '_>| {
            let mut call = call.check(&mut || true)?;
            if source.rng.is_null() && !source.flat.is_null() {
                source.taken = call.draws();
                return Ok(run_on_flat(
                    call,
                    std::slice::from_raw_parts_mut(source.flat, source.length),
                )?);
            }
            source.with(call.draws(), |source| Ok(call.fill(source)?))
        })
    })
}

/// mxg_fill_u64().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_source_fill(
    source: Option<&mut Origin>,
    out: *mut u64,
    count: usize,
) -> Status {
    // SAFETY: the caller has the source, and room for the draws.
    guarded(|| unsafe {
        let out = sample::internal::initialise(room(out, count, "out")?, |_| 0);
        required(source, "source")?.with(count as u64, |source| {
            source.fill_draws(out);
            Ok(())
        })
    })
}

/// mxg_shuffle().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_source_shuffle(
    source: Option<&mut Origin>,
    items: *mut c_void,
    count: usize,
    size: usize,
) -> Status {
    // SAFETY: the caller has the source and the items.
    guarded(|| unsafe {
        required(source, "source")?.with(sample::shuffle_draws(count), |source| {
            shuffle_bytes(source, items, count, size)
        })
    })
}

/// mxg_fill_weighted_choice() among n, or mxg_fill_choice() if `weights` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_source_choose(
    source: Option<&mut Origin>,
    out: *mut u64,
    count: usize,
    n: u64,
    weights: *const f64,
) -> Status {
    let draws = mxg_choice_draws(count, n, !weights.is_null());
    // SAFETY: the caller has the source, the weights, and room for the picks.
    guarded(|| unsafe {
        let weights = (!weights.is_null())
            .then(|| slice(weights, n as usize, "weights"))
            .transpose()?;
        required(source, "source")?.with(draws, |source| {
            chosen(out, count, |picks| match weights {
                Some(weights) => mxg_catalogue::choose_weighted(source, weights, picks),
                None => sample::choose(source, n, picks),
            })
        })
    })
}

/// The draws that such a choice takes.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_choice_draws(count: usize, n: u64, is_weighted: bool) -> u64 {
    mxg_catalogue::choice_draws(count, n, is_weighted)
}
