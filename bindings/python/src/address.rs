//! From the parts of an address to keyed streams.

use crate::arrays::{Numbers, Shape, broadcast, data, empty, index};
use crate::errors::{refusal, value_error};
use crate::guard::Streams;
use crate::interpreter::{Object, convert};
use mxg::sample::internal::{try_collect, try_vec};
use mxg::{Error, Keyed, KeyedArray, Part};
use mxg_catalogue::{Argument, Element, Layout, ValueType, in_default_mode};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyFloat, PyList, PyString};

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
pub fn words_of<'py>(values: &Bound<'py, PyList>) -> PyResult<Object<'py>> {
    let (py, count) = (values.py(), values.len());
    let words = empty(py, Element::U64, &[count])?;
    for i in 0..count {
        let value = values.get_item(i)?;
        let part = usual(&value).unwrap_or_else(|| {
            usual(&convert(py, "single_part", (&value,))?).expect("that gives a usual one")
        });
        let part =
            part.map_err(|error| value_error(format_args!("{} at index {i}", error.value(py))))?;
        // SAFETY: the new array has so many words.
        unsafe { data(&words).cast::<u64>().add(i).write(part.word()) };
    }
    Ok(words.into_any())
}

enum Given<'py> {
    One(Part),
    Many(Numbers<'py>),
}

fn given<'py>(object: &Object<'py>) -> PyResult<Given<'py>> {
    if let Some(part) = usual(object) {
        return part.map(Given::One);
    }
    // A subclass may have a mask.
    let array = match Numbers::of(object)
        .filter(|_| object.is_exact_instance_of::<numpy::PyUntypedArray>())
    {
        Some(array) => array,
        None => Numbers::expected(&convert(object.py(), "part", (object,))?)?,
    };
    if array.1.is_real() {
        let reals = array.argument().to_reals().map_err(refusal)?;
        let check = |(i, &real): (usize, &f64)| {
            Part::try_from(real)
                .map(drop)
                .map_err(|error| error.at_index(i))
        };
        in_default_mode(|| reals.iter().enumerate().try_for_each(check)).map_err(refusal)?;
    }
    Ok(Given::Many(array))
}

/// The streams of a parent, each as often as a wider shape has it.
fn spread(parent: &Streams, shape: &[usize]) -> Result<KeyedArray, Error> {
    let (mut places, mut stride) = (try_collect(0..parent.array.len() as u64)?, 8);
    let strides = parent.shape.iter().rev().map(|&length| {
        let own = stride;
        stride *= length as isize;
        if length == 1 { 0 } else { own }
    });
    let layout = Layout::new(
        places.as_mut_ptr().cast(),
        shape
            .iter()
            .rev()
            .copied()
            .zip(strides.chain(std::iter::repeat(0))),
    );
    // SAFETY: the parent's shape broadcasts to this one, so those are elements of the vector.
    let places = unsafe { Argument::array(layout, Element::U64) }.to_words(ValueType::Integer)?;
    KeyedArray::from_words(places.len(), |i| parent.array.words(places[i] as usize))
}

/// The streams whose addresses are those of a parent, if there is one, and then these parts. The first
/// has this number in messages.
pub fn streams(parent: Option<&Streams>, parts: &[Object<'_>], first: usize) -> PyResult<Streams> {
    let (mut shape, mut all) = (
        parent.map_or(Shape::new(), |parent| parent.shape[..].into()),
        Vec::new(),
    );
    for (number, object) in (first..).zip(parts) {
        let part = given(object).and_then(|part| match &part {
            Given::Many(array) => broadcast(&mut shape, array.0.shape()).map(|()| part),
            Given::One(_) => Ok(part),
        });
        all.push(part.map_err(|error| {
            match error.is_instance_of::<pyo3::exceptions::PyValueError>(object.py()) {
                true => value_error(format_args!(
                    "part {number} of the address: {}",
                    error.value(object.py())
                )),
                false => error,
            }
        })?);
    }
    let build = || {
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
        array: build().map_err(refusal)?,
        shape: shape.to_vec(),
        position: 0.into(),
    })
}

/// The key and the counter of each stream, along a further axis.
pub fn words<'py>(py: Python<'py>, streams: &Streams) -> PyResult<Object<'py>> {
    let words = empty(py, Element::U64, &[&streams.shape[..], &[3]].concat())?;
    // SAFETY: the new array has three words for each stream.
    (0..streams.array.len()).for_each(|i| unsafe {
        data(&words)
            .cast::<[u64; 3]>()
            .add(i)
            .write(streams.array.words(i))
    });
    Ok(words.into_any())
}

/// The inverse of that.
pub fn from_words(words: &Object<'_>) -> PyResult<Streams> {
    let array = Numbers::expected(words)?;
    let (Some((3, shape)), Element::U64) = (array.0.shape().split_last(), array.1) else {
        return Err(value_error("these are not the words of keyed streams"));
    };
    let words = array
        .argument()
        .to_words(ValueType::Integer)
        .map_err(refusal)?;
    let words = words.as_chunks().0;
    Ok(Streams {
        array: KeyedArray::from_words(words.len(), |i| words[i]).map_err(refusal)?,
        shape: shape.to_vec(),
        position: 0.into(),
    })
}
