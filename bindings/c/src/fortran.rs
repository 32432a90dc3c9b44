//! The calls of the Fortran module. They are no part of the C interface.

use crate::arguments::{row, with_arguments};
use crate::flat::{Flat, ahead, run_on_flat};
use crate::keyed::{self, Stream};
use crate::order::shuffle_bytes;
use crate::pointers::{room, slice};
use crate::status::{Failure, Status, guarded, mxg_last_error};
use mxg::sample::Source;
use mxg::sample::internal::{initialise, refusal};
use mxg::{Error, Keyed};
use mxg_catalogue::{
    Argument, Axis, Call, Destination, Element, Layout, MOST_PARAMETERS, Rank, Replay, Row,
    ValueType,
};
use std::ffi::{CStr, c_int, c_void};

const MOST_RANK: usize = 15;
/// The module's codes for the types of element, from 0 on. Those from `LOGICALS` on are logicals.
const ELEMENTS: [Element; 6] = [
    Element::F64,
    Element::F32,
    Element::I64,
    Element::I32,
    Element::I64,
    Element::I32,
];
const LOGICALS: usize = 4;
/// In the place of a row's number.
const SHUFFLING: c_int = -1;

/// A number or an array. The module has the same type.
#[repr(C)]
pub struct Array {
    first: *mut c_void,
    /// A number of 64 bits, if `first` is NULL.
    word: u64,
    element: c_int,
    rank: c_int,
    /// The fastest is first. Only `rank` of them are set.
    axes: [std::mem::MaybeUninit<[isize; 2]>; MOST_RANK],
}

impl Array {
    #[inline]
    fn element(&self, is_logical: bool) -> Result<Element, Error> {
        let code = self.element as usize;
        let known = ELEMENTS
            .get(code)
            .filter(|_| is_logical == (code >= LOGICALS));
        known.copied().ok_or(Error::Parameter {
            name: "x and each parameter",
            rule: "real or integer, of 32 or 64 bits; only mxg_bernoulli fills a logical x, and an array of parameters needs gfortran or flang",
        })
    }

    #[inline]
    fn axes(&self) -> impl Iterator<Item = Axis> {
        // SAFETY: the module sets so many.
        let axes = self
            .axes
            .iter()
            .take(self.rank as usize)
            .map(|axis| unsafe { axis.assume_init() });
        axes.map(|[length, stride]| (length as usize, stride))
    }

    fn extents(&self) -> impl Iterator<Item = usize> {
        self.axes().map(|axis| axis.0)
    }

    fn size(&self) -> usize {
        self.extents().product()
    }

    #[inline]
    fn layout(&self) -> Layout {
        Layout::new(self.first.cast(), self.axes())
    }

    /// # Safety
    /// It must have its elements, for `'a`.
    #[inline]
    unsafe fn argument<'a>(&self) -> Result<Argument<'a>, Failure> {
        let element = self.element(false)?;
        if self.first.is_null() && self.rank == 0 {
            return Ok(Argument::word(self.word, element));
        }
        // SAFETY: that is the caller's promise.
        Ok(unsafe { Argument::array(self.layout(), element) }
            .in_rows(self.extents().next().unwrap_or(1)))
    }
}

/// The start of `CFI_cdesc_t`. The standard fixes its first three members, and the compiler the rest.
#[repr(C)]
pub struct Descriptor {
    first: *mut c_void,
    size: usize,
    version: c_int,
    rank: u8,
    kind: [u8; 3],
    /// For each dimension, its lower bound, its extent and its stride.
    dimensions: [[isize; 3]; 0],
}

/// Reads the descriptor of an argument of any type. Unlike `class(*)`, that is right for every kind
/// of section under gfortran 12 too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fortran_describe(descriptor: *const Descriptor, out: *mut Array) {
    // SAFETY: the compiler passes a descriptor with so many dimensions, and the module an array.
    unsafe {
        let Descriptor {
            first,
            size,
            version,
            rank,
            kind,
            ..
        } = *descriptor;
        let code = u16::from_ne_bytes([kind[1], kind[2]]) as u8;
        // gfortran's version is 1, and flang's a date.
        let codes = match (version, code, kind[0]) {
            (1, 3, _) | (20_180_515.., _, 27 | 28) => 0..2,
            (1, 1, _) | (20_180_515.., _, 3..=11) => 2..LOGICALS,
            (1, 2, _) | (20_180_515.., _, 12..=15) => LOGICALS..ELEMENTS.len(),
            _ => 0..0,
        };
        let mut fitting = codes.filter(|&code| ELEMENTS[code].size() == size);
        let element = fitting.next().map_or(-1, |code| code as c_int);
        ((*out).first, (*out).element, (*out).rank) =
            (first, element, if element < 0 { 0 } else { rank.into() });
        let dimensions = (&raw const (*descriptor).dimensions).cast::<[isize; 3]>();
        for (k, axis) in (*out)
            .axes
            .iter_mut()
            .take((*out).rank as usize)
            .enumerate()
        {
            let [_, extent, stride] = dimensions.add(k).read();
            axis.write([extent, stride]);
        }
    }
}

/// Notes where an array lies. A pure procedure may not ask that of its input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fortran_locate(first: *mut c_void, out: *mut Array) {
    // SAFETY: the module passes an array.
    unsafe { (*out).first = first };
}

/// Moves a keyed stream to the start of its child, or of the stream that has only this part.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_fortran_extend(stream: &mut Stream, part: u64, is_first: bool) {
    *stream = if is_first {
        Keyed::new(part)
    } else {
        stream.keyed().at(part)
    }
    .into();
}

/// The position is below 2^63.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_fortran_seek(stream: &mut Stream, position: u64) {
    stream.keyed().set_position(position);
}

/// What the module's `kind` says that its words are.
enum State<'a> {
    Flat(&'a mut [u64]),
    Stream(&'a mut Stream),
    /// The parent, the position of its children, and their ids.
    Streams(&'a mut Stream, &'a mut u64, &'a [u64]),
}

impl State<'_> {
    /// # Safety
    /// There must be so many words, and enough for that kind.
    #[inline]
    unsafe fn new(kind: c_int, first: *mut u64, words: usize) -> Self {
        const STREAM: usize = size_of::<Stream>() / 8;
        // SAFETY: that is the caller's promise.
        unsafe {
            match kind {
                0 => Self::Flat(std::slice::from_raw_parts_mut(first, words)),
                1 => Self::Stream(&mut *first.cast()),
                _ => Self::Streams(
                    &mut *first.cast(),
                    &mut *first.add(STREAM),
                    std::slice::from_raw_parts(first.add(STREAM + 1), words - STREAM - 1),
                ),
            }
        }
    }
}

/// One number from single parameters that need no conversion. All else, and a refusal, gives `None`.
#[inline(always)]
fn single(state: &mut State<'_>, row: &'static Row, given: &[Array], out: &Array) -> Option<()> {
    let (mut words, element) = (
        [0; MOST_PARAMETERS],
        out.element(row.value_type() == ValueType::Bool).ok()?,
    );
    for ((word, given), parameter) in words.iter_mut().zip(given).zip(row.parameters()) {
        *word = match (
            given.first.is_null() && given.rank == 0,
            given.element(false).ok()?,
            parameter.value_type,
        ) {
            (true, Element::F64, ValueType::Real) | (true, Element::I64, ValueType::Integer) => {
                given.word
            }
            (true, Element::I64, ValueType::Real) => {
                f64::from(i32::try_from(given.word as i64).ok()?).to_bits()
            }
            _ => return None,
        };
    }
    if element == Element::F32 || element.is_real() != (row.value_type() == ValueType::Real) {
        return None;
    }
    let words = words.get(..given.len())?;
    let fits = |&word: &u64| element != Element::I32 || i32::try_from(word as i64).is_ok();
    let word = match state {
        State::Flat(flat) => {
            let (draws, next) = ahead(flat)?;
            let mut rest = Replay(draws);
            let word = row.next(words, &mut rest).ok().filter(fits)?;
            *next += (draws.len() - rest.0.len()) as u64;
            word
        }
        State::Stream(stream) => {
            let mut moved = *stream.keyed();
            let word = row.next(words, &mut moved).ok().filter(fits)?;
            *stream.keyed() = moved;
            word
        }
        State::Streams(..) => return None,
    };
    // SAFETY: the module passes a scalar of this type.
    unsafe {
        match element.size() {
            8 => out.first.cast::<u64>().write(word),
            _ => out.first.cast::<u32>().write(word as u32),
        }
    }
    Some(())
}

/// Arrays of parameters are not repeated here, as they are in C.
fn check_parameters(row: &Row, given: &[Array], out: &Array) -> Result<(), Error> {
    for (array, parameter) in given.iter().zip(row.parameters()) {
        let fits = array.rank == 0
            || array.size() == out.size() && (array.rank == 1 || array.extents().eq(out.extents()));
        if parameter.rank == Rank::Number && !fits {
            return Err(refusal(
                row.name(),
                parameter.name,
                "a scalar, or an array with the shape of x",
                array.size(),
            ));
        }
    }
    Ok(())
}

/// Refuses an array of rank 2 or more whose extent is not the one that is wanted.
fn check_extent(
    out: &Array,
    extent: Option<usize>,
    wanted: usize,
    [name, rule]: [&'static str; 2],
) -> Result<(), Error> {
    match extent {
        Some(extent) if out.rank > 1 && out.size() > 0 && extent != wanted => {
            Err(refusal("the call", name, rule, extent))
        }
        _ => Ok(()),
    }
}

/// Fills `out`. Indices count from 1. It returns nothing, since a pure function could change nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fortran_call(
    kind: c_int,
    state: *mut u64,
    words: usize,
    which: c_int,
    given: *const Array,
    count: c_int,
    out: &Array,
    status: &mut Status,
) {
    // SAFETY: the module passes its state, and arrays that have their elements.
    *status = guarded(|| unsafe {
        let mut state = State::new(kind, state, words);
        if which == SHUFFLING {
            return shuffle(state, out);
        }
        let (row, given) = (row(which)?, slice(given, count as usize, "given")?);
        if out.rank == 0 && single(&mut state, row, given, out).is_some() {
            return Ok(());
        }
        with_arguments(
            given,
            |array| array.argument(),
            |arguments| {
                let destination = Destination::new(
                    out.layout(),
                    out.element(row.value_type() == ValueType::Bool)?,
                )
                .counting_from(row.is_index.into());
                let call = Call::new(row, arguments, destination);
                check_parameters(row, given, out)?;
                let mut call = call.check(&mut || true)?;
                let first = out
                    .extents()
                    .next()
                    .filter(|_| row.vector_length().is_some());
                check_extent(
                    out,
                    first,
                    call.length(),
                    [
                        "the first extent of x",
                        "the length of a vector, as in x(components, vectors)",
                    ],
                )?;
                Ok(match state {
                    State::Flat(words) => run_on_flat(call, words),
                    State::Stream(stream) => call.fill(stream.keyed()),
                    State::Streams(parent, position, ids) => {
                        check_extent(
                            out,
                            out.extents().last(),
                            ids.len(),
                            ["the last extent of x", "the number of ids"],
                        )?;
                        keyed::fill(
                            call,
                            &parent.keyed().at_each(ids.iter().copied())?,
                            position,
                        )
                    }
                }?)
            },
        )
    })
}

/// # Safety
/// The items must be contiguous.
unsafe fn shuffle(state: State<'_>, items: &Array) -> Result<(), Failure> {
    let size = items.element(false)?.size();
    // SAFETY: that is the caller's promise.
    let shuffle =
        |source: &mut dyn Source| unsafe { shuffle_bytes(source, items.first, items.size(), size) };
    match state {
        State::Flat(words) => shuffle(&mut Flat::open(words)?),
        State::Stream(stream) => shuffle(stream.keyed()),
        State::Streams(..) => Err(Error::Parameter {
            name: "the source of a shuffle",
            rule: "a generator or a single keyed stream",
        }
        .into()),
    }
}

/// Copies this thread's last error, and fills up with spaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fortran_error(out: *mut u8, length: usize) {
    // SAFETY: the message is a C string, and the module has room for so many letters.
    unsafe {
        let text = CStr::from_ptr(mxg_last_error()).to_bytes();
        initialise(room(out, length, "out").unwrap_or_default(), |i| {
            text.get(i).copied().unwrap_or(b' ')
        });
    }
}
