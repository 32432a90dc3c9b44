//! Any distribution of the catalogue.

use crate::generator::{Handle, change};
use crate::pointers::{Stored, place, slice};
use crate::status::{Failure, Status, guarded, required};
use mxg::Error;
use mxg::sample::Source;
use mxg_catalogue::{Given, Out, Prepared, ROWS, Row, Sampler, Storage, ValueType, Values};
use std::ffi::{CStr, c_char, c_int, c_void};

/// What a buffer holds: `double`, `float`, `int64_t` or `bool`. Real values go into either of the
/// first two. Functions take it as an int.
#[repr(C)]
#[allow(clippy::enum_variant_names)]
pub enum Element {
    MxgDoubles = 0,
    MxgFloats = 1,
    MxgInt64s = 2,
    MxgBools = 3,
}

/// A number, a vector or a matrix. It has `length` numbers, in `integers` or else in `reals`; the
/// other pointer is NULL. A matrix has rows of `width` numbers, and otherwise that may be 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Argument {
    reals: *const f64,
    integers: *const i64,
    length: usize,
    width: usize,
}

const MOST_ARGUMENTS: usize = 8;

#[inline]
pub(crate) fn row(which: c_int) -> Result<&'static Row, Error> {
    ROWS.get(which as usize).ok_or(Error::Parameter {
        name: "which",
        rule: "a distribution of this version's mxg/catalogue.h",
    })
}

#[inline]
pub(crate) unsafe fn buffer<'a>(
    row: &Row,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Result<Out<'a>, Failure> {
    let is = |wanted: Element| element == wanted as c_int;
    // SAFETY: the caller has so many elements of that type.
    unsafe {
        match row.value_type() {
            ValueType::Real if is(Element::MxgDoubles) => f64::out(out.cast(), length),
            ValueType::Real if is(Element::MxgFloats) => f32::out(out.cast(), length),
            ValueType::Integer if is(Element::MxgInt64s) => i64::out(out.cast(), length),
            ValueType::Bool if is(Element::MxgBools) => bool::out(out.cast(), length),
            value_type => {
                let rule = match value_type {
                    ValueType::Real => "MXG_DOUBLES or MXG_FLOATS for this distribution",
                    ValueType::Integer => "MXG_INT64S for this distribution",
                    ValueType::Bool => "MXG_BOOLS for this distribution",
                };
                Err(Error::Parameter {
                    name: "element",
                    rule,
                }
                .into())
            }
        }
    }
}

unsafe fn with_arguments<T>(
    arguments: *const Argument,
    count: usize,
    work: impl FnOnce(&[mxg_catalogue::Argument<'_>]) -> Result<T, Failure>,
) -> Result<T, Failure> {
    if count > MOST_ARGUMENTS {
        return Err(Error::Parameter {
            name: "the number of arguments",
            rule: "that of the parameters",
        }
        .into());
    }
    let mut all = [mxg_catalogue::Argument::reals(&[]); MOST_ARGUMENTS];
    // SAFETY: the caller has so many arguments, and each has its numbers.
    unsafe {
        for (to, from) in all.iter_mut().zip(slice(arguments, count, "arguments")?) {
            to.values = match from.integers.is_null() {
                true => Values::Reals(slice(from.reals, from.length, "an argument")?),
                false => Values::Integers(slice(from.integers, from.length, "an argument")?),
            };
            to.width = if from.width == 0 {
                from.length
            } else {
                from.width
            };
        }
    }
    work(&all[..count])
}

/// The body of `mxg_sample`, for any source.
pub(crate) unsafe fn sample(
    source: &mut dyn Source,
    which: c_int,
    (arguments, count): (*const Argument, usize),
    (element, out, length): (c_int, *mut c_void, usize),
) -> Result<(), Failure> {
    let row = row(which)?;
    // SAFETY: the caller vouches for both pointers.
    unsafe {
        with_arguments(arguments, count, |arguments| {
            Ok(row.fill_with(source, arguments, buffer(row, element, out, length)?)?)
        })
    }
}

/// The plain case of one number from draws that are at hand, which spares most of the checks. It
/// returns how many draws it took. Whatever is not plain, or would be refused, gives `None`.
#[inline]
pub(crate) unsafe fn sample_one(
    draws: &[u64],
    which: c_int,
    arguments: &[Argument],
    element: c_int,
    out: *mut c_void,
) -> Option<usize> {
    let (row, mut words) = (row(which).ok()?, [0; MOST_ARGUMENTS]);
    if draws.len() < Prepared::MOST_DRAWS || arguments.iter().any(|given| given.length != 1) {
        return None;
    }
    for ((word, given), parameter) in words.iter_mut().zip(arguments).zip(row.parameters()) {
        // SAFETY: a pointer that is not NULL has the argument's one number.
        *word = match unsafe {
            (
                given.integers.as_ref(),
                given.reals.as_ref(),
                parameter.value_type,
            )
        } {
            (None, Some(real), ValueType::Real) => real.to_bits(),
            (Some(&whole), _, ValueType::Real) => f64::from(i32::try_from(whole).ok()?).to_bits(),
            (Some(&whole), _, _) => whole as u64,
            _ => return None,
        };
    }
    let (words, mut rest) = (words.get(..arguments.len())?, Given(draws));
    // SAFETY: the caller has room for one element of that type.
    match unsafe { buffer(row, element, out, 1) }.ok()? {
        Out::Words(out) => _ = out[0].write(row.one(words, &mut rest).ok()?),
        Out::Bytes(out) => _ = out[0].write(row.one(words, &mut rest).ok()? != 0),
        Out::Floats(out) => {
            let mut storage = Storage::EMPTY;
            let prepared = row.prepare(words, &mut storage).ok()?;
            out[0].write(prepared.one_float(draws));
            return Some(prepared.draws());
        }
    }
    Some(draws.len() - rest.0.len())
}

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
/// turn, and start again at its end. No argument may lie within `out`.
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
    // SAFETY: the caller's pointers keep the header's rules.
    change(rng, |rng| unsafe {
        sample(rng, which, (arguments, count), (element, out, length))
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
    struct Called(unsafe extern "C" fn(*mut c_void) -> u64, *mut c_void);

    impl Source for Called {
        fn next_draw(&mut self) -> u64 {
            // SAFETY: the caller gave the function with its context.
            unsafe { self.0(self.1) }
        }
    }

    // SAFETY: the caller's pointers keep the header's rules.
    guarded(|| unsafe {
        sample(
            &mut Called(required(draw, "draw")?, context),
            which,
            (arguments, count),
            (element, out, length),
        )
    })
}

/// A distribution with checked parameters, and with the work done that they alone decide. Threads
/// may share one.
pub struct Owned {
    sampler: Sampler<'static>,
    /// What the sampler may borrow. It is dropped later, and never changes.
    _numbers: (Vec<Vec<f64>>, Vec<Vec<i64>>),
}

fn copied<T: Copy>(values: &[T], owner: &mut Vec<Vec<T>>) -> Result<*const [T], Error> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(values.len())
        .map_err(|_| Error::Memory {
            entries: values.len(),
        })?;
    copy.extend_from_slice(values);
    let address = std::ptr::slice_from_raw_parts(copy.as_ptr(), copy.len());
    owner.push(copy);
    Ok(address)
}

/// Prepares a distribution. It copies the arguments; those at the end may be left to their defaults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_sampler_new(
    which: c_int,
    arguments: *const Argument,
    count: usize,
    out: *mut *mut Owned,
) -> Status {
    // SAFETY: the caller's pointers are valid, and the copies outlive the sampler.
    guarded(|| unsafe {
        let (out, row) = (place(out)?, row(which)?);
        with_arguments(arguments, count, |arguments| {
            let (mut numbers, mut own) = ((Vec::new(), Vec::new()), Vec::new());
            let (reals, integers) = &mut numbers;
            for argument in arguments {
                let values = match argument.values {
                    Values::Reals(values) => Values::Reals(&*copied(values, reals)?),
                    Values::Integers(values) => Values::Integers(&*copied(values, integers)?),
                };
                own.push(mxg_catalogue::Argument {
                    values,
                    width: argument.width,
                });
            }
            out.write(Box::into_raw(Box::new(Owned {
                sampler: row.sampler(&own)?,
                _numbers: numbers,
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
        Ok(sampler.fill(rng, unsafe { buffer(sampler.row(), element, out, length) }?)?)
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
                &mut Given(slice(draws, draw_count, "draws")?),
                buffer(sampler.row(), element, out, length)?,
            )?)
        }
    })
}
