//! From the parts of an address to keyed streams.

use crate::arrays::Numbers;
use crate::errors::{Quick, Raised, ensure, refusal, value_error};
use crate::interpreter::{Helpers, Object};
use crate::lock::Lock;
use crate::numbers::index;
use crate::shapes::{Shape, broadcast};
use crate::source::{Bits, Source};
use crate::streams::Streams;
use mxg::sample::internal::{try_collect, try_vec};
use mxg::{Error, Keyed, KeyedArray, Part};
use mxg_catalogue::{Argument, Element, Layout, ValueType, in_default_mode};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyFloat, PyList, PyString};
use std::mem::MaybeUninit;

static PARTS: Helpers = Helpers("mxg._parts", PyOnceLock::new());

/// The part that a single value is, unless its type is an unusual one.
fn usual(object: &Object<'_>) -> Option<PyResult<Part>> {
    if let Ok(text) = object.cast::<PyString>() {
        Some(
            text.to_str()
                .map(Part::from)
                .map_err(|_| value_error("a text must be valid Unicode")),
        )
    } else if let Ok(bytes) = object.cast::<PyBytes>() {
        Some(Ok(bytes.as_bytes().into()))
    } else if let Ok(float) = object.cast::<PyFloat>() {
        Some(in_default_mode(|| Part::try_from(float.value())).map_err(refusal))
    } else {
        index(object).map(|number| Ok(number.into()))
    }
}

/// The word of each value of a list, as an array.
#[pyfunction]
pub fn words_of<'py>(values: &Bound<'py, PyList>) -> Quick<Object<'py>> {
    let (py, count) = (values.py(), values.len());
    let mut words = Numbers::empty(py, Element::U64, &[count])?;
    for (i, word) in words.words().iter_mut().enumerate() {
        let value = values.get_item(i)?;
        let part = usual(&value).unwrap_or_else(|| {
            usual(&PARTS.call(py, "single_part", (&value,))?).expect("that gives a usual one")
        });
        let part =
            part.map_err(|error| value_error(format_args!("{} at index {i}", error.value(py))))?;
        word.write(part.word());
    }
    Ok(words.0.into_any())
}

enum Given<'py> {
    One(Part),
    Many(Numbers<'py>),
}

fn given<'py>(object: &Object<'py>) -> Quick<Given<'py>> {
    if let Some(part) = usual(object) {
        return Ok(Given::One(part?));
    }
    // A subclass may have a mask.
    let array = match Numbers::of(object)
        .filter(|_| object.is_exact_instance_of::<numpy::PyUntypedArray>())
    {
        Some(array) => array,
        None => PARTS.call(object.py(), "part", (object,))?.extract()?,
    };
    if array.1.is_real() {
        let reals = array.argument().to_reals()?;
        let check = |(i, &real): (usize, &f64)| {
            Part::try_from(real)
                .map(drop)
                .map_err(|error| error.at_index(i))
        };
        in_default_mode(|| reals.iter().enumerate().try_for_each(check))?;
    }
    Ok(Given::Many(array))
}

/// The streams of a parent, each as often as a wider shape has it.
fn spread(parent: &Streams, shape: &[usize]) -> Result<KeyedArray, Error> {
    let mut places = try_collect(0..parent.array.len() as u64)?;
    let stride = |axis: usize| 8 * parent.shape[axis + 1..].iter().product::<usize>() as isize;
    let strides: Vec<_> = (0..parent.shape.len()).map(stride).collect();
    let layout = Layout::spread(places.as_mut_ptr().cast(), &parent.shape, &strides, shape);
    // SAFETY: the parent's shape broadcasts to this one, so those are elements of the vector.
    let places = unsafe { Argument::array(layout, Element::U64) }.to_words(ValueType::Integer)?;
    KeyedArray::from_words(places.len(), |i| parent.array.words(places[i] as usize))
}

/// The streams whose addresses are those of a parent, if there is one, and then these parts. The first
/// has this number in messages.
fn streams(parent: Option<&Streams>, parts: &[Object<'_>], first: usize) -> Quick<Streams> {
    let (mut shape, mut all) = (
        parent.map_or(Shape::new(), |parent| parent.shape[..].into()),
        Vec::new(),
    );
    for (number, object) in (first..).zip(parts) {
        let part = given(object).and_then(|part| match &part {
            Given::Many(array) => broadcast(&mut shape, array.0.shape()).map(|()| part),
            Given::One(_) => Ok(part),
        });
        all.push(part.map_err(|Raised(error)| {
            match error.is_instance_of::<pyo3::exceptions::PyValueError>(object.py()) {
                true => value_error(format_args!(
                    "part {number} of the address: {}",
                    error.value(object.py())
                )),
                false => *error,
            }
        })?);
    }
    let build = || -> Result<_, Error> {
        let entries = shape
            .iter()
            .try_fold(1usize, |count, &length| count.checked_mul(length))
            .ok_or(Error::Memory {
                entries: usize::MAX,
            })?;
        let mut single = parent
            .filter(|parent| parent.array.len() == 1)
            .and_then(|parent| parent.array.get(0));
        let own = parent.filter(|_| single.is_none());
        let mut many = own
            .filter(|parent| parent.shape != shape[..])
            .map(|parent| spread(parent, &shape))
            .transpose()?;
        for (place, part) in all.iter().enumerate() {
            let streams = many.as_ref().or(own.map(|parent| &parent.array));
            let words = match part {
                Given::One(part) if streams.is_none() && place + 1 < all.len() => {
                    single = Some(single.map_or(Keyed::new(*part), |parent| parent.at(*part)));
                    continue;
                }
                Given::One(part) => try_vec(entries, part.word())?,
                Given::Many(array) => array.spread(&shape).to_words(ValueType::Integer)?,
            };
            many = Some(match (streams, single) {
                (Some(streams), _) => streams.children(words)?,
                (_, parent) => KeyedArray::siblings(parent.as_ref(), words),
            });
        }
        Ok(many.expect("an address has a part"))
    };
    Ok(Streams {
        array: build()?,
        shape: shape.to_vec(),
        position: 0.into(),
    })
}

fn source_of(py: Python<'_>, streams: Streams, workers: isize) -> Quick<Source> {
    let (bits, lock) = (Bits::Keyed(streams), Py::new(py, Lock::default())?);
    Ok(Source {
        bits,
        lock,
        workers,
    })
}

pub fn streams_of(source: &Source) -> Quick<&Streams> {
    match &source.bits {
        Bits::Keyed(streams) => Ok(streams),
        _ => Err(value_error("this is no keyed stream").into()),
    }
}

/// The keyed streams with these further parts. The parent has so many.
#[pyfunction]
pub fn keyed(
    py: Python<'_>,
    parent: Option<&Source>,
    parts: Vec<Object<'_>>,
    depth: usize,
    workers: isize,
) -> Quick<Source> {
    let more = parts.len();
    ensure!(
        more > 0 && depth + more <= 64,
        "an address has 1 to 64 parts, and `at` adds at least one; this has {depth} and {more} more"
    );
    let parent = parent.map(streams_of).transpose()?;
    source_of(py, streams(parent, &parts, depth)?, workers)
}

/// Moves the streams, and returns their position.
#[pyfunction]
pub fn advance(source: &Source, draws: i128) -> Quick<u64> {
    streams_of(source)?.advance(draws)
}

/// The key and the counter of each stream, along a further axis.
#[pyfunction]
pub fn words<'py>(py: Python<'py>, source: &Source) -> Quick<Object<'py>> {
    let streams = streams_of(source)?;
    let mut words = Numbers::empty(py, Element::U64, &[&streams.shape[..], &[3]].concat())?;
    for (i, own) in words.words().as_chunks_mut().0.iter_mut().enumerate() {
        *own = streams.array.words(i).map(MaybeUninit::new);
    }
    Ok(words.0.into_any())
}

/// The inverse of that.
#[pyfunction]
pub fn restored(array: Numbers<'_>, workers: isize) -> Quick<Source> {
    let (Some((3, shape)), Element::U64) = (array.0.shape().split_last(), array.1) else {
        return Err(value_error("these are not the words of keyed streams").into());
    };
    let words = array.argument().to_words(ValueType::Integer)?;
    let words = words.as_chunks().0;
    let streams = Streams {
        array: KeyedArray::from_words(words.len(), |i| words[i])?,
        shape: shape.to_vec(),
        position: 0.into(),
    };
    source_of(array.0.py(), streams, workers)
}
