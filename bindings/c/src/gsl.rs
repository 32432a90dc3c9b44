//! mxg19937-me2 as a generator type of GSL, which `include/mxg/gsl.h` declares.

use crate::flat::{Flat, HEAD_WORDS, Head};
use mxg::sample::Source;
use mxg::{AnyMxg, Mxg19937Me2, unit_f64};
use std::ffi::{c_char, c_ulong, c_void};

const WORDS: usize = HEAD_WORDS + Mxg19937Me2::PARAMS.seed_words().div_ceil(2);

/// GSL's `gsl_rng_type`. Each function gets a state of `size` bytes, which GSL has initialised.
#[repr(C)]
pub struct GslType {
    name: *const c_char,
    max: c_ulong,
    min: c_ulong,
    size: usize,
    set: unsafe extern "C" fn(*mut c_void, c_ulong),
    get: unsafe extern "C" fn(*mut c_void) -> c_ulong,
    get_double: unsafe extern "C" fn(*mut c_void) -> f64,
}

// SAFETY: the name is a constant.
unsafe impl Sync for GslType {}

/// GSL's functions cannot return an error, and its own handler aborts too.
#[cold]
fn stop(error: mxg::Error) -> ! {
    eprintln!("mxg: this gsl_rng cannot be used: {error}");
    std::process::abort()
}

unsafe extern "C" fn set(state: *mut c_void, seed: c_ulong) {
    // SAFETY: the state has so many words.
    let words = unsafe { &mut *state.cast::<[u64; WORDS]>() };
    let rng = AnyMxg::new(Mxg19937Me2::PARAMS, mxg::Seed::Integer(seed.into()));
    rng.and_then(|rng| Flat::store(&rng, words))
        .unwrap_or_else(|error| stop(error));
}

#[inline(always)]
unsafe fn draw(state: *mut c_void) -> u64 {
    #[cold]
    #[inline(never)]
    extern "C" fn refilled(words: &mut [u64; WORDS]) -> u64 {
        Flat::open(words)
            .unwrap_or_else(|error| stop(error))
            .next_draw()
    }
    // SAFETY: the state has so many words, and starts with a head.
    unsafe {
        let head = &mut *state.cast::<Head>();
        match head.ahead.get(head.next as usize) {
            Some(&draw) => {
                head.next += 1;
                draw
            }
            None => refilled(&mut *state.cast()),
        }
    }
}

unsafe extern "C" fn get(state: *mut c_void) -> c_ulong {
    // SAFETY: GSL passes a state of this type.
    (unsafe { draw(state) } >> 32) as c_ulong
}

unsafe extern "C" fn get_double(state: *mut c_void) -> f64 {
    // SAFETY: GSL passes a state of this type.
    unit_f64(unsafe { draw(state) })
}

/// Its integers have 32 bits, as those of `gsl_rng_mt19937` have.
#[unsafe(no_mangle)]
#[allow(non_upper_case_globals)]
pub static gsl_rng_mxg19937_me2: &GslType = &GslType {
    name: c"mxg19937-me2".as_ptr(),
    max: 0xffff_ffff,
    min: 0,
    size: 8 * WORDS,
    set,
    get,
    get_double,
};
