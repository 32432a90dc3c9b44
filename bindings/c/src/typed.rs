//! A function for each of the commonest distributions. Each writes `count` values to `out`.

use crate::arguments::{row, with_arguments};
use crate::generator::{Handle, change};
use crate::pointers::{Stored, room, slice};
use crate::status::{Status, guarded, required};
use mxg::Error;
use mxg::sample::internal::{Parametric, refusal};
use mxg::sample::{Integer, Integers, Number, Sampler};
use mxg_catalogue::{
    Argument, Call, Destination, Element, Layout, Out, Replay, Row, State, UNSIGNED,
};
use std::ffi::c_int;

const INTEGERS: c_int = 8;
const POISSON: c_int = 9;
const BINOMIAL: c_int = 10;

/// The distributions of real numbers, for the functions that take any of them as `which`. Their
/// parameters `a` and `b` are those of the mxg_fill_ function of the same name; an extra one is
/// ignored.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(clippy::enum_variant_names)]
pub enum Real {
    MxgUniform = 0,
    MxgNormal = 1,
    MxgExponential = 2,
    MxgLognormal = 3,
    MxgGamma = 4,
    MxgBeta = 5,
    MxgChisquare = 6,
    MxgStandardT = 7,
}

/// The row of a `Real`. It comes as an int, since C may pass any.
fn real(which: c_int) -> Result<&'static Row, Error> {
    match (Real::MxgUniform as c_int..=Real::MxgStandardT as c_int).contains(&which) {
        true => row(which),
        false => Err(Error::Parameter {
            name: "which",
            rule: "a value of mxg_real",
        }),
    }
}

unsafe fn fill<T: Stored>(
    rng: Option<&mut Handle>,
    out: *mut T,
    count: usize,
    which: c_int,
    words: &[u64],
) -> Status {
    change(rng, |rng| {
        let row = row(which)?;
        // SAFETY: the caller has room for so many values.
        match unsafe { T::out(out, count) } {
            Ok(Out::Words([place])) => _ = place.write(row.next(words, rng)?),
            out => row.prepare(words, &mut State::empty())?.fill(rng, out?)?,
        }
        Ok(())
    })
}

/// These need no arithmetic on doubles, so the caller's floating-point mode cannot matter.
unsafe fn integers<T: Integer + Into<i128>>(
    rng: Option<&mut Handle>,
    out: *mut T,
    count: usize,
    least: T,
    greatest: T,
) -> Status {
    change(rng, |rng| {
        let (name, rule) = Integers::<T>::JOINT_RULES[0];
        let sampler = Integers::new(least..=greatest)
            .map_err(|_| refusal("integers", name, rule, Number::Whole(greatest.into())))?;
        // SAFETY: the caller's pointers keep the header's rules.
        sampler.fill_uninit(rng, unsafe { room(out, count, "out") }?);
        Ok(())
    })
}

/// Each parameter is the address of its first word, and the step to the next.
unsafe fn fill_each<T: Stored>(
    rng: Option<&mut Handle>,
    out: *mut T,
    count: usize,
    row: Result<&'static Row, Error>,
    parameters: &[(*const u64, usize)],
) -> Status {
    change(rng, |rng| {
        let row = row?;
        for (&(first, _), name) in parameters
            .iter()
            .zip(["the first parameter", "the second parameter"])
        {
            required((count == 0 || !first.is_null()).then_some(()), name)?;
        }
        let mut given = [(parameters[0], Element::F64); 2];
        for ((to, &from), parameter) in given.iter_mut().zip(parameters).zip(row.parameters()) {
            *to = (from, Element::of(parameter.value_type));
        }
        let element = Element::of(row.value_type());
        // SAFETY: each parameter has a number for every value, and `out` has room for them.
        unsafe {
            let read = |&((first, step), element): &((*const u64, usize), Element)| {
                let axis = (count, (step as isize).wrapping_mul(8));
                Ok(Argument::array(
                    Layout::new(first.cast_mut().cast(), [axis]),
                    element,
                ))
            };
            let out = Destination::new(
                Layout::new(out.cast(), [(T::out(out, count)?.len(), 8)]),
                element,
            );
            with_arguments(&given[..row.parameters().len()], read, |arguments| {
                Ok(Call::new(row, arguments, out).run(rng)?)
            })
        }
    })
}

/// `words` may have one too many.
#[inline]
unsafe fn transform<T: Stored>(
    draws: *const u64,
    out: *mut T,
    count: usize,
    row: Result<&'static Row, Error>,
    words: &[u64],
) -> Status {
    guarded(|| {
        let row = row?;
        let mut state = State::empty();
        let prepared = row.prepare(&words[..row.parameters().len()], &mut state)?;
        // SAFETY: the caller's pointers keep the header's rules.
        let draws = unsafe { slice(draws, count.saturating_mul(prepared.draws()), "draws") }?;
        // SAFETY: the caller's pointers keep the header's rules.
        Ok(prepared.fill(&mut Replay(draws), unsafe { T::out(out, count) }?)?)
    })
}

/// The distributions, with NumPy's parameters. Their values are the same on every machine and in
/// every language, however a fill is split. A bad parameter gives MXG_ERROR_PARAMETER, also if
/// `count` is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_uniform(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    low: f64,
    high: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgUniform as c_int,
            &[low.to_bits(), high.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_normal(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    loc: f64,
    scale: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgNormal as c_int,
            &[loc.to_bits(), scale.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_exponential(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    scale: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgExponential as c_int,
            &[scale.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_lognormal(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    mean: f64,
    sigma: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgLognormal as c_int,
            &[mean.to_bits(), sigma.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_gamma(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    shape: f64,
    scale: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgGamma as c_int,
            &[shape.to_bits(), scale.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_beta(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    a: f64,
    b: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgBeta as c_int,
            &[a.to_bits(), b.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_chisquare(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    df: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgChisquare as c_int,
            &[df.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_standard_t(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    df: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill(
            rng,
            out,
            count,
            Real::MxgStandardT as c_int,
            &[df.to_bits()],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_poisson(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    lam: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out, count, POISSON, &[lam.to_bits()]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_binomial(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    n: u64,
    p: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill(rng, out, count, BINOMIAL, &[n, p.to_bits()]) }
}

/// Integers from `least` to `greatest`, both included. The values do not depend on the type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_i8(
    rng: Option<&mut Handle>,
    out: *mut i8,
    count: usize,
    least: i8,
    greatest: i8,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_i16(
    rng: Option<&mut Handle>,
    out: *mut i16,
    count: usize,
    least: i16,
    greatest: i16,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_i32(
    rng: Option<&mut Handle>,
    out: *mut i32,
    count: usize,
    least: i32,
    greatest: i32,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_i64(
    rng: Option<&mut Handle>,
    out: *mut i64,
    count: usize,
    least: i64,
    greatest: i64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_u8(
    rng: Option<&mut Handle>,
    out: *mut u8,
    count: usize,
    least: u8,
    greatest: u8,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_u16(
    rng: Option<&mut Handle>,
    out: *mut u16,
    count: usize,
    least: u16,
    greatest: u16,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_u32(
    rng: Option<&mut Handle>,
    out: *mut u32,
    count: usize,
    least: u32,
    greatest: u32,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_u64(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    least: u64,
    greatest: u64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { integers(rng, out, count, least, greatest) }
}

/// The values of a real distribution, rounded to floats.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_rounded(
    rng: Option<&mut Handle>,
    out: *mut f32,
    count: usize,
    which: c_int,
    a: f64,
    b: f64,
) -> Status {
    match real(which) {
        // SAFETY: the caller's pointers keep the header's rules.
        Ok(row) => unsafe {
            fill(
                rng,
                out,
                count,
                which,
                &[a.to_bits(), b.to_bits()][..row.parameters().len()],
            )
        },
        Err(error) => guarded(|| Err(error.into())),
    }
}

/// Values that each have their own parameters: value i has a[i * a_step] and b[i * b_step]. So a
/// step of 0 gives one parameter to all. Neither pointer may be NULL, or point into `out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_each(
    rng: Option<&mut Handle>,
    out: *mut f64,
    count: usize,
    which: c_int,
    a: *const f64,
    a_step: usize,
    b: *const f64,
    b_step: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill_each(
            rng,
            out,
            count,
            real(which),
            &[(a.cast(), a_step), (b.cast(), b_step)],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_poisson_each(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    lam: *const f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { fill_each(rng, out, count, row(POISSON), &[(lam.cast(), 1)]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_binomial_each(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    n: *const u64,
    n_step: usize,
    p: *const f64,
    p_step: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill_each(
            rng,
            out,
            count,
            row(BINOMIAL),
            &[(n, n_step), (p.cast(), p_step)],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_integers_each(
    rng: Option<&mut Handle>,
    out: *mut i64,
    count: usize,
    least: *const i64,
    least_step: usize,
    greatest: *const i64,
    greatest_step: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        fill_each(
            rng,
            out,
            count,
            row(INTEGERS),
            &[(least.cast(), least_step), (greatest.cast(), greatest_step)],
        )
    }
}

/// The same samplers on 64-bit draws from any generator. The manual's table of distributions has
/// the draws that a value takes. `draws` and `out` must not overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform(
    draws: *const u64,
    out: *mut f64,
    count: usize,
    which: c_int,
    a: f64,
    b: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { transform(draws, out, count, real(which), &[a.to_bits(), b.to_bits()]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_rounded(
    draws: *const u64,
    out: *mut f32,
    count: usize,
    which: c_int,
    a: f64,
    b: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { transform(draws, out, count, real(which), &[a.to_bits(), b.to_bits()]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_poisson(
    draws: *const u64,
    out: *mut u64,
    count: usize,
    lam: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { transform(draws, out, count, row(POISSON), &[lam.to_bits()]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_binomial(
    draws: *const u64,
    out: *mut u64,
    count: usize,
    n: u64,
    p: f64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { transform(draws, out, count, row(BINOMIAL), &[n, p.to_bits()]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_integers(
    draws: *const u64,
    out: *mut u64,
    count: usize,
    greatest: u64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { transform(draws, out, count, Ok(&UNSIGNED), &[0, greatest]) }
}
