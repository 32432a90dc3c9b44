//! mxg19937-me2 as a generator type of GSL, which `include/mxg/gsl.h` declares.

use crate::flat::{AHEAD, FORMAT, Flat, HEAD_WORDS, Head, Label};
use mxg::sample::Source;
use mxg::{AnyMxg, Error, Mxg19937Me2, Output, unit_f64};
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
fn stop(error: Error) -> ! {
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

/// The words that GSL keeps.
#[repr(C)]
struct State {
    head: Head,
    exported: [u8; 8 * (WORDS - HEAD_WORDS)],
}

/// GSL reads a state from a file without a word to us, so every draw asks whether it is whole: the
/// last draw ahead must be the one that the end of the state gives.
#[inline(always)]
unsafe fn draw(state: *mut c_void) -> u64 {
    #[cold]
    #[inline(never)]
    extern "C" fn refilled(state: &mut State) -> u64 {
        let is_spent = state.head.next == AHEAD as u64;
        if state.head.label.format != FORMAT {
            stop(Error::StateFormat);
        } else if !is_spent || Ok(state.head.label) != Label::new(Mxg19937Me2::PARAMS, Output::Weyl)
        {
            stop(Error::StateAltered);
        } else if state.exported.ends_with(&[0; 16]) {
            stop(Error::StateTruncated);
        }
        // SAFETY: a state is so many words, and takes any bits.
        let words = unsafe { &mut *std::ptr::from_mut(state).cast::<[u64; WORDS]>() };
        Flat::open(words)
            .unwrap_or_else(|error| stop(error))
            .next_draw()
    }
    // SAFETY: GSL passes a state of this type.
    let state = unsafe { &mut *state.cast::<State>() };
    let (head, last) = (&mut state.head, AnyMxg::last_draw_of_me2(&state.exported));
    match head.ahead.get(head.next as usize) {
        Some(&draw) if head.ahead[AHEAD - 1] == last && head.label.format == FORMAT => {
            head.next += 1;
            draw
        }
        _ => refilled(state),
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
