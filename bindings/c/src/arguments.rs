//! The parts of a call, as C gives them.

use crate::pointers::{room, slice};
use crate::status::Failure;
use mxg::{AnyMxg, Error};
use mxg_catalogue::{
    Call, Destination, Layout, MOST_PARAMETERS, Options, Out, ROWS, Row, ValueType,
};
use std::ffi::{c_int, c_void};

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
    pub(crate) length: usize,
    width: usize,
}

impl Argument {
    /// # Safety
    /// It must have its numbers, for `'a`.
    #[inline]
    pub(crate) unsafe fn read<'a>(&self) -> Result<mxg_catalogue::Argument<'a>, Failure> {
        use mxg_catalogue::Argument;
        // SAFETY: that is the caller's promise.
        let numbers = unsafe {
            match self.integers.is_null() {
                true => match slice(self.reals, self.length, "an argument")? {
                    &[number] => Argument::real(number),
                    numbers => Argument::reals(numbers),
                },
                false => match slice(self.integers, self.length, "an argument")? {
                    &[number] => Argument::integer(number),
                    numbers => Argument::integers(numbers),
                },
            }
        };
        Ok(if self.width == 0 {
            numbers
        } else {
            numbers.in_rows(self.width)
        })
    }
}

#[inline]
pub(crate) fn row(which: c_int) -> Result<&'static Row, Error> {
    ROWS.get(which as usize).ok_or(Error::Parameter {
        name: "which",
        rule: "a distribution of this version's mxg/catalogue.h",
    })
}

/// The catalogue's name for an `Element`, if the row's values can be of that type.
#[inline]
fn element_of(row: &Row, element: c_int) -> Result<mxg_catalogue::Element, Error> {
    let is = |wanted: Element| element == wanted as c_int;
    let rule = match row.value_type() {
        ValueType::Real if is(Element::MxgFloats) => return Ok(mxg_catalogue::Element::F32),
        ValueType::Real if !is(Element::MxgDoubles) => {
            "MXG_DOUBLES or MXG_FLOATS for this distribution"
        }
        ValueType::Integer if !is(Element::MxgInt64s) => "MXG_INT64S for this distribution",
        ValueType::Bool if !is(Element::MxgBools) => "MXG_BOOLS for this distribution",
        values => return Ok(mxg_catalogue::Element::of(values)),
    };
    Err(Error::Parameter {
        name: "element",
        rule,
    })
}

/// The `element`, `out` and `length` of a function.
#[derive(Clone, Copy)]
pub(crate) struct Buffer(pub(crate) c_int, pub(crate) *mut c_void, pub(crate) usize);

impl Buffer {
    /// # Safety
    /// It must have room for so many elements of that type, for `'a`.
    #[inline]
    pub(crate) unsafe fn out<'a>(self, row: &Row) -> Result<Out<'a>, Failure> {
        let Self(element, first, length) = self;
        // SAFETY: that is the caller's promise.
        Ok(unsafe {
            match element_of(row, element)?.size() {
                8 => Out::Words(room(first.cast(), length, "out")?),
                4 => Out::Floats(room(first.cast(), length, "out")?),
                _ => Out::Bytes(room(first.cast(), length, "out")?),
            }
        })
    }

    /// # Safety
    /// It must have room for so many elements of that type, for `'a`.
    #[inline]
    pub(crate) unsafe fn destination<'a>(self, row: &Row) -> Result<Destination<'a>, Failure> {
        let element = element_of(row, self.0)?;
        // SAFETY: that is the caller's promise, and `out` refuses NULL.
        unsafe {
            let axis = (self.out(row)?.len(), element.size() as isize);
            Ok(Destination::new(
                Layout::new(self.1.cast(), [axis]),
                element,
            ))
        }
    }
}

/// Calls `work` with what `read` makes of each argument.
#[inline]
pub(crate) fn with_arguments<'a, A, T>(
    arguments: &[A],
    read: impl Fn(&A) -> Result<mxg_catalogue::Argument<'a>, Failure>,
    work: impl FnOnce(&[mxg_catalogue::Argument<'a>]) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let mut all = [const { mxg_catalogue::Argument::real(0.0) }; MOST_PARAMETERS];
    let too_many = Error::Parameter {
        name: "the number of arguments",
        rule: "that of the parameters",
    };
    let all = all.get_mut(..arguments.len()).ok_or(too_many)?;
    for (to, from) in all.iter_mut().zip(arguments) {
        *to = read(from)?;
    }
    work(all)
}

/// The arguments of `mxg_sample`, which is for any source of draws.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub(crate) which: c_int,
    pub(crate) arguments: (*const Argument, usize),
    pub(crate) out: Buffer,
    pub(crate) start: usize,
}

impl Request {
    pub(crate) fn new(which: c_int, arguments: *const Argument, count: usize, out: Buffer) -> Self {
        Self {
            which,
            arguments: (arguments, count),
            out,
            start: 0,
        }
    }

    /// Draws a single value of 64 bits whose parameters need no conversion, unless they are refused.
    ///
    /// # Safety
    /// As for `with_call`.
    #[inline]
    pub(crate) unsafe fn at_once(self, rng: &mut AnyMxg) -> Option<()> {
        let (row, mut words) = (
            row(self.which).ok().filter(|_| self.out.2 == 1)?,
            [0; MOST_PARAMETERS],
        );
        // SAFETY: that is the caller's promise.
        unsafe {
            let arguments = slice(self.arguments.0, self.arguments.1, "arguments").ok()?;
            for ((word, given), parameter) in words.iter_mut().zip(arguments).zip(row.parameters())
            {
                let is_real = parameter.value_type == ValueType::Real;
                let number = if is_real {
                    given.reals.cast()
                } else {
                    given.integers.cast::<u64>()
                };
                *word = *(given.length == 1 && given.integers.is_null() == is_real)
                    .then_some(number)?
                    .as_ref()?;
            }
            let Out::Words([place]) = self.out.out(row).ok()? else {
                return None;
            };
            place.write(row.next(words.get(..arguments.len())?, rng).ok()?);
        }
        Some(())
    }

    /// # Safety
    /// There must be so many arguments, each with its numbers, and room for the values.
    #[inline]
    pub(crate) unsafe fn with_call<E>(
        self,
        work: impl FnOnce(Call<'_, '_>) -> Result<(), E>,
    ) -> Result<(), Failure>
    where
        Failure: From<E>,
    {
        let (row, options) = (
            row(self.which)?,
            Options {
                start: self.start,
                ..Options::default()
            },
        );
        // SAFETY: that is the caller's promise.
        unsafe {
            with_arguments(
                slice(self.arguments.0, self.arguments.1, "arguments")?,
                |argument| argument.read(),
                |arguments| {
                    Ok(work(Call {
                        row,
                        arguments,
                        out: self.out.destination(row)?,
                        options,
                    })?)
                },
            )
        }
    }
}
