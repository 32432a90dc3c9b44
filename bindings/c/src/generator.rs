//! Generators: seeding, raw draws, jumps and saved state.

use crate::pointers::{place, room, slice};
use crate::status::{Failure, Status, guarded, required};
use mxg::rand_core::Rng;
use mxg::{AnyMxg, Backend, Distance, Params, Seed, Value};
use std::ffi::{CStr, CString, c_char, c_void};

/// A generator.
pub struct Handle {
    pub(crate) rng: AnyMxg,
    name: CString,
}

unsafe fn params(name: *const c_char) -> Result<Params, Failure> {
    if name.is_null() {
        return Ok(mxg::Mxg::PARAMS);
    }
    // SAFETY: the caller's pointers keep the header's rules.
    Ok(unsafe { CStr::from_ptr(name) }.to_string_lossy().parse()?)
}

pub(crate) unsafe fn create(
    out: *mut *mut Handle,
    make: impl FnOnce() -> Result<AnyMxg, Failure>,
) -> Status {
    guarded(|| {
        // SAFETY: the caller's pointers keep the header's rules.
        let out = unsafe { place(out) }?;
        Backend::from_env()?;
        let rng = make()?;
        let name = CString::new(rng.params().to_string()).unwrap_or_default();
        out.write(Box::into_raw(Box::new(Handle { rng, name })));
        Ok(())
    })
}

pub(crate) fn change(
    rng: Option<&mut Handle>,
    action: impl FnOnce(&mut AnyMxg) -> Result<(), Failure>,
) -> Status {
    guarded(|| action(&mut required(rng, "rng")?.rng))
}

unsafe fn fill<T: Value>(rng: Option<&mut Handle>, out: *mut T, count: usize) -> Status {
    change(rng, |rng| {
        // SAFETY: the caller's pointers keep the header's rules.
        rng.fill_uninit(unsafe { room(out, count, "out") }?);
        Ok(())
    })
}

/// Creates a generator. We recommend the name "mxg19937-me2"; NULL stands for "mxg19937-me".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_new(name: *const c_char, seed: u64, out: *mut *mut Handle) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { create(out, || Ok(AnyMxg::new(params(name)?, seed)?)) }
}

/// From an integer of any size: its 32-bit words, least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_new_key(
    name: *const c_char,
    key: *const u32,
    count: usize,
    out: *mut *mut Handle,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        create(out, || {
            Ok(AnyMxg::new(
                params(name)?,
                Seed::Key(slice(key, count, "key")?),
            )?)
        })
    }
}

/// By the paper's seeding, from the one word high * 2^64 + low.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_new_xorgens(
    name: *const c_char,
    low: u64,
    high: u64,
    out: *mut *mut Handle,
) -> Status {
    let seed = Seed::Xorgens(u128::from(high) << 64 | u128::from(low));
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { create(out, || Ok(AnyMxg::new(params(name)?, seed)?)) }
}

/// From mxg_seed_words() words of your own seed sequence.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_new_expanded(
    name: *const c_char,
    words: *const u32,
    count: usize,
    out: *mut *mut Handle,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        create(out, || {
            Ok(AnyMxg::new(
                params(name)?,
                Seed::Expanded(slice(words, count, "words")?),
            )?)
        })
    }
}

/// From the operating system's entropy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_new_entropy(name: *const c_char, out: *mut *mut Handle) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { create(out, || Ok(AnyMxg::from_entropy(params(name)?)?)) }
}

/// From a saved state, as bytes or as hexadecimal text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_load(
    saved: *const c_void,
    size: usize,
    out: *mut *mut Handle,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        create(out, || {
            Ok(AnyMxg::load(slice(saved.cast(), size, "saved")?)?)
        })
    }
}

/// The same, but only from a state of the named generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_load_as(
    name: *const c_char,
    saved: *const c_void,
    size: usize,
    out: *mut *mut Handle,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        create(out, || {
            Ok(AnyMxg::load_as(
                params(name)?,
                slice(saved.cast(), size, "saved")?,
            )?)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_clone(rng: Option<&Handle>, out: *mut *mut Handle) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { mxg_stream(rng, 0, out) }
}

/// A copy that is k streams ahead: stream k, if `rng` is freshly seeded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_stream(rng: Option<&Handle>, k: u64, out: *mut *mut Handle) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { create(out, || Ok(required(rng, "rng")?.rng.stream(k))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_free(rng: *mut Handle) {
    if !rng.is_null() {
        // SAFETY: the caller's pointers keep the header's rules.
        drop(unsafe { Box::from_raw(rng) });
    }
}

/// Single values, with floats in [0, 1). NULL gives 0, here and in the queries below.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_next_u32(rng: Option<&mut Handle>) -> u32 {
    rng.map_or(0, |handle| handle.rng.next_u32())
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_next_u64(rng: Option<&mut Handle>) -> u64 {
    rng.map_or(0, |handle| handle.rng.next_u64())
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_next_f32(rng: Option<&mut Handle>) -> f32 {
    rng.map_or(0.0, |handle| handle.rng.next_f32())
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_next_f64(rng: Option<&mut Handle>) -> f64 {
    rng.map_or(0.0, |handle| handle.rng.next_f64())
}

/// The values of `count` single calls, straight from the vector kernel.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_u32(
    rng: Option<&mut Handle>,
    out: *mut u32,
    count: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_u64(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_f32(
    rng: Option<&mut Handle>,
    out: *mut f32,
    count: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_f64(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_bytes(
    rng: Option<&mut Handle>,
    out: *mut c_void,
    size: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out.cast::<u8>(), size) }
}

/// Moves by this many draws, either way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_advance(rng: Option<&mut Handle>, draws: i64) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { mxg_advance_words(rng, &draws.unsigned_abs(), 1, draws < 0) }
}

/// The same for any distance: its 64-bit words, least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_advance_words(
    rng: Option<&mut Handle>,
    words: *const u64,
    count: usize,
    backwards: bool,
) -> Status {
    change(rng, |rng| {
        // SAFETY: the caller's pointers keep the header's rules.
        let distance = Distance::from_words(unsafe { slice(words, count, "words") }?);
        rng.advance(if backwards { -distance } else { distance });
        Ok(())
    })
}

/// Moves to the next stream.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_jump(rng: Option<&mut Handle>) -> Status {
    change(rng, |rng| {
        rng.jump();
        Ok(())
    })
}

/// `mode` is "weyl", or the linear "tempered" or "plain".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_set_output(rng: Option<&mut Handle>, mode: *const c_char) -> Status {
    change(rng, |rng| {
        let mode = required(
            // SAFETY: the caller's pointers keep the header's rules.
            (!mode.is_null()).then(|| unsafe { CStr::from_ptr(mode) }),
            "mode",
        )?;
        *rng = rng.clone().with_output(mode.to_string_lossy().parse()?);
        Ok(())
    })
}

/// Writes the saved state, which takes mxg_save_size() bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_save(
    rng: Option<&Handle>,
    out: *mut c_void,
    capacity: usize,
) -> Status {
    guarded(|| {
        let saved = required(rng, "rng")?.rng.save();
        if capacity < saved.len() {
            let text = format!(
                "the state takes {} bytes, not {capacity}; ask mxg_save_size()",
                saved.len()
            );
            return Err(Failure::Own(Status::MxgErrorCapacity, text));
        }
        let out = required((!out.is_null()).then_some(out), "out")?;
        // SAFETY: the caller's pointers keep the header's rules.
        unsafe { out.copy_from_nonoverlapping(saved.as_ptr().cast(), saved.len()) };
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_save_size(rng: Option<&Handle>) -> usize {
    rng.map_or(0, |handle| handle.rng.save().len())
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_seed_words(rng: Option<&Handle>) -> usize {
    rng.map_or(0, |handle| handle.rng.params().seed_words())
}

/// The size of a draw, the unit of position: 32 or 64.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_draw_bits(rng: Option<&Handle>) -> u32 {
    rng.map_or(0, |handle| handle.rng.params().draw_bits())
}

/// The name, which lasts as long as the generator.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_name(rng: Option<&Handle>) -> *const c_char {
    rng.map_or(std::ptr::null(), |handle| handle.name.as_ptr())
}

/// Whether generator, output mode and position are the same.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_equal(a: Option<&Handle>, b: Option<&Handle>) -> bool {
    a.zip(b).is_some_and(|(a, b)| a.rng == b.rng)
}
