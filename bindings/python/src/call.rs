//! A call for numbers, from its arguments to its result, under NumPy's rules.

use crate::arrays::{
    self, Numbers, Shape, broadcast, broadcasts_to, checked_out, dtype_of, element_of, empty,
    read_shape, tuple,
};
use crate::errors::{Quick, Raised, refusal, value_error};
use crate::guard::{Bits, Source, needs_no_check};
use crate::interpreter::{Object, Signals, convert};
use crate::raw;
use mxg::sample::{Integers, Sampler};
use mxg_catalogue::{
    Argument, Call, Destination, Draws, Element, INTEGERS, Layout, MOST_PARAMETERS, Options, PART,
    Row, UNSIGNED, ValueType,
};
use numpy::PyUntypedArrayMethods;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt};

/// What a method draws.
#[derive(Clone, Copy)]
pub enum Law {
    Row(&'static Row),
    /// The generator's own floats, which are those of this row for all but a 32-bit generator.
    Floats(&'static Row),
    /// From low up to high, or from 0 up to low. A single one may be Python's own by default.
    Integers {
        are_pythons: bool,
    },
}

type Given<'a, 'py> = Option<Borrowed<'a, 'py, PyAny>>;

/// The arguments of a call. Only those that may be `None` are, if they were given as that.
pub struct Request<'a, 'py> {
    pub law: Law,
    pub name: &'a str,
    /// Each with its value where it is left out.
    pub parameters: &'a [(Given<'a, 'py>, f64); MOST_PARAMETERS],
    pub size: Given<'a, 'py>,
    pub dtype: Given<'a, 'py>,
    pub endpoint: Given<'a, 'py>,
    pub out: Given<'a, 'py>,
}

/// The parameters of a call: a word for each single number, and any arrays.
#[derive(Default)]
struct Parameters<'py> {
    words: [u64; MOST_PARAMETERS],
    arrays: [Option<Numbers<'py>>; MOST_PARAMETERS],
    /// What those broadcast to.
    shape: Shape,
    /// Whether the second is an array of bounds that are excluded.
    is_open: bool,
}

impl<'py> Parameters<'py> {
    fn set_array(&mut self, place: usize, array: Numbers<'py>) -> Quick<()> {
        broadcast(&mut self.shape, array.0.shape())?;
        self.arrays[place] = Some(array);
        Ok(())
    }

    #[inline]
    fn set(&mut self, place: usize, object: &Object<'py>, wanted: ValueType) -> Quick<()> {
        let is_real = wanted == ValueType::Real;
        let word = |object: &Object<'_>| {
            if is_real {
                arrays::real(object).map(f64::to_bits)
            } else {
                arrays::whole(object).map(|count| count as u64)
            }
        };
        if let Some(word) = word(object) {
            self.words[place] = word;
            return Ok(());
        }
        // A subclass without an axis may refuse to be a number, as a quantity with a unit does.
        let casts_safely = |array: &Numbers<'_>| {
            array.0.ndim() > 0 && (is_real || !array.1.is_real() && array.1 != Element::U64)
        };
        if let Some(array) = Numbers::of(object).filter(casts_safely) {
            return self.set_array(place, array);
        }
        let usual = convert(
            object.py(),
            if is_real { "real" } else { "whole" },
            (object,),
        )?;
        let array = Numbers::expected(&usual)?;
        if array.0.ndim() > 0 {
            return self.set_array(place, array);
        }
        self.words[place] = array.argument().to_words(wanted).map_err(refusal)?[0];
        Ok(())
    }

    /// Sets a bound of integers, and returns -1, 0 or 1 if any lies below, all within or any above the
    /// element's range.
    #[inline(always)]
    fn set_bound(
        &mut self,
        place: usize,
        object: &Object<'py>,
        is_open: bool,
        element: Element,
    ) -> Quick<i8> {
        match arrays::whole(object) {
            Some(number) => {
                Ok(self.set_single_bound(place, i128::from(number) - i128::from(is_open), element))
            }
            None => self.set_unusual_bound(place, object, is_open, element),
        }
    }

    #[inline(always)]
    fn set_single_bound(&mut self, place: usize, number: i128, element: Element) -> i8 {
        let (least, greatest) = element.range();
        self.words[place] = number as u64;
        i8::from(number > greatest) - i8::from(number < least)
    }

    fn set_unusual_bound(
        &mut self,
        place: usize,
        object: &Object<'py>,
        is_open: bool,
        element: Element,
    ) -> Quick<i8> {
        let (array, is_open) =
            match Numbers::of(object).filter(|array| array.0.ndim() > 0 && !array.1.is_real()) {
                Some(array) => (array, is_open),
                None => {
                    let name = ["low", "high"][place];
                    let (usual, is_open): (Object<'_>, _) =
                        convert(object.py(), "bound", (object, is_open, name))?.extract()?;
                    match Numbers::of(&usual) {
                        Some(array) => (array, is_open),
                        None => return Ok(self.set_single_bound(place, usual.extract()?, element)),
                    }
                }
            };
        let (least, greatest) = element.range();
        let bounds = if is_open {
            array.argument().less_one()
        } else {
            array.argument()
        };
        let side = if bounds.lies_within(least, greatest) {
            0
        } else if bounds.lies_within(least, 1 << 65) {
            1
        } else {
            -1
        };
        self.is_open |= is_open;
        self.set_array(place, array.clone()).map(|()| side)
    }
}

impl<'py> Request<'_, 'py> {
    /// `workers` is asked only for a long result.
    #[inline(always)]
    pub fn run(
        &self,
        py: Python<'py>,
        source: &Source,
        workers: impl FnOnce() -> PyResult<usize>,
    ) -> Quick<Object<'py>> {
        let (element, mut lengths) = (self.element(py)?, Shape::new());
        self.size
            .map_or(Ok(()), |size| read_shape(&size, &mut lengths))?;
        let size = self.size.map(|_| &lengths[..]);
        if let (Law::Floats(_), None, None, []) = (self.law, size, self.out, source.shape()) {
            return Ok(PyFloat::new(py, raw::one(py, source, element)?).into_any());
        }
        let mut parameters = Parameters::default();
        let row = match self.law {
            Law::Row(row) | Law::Floats(row) => {
                for ((place, &(given, default)), parameter) in
                    self.parameters.iter().enumerate().zip(row.parameters())
                {
                    match given {
                        Some(object) => parameters.set(place, &object, parameter.value_type)?,
                        None => parameters.words[place] = default.to_bits(),
                    }
                }
                row
            }
            // As in NumPy, no value needs no bounds.
            Law::Integers { .. } if size.is_some_and(|size| size.contains(&0)) => &UNSIGNED,
            Law::Integers { .. } => self.bounds(element, &mut parameters)?,
        };
        if size.is_none()
            && self.out.is_none()
            && parameters.shape.is_empty()
            && source.shape().is_empty()
        {
            let word = self.single(py, source, row, &parameters, element)?;
            return self.number(py, word, element);
        }
        // As in NumPy, an array in Fortran's order is filled as it lies. Each keyed stream has its place.
        let any_order = parameters.shape.is_empty();
        let array = match self.out {
            Some(out) => checked_out(&out, &dtype_of(py, element), size, any_order)?,
            None => empty(
                py,
                element,
                size.unwrap_or(usual_shape(&parameters.shape, source.shape())),
            )?,
        };
        let out = Numbers(array, element);
        let shape = out.0.shape();
        if !broadcasts_to(&parameters.shape, shape) {
            return Err(value_error(format_args!(
                "Output size {} is not compatible with broadcast dimensions of inputs {}.",
                tuple(shape),
                tuple(&parameters.shape)
            ))
            .into());
        }
        source.check_shape(shape)?;
        match (self.law, &source.bits) {
            (Law::Floats(_), Bits::Ours(_) | Bits::Foreign(..)) => {
                raw::fill(py, source, &out, workers)?
            }
            (_, bits) => {
                let (length, words) = (out.0.len(), &parameters.words[..row.parameters().len()]);
                // Fixed parameters and one part need none of the rest of the catalogue's call.
                if parameters.shape.is_empty()
                    && length <= PART / 8
                    && source.shape().is_empty()
                    && let Ok(prepared) = &row.prepare(words)
                    && needs_no_check(row, prepared)
                    && let Some(result) = out.with_run(|run| {
                        if matches!(self.law, Law::Integers { .. }) {
                            run.hold_all();
                        }
                        let fill = |draws: &mut Draws<'_>| {
                            prepared
                                .fill_all(draws.source(), run)
                                .map_err(|error| Raised::from(refusal(error)))
                        };
                        source.short(py, length, length * prepared.draws(), fill)?
                    })
                {
                    result?;
                } else {
                    let destination = out.destination(!matches!(bits, Bits::Keyed(_)))?;
                    self.fill(py, source, row, &parameters, (destination, shape), workers)?;
                }
            }
        }
        Ok(out.0.into_any())
    }

    /// The type of the values.
    #[inline(always)]
    fn element(&self, py: Python<'py>) -> Quick<Element> {
        static KNOWN: PyOnceLock<Py<PyDict>> = PyOnceLock::new();
        let usual = match self.law {
            Law::Row(row) | Law::Floats(row) => Element::of(row.value_type()),
            Law::Integers { .. } => Element::I64,
        };
        let Some(dtype) = self.dtype else {
            return Ok(usual);
        };
        let fitting = |dtype: Object<'_>| {
            element_of(dtype.cast().ok()?).filter(|element| element.is_real() == usual.is_real())
        };
        let known = KNOWN.get_or_try_init(py, || {
            PyResult::Ok(convert(py, "known_dtypes", ())?.cast_into()?.unbind())
        })?;
        match known
            .bind(py)
            .get_item(dtype)
            .ok()
            .flatten()
            .and_then(fitting)
        {
            Some(element) => Ok(element),
            None => Ok(fitting(convert(
                py,
                if usual.is_real() {
                    "real_type"
                } else {
                    "integer_type"
                },
                (self.name, dtype),
            )?)
            .unwrap_or(usual)),
        }
    }

    #[inline]
    fn is_closed(&self) -> Quick<bool> {
        self.endpoint
            .map_or(Ok(false), |endpoint| Ok(endpoint.is_truthy()?))
    }

    /// Reads the bounds of integers, and returns their row.
    #[inline(always)]
    fn bounds(&self, element: Element, parameters: &mut Parameters<'py>) -> Quick<&'static Row> {
        let (low, high) = match [self.parameters[0].0, self.parameters[1].0] {
            [low, Some(high)] if !high.is_none() => (low, high),
            [high, _] => (None, high.expect("it has no default")),
        };
        let low = low.map_or(Ok(0), |low| parameters.set_bound(0, &low, false, element))?;
        let high = parameters.set_bound(1, &high, !self.is_closed()?, element)?;
        if (low, high) == (0, 0) || parameters.shape.contains(&0) {
            return Ok(if element.range().0 < 0 {
                &INTEGERS
            } else {
                &UNSIGNED
            });
        }
        let name = match (low, high) {
            (-1, _) => "low",
            (_, 1) => "high",
            _ => return Err(self.out_of_order(parameters, "").into()),
        };
        let py = self.parameters[0].0.expect("it has no default").py();
        Err(value_error(format_args!(
            "{name} is out of bounds for {}",
            convert(py, "text_of", (dtype_of(py, element),))?
        ))
        .into())
    }

    #[cold]
    fn out_of_order(&self, parameters: &Parameters<'py>, more: impl std::fmt::Display) -> PyErr {
        let from_0 = parameters.arrays[0]
            .as_ref()
            .map_or(parameters.words[0] == 0, |low| {
                low.argument().lies_within(0, 0)
            });
        let words = [["low >= high", "low > high"], ["high <= 0", "high < 0"]];
        value_error(format_args!(
            "{}{more}",
            words[usize::from(from_0)][usize::from(self.is_closed().unwrap_or(false))]
        ))
    }

    /// The word of one value.
    #[inline(always)]
    fn single(
        &self,
        py: Python<'py>,
        source: &Source,
        row: &'static Row,
        parameters: &Parameters<'py>,
        element: Element,
    ) -> Quick<u64> {
        let words = &parameters.words[..row.parameters().len()];
        match self.law {
            Law::Integers { .. }
                if words[0].wrapping_sub(element.range().0 as u64)
                    <= words[1].wrapping_sub(element.range().0 as u64) =>
            {
                let range = Integers::new(0..=words[1].wrapping_sub(words[0])).map_err(refusal)?;
                return source.single(py, range.draws_per_value(), |draws| {
                    range.draw(draws).wrapping_add(words[0])
                });
            }
            _ if element == Element::F32 => {}
            _ => {
                if let Some(word) = source.value(py, row, words) {
                    return word;
                }
            }
        }
        let (mut word, mut float) = (0u64, 0f32);
        let (first, element) = match element {
            Element::F32 => ((&raw mut float).cast(), element),
            _ => (
                (&raw mut word).cast(),
                if element.is_real() {
                    Element::F64
                } else {
                    Element::U64
                },
            ),
        };
        self.fill(
            py,
            source,
            row,
            parameters,
            (
                // SAFETY: that is one number of this type.
                unsafe { Destination::new(Layout::new(first, []), element) },
                &[],
            ),
            || Ok(1),
        )?;
        Ok(if element == Element::F32 {
            f64::from(float).to_bits()
        } else {
            word
        })
    }

    #[inline(always)]
    fn number(&self, py: Python<'py>, word: u64, element: Element) -> Quick<Object<'py>> {
        let is_pythons = match (self.law, self.dtype) {
            (Law::Integers { .. }, Some(dtype)) => {
                dtype.is(py.get_type::<PyInt>()) || dtype.is(py.get_type::<PyBool>())
            }
            (Law::Integers { are_pythons }, None) => are_pythons,
            _ => true,
        };
        Ok(match element {
            Element::F64 | Element::F32 => f64::from_bits(word).into_bound_py_any(py)?,
            Element::Bool if is_pythons => (word != 0).into_bound_py_any(py)?,
            _ if is_pythons => (word as i64).into_bound_py_any(py)?,
            _ => arrays::scalar(py, element, word)?,
        })
    }

    #[inline(never)]
    fn fill(
        &self,
        py: Python<'py>,
        source: &Source,
        row: &'static Row,
        parameters: &Parameters<'py>,
        (out, shape): (Destination<'_>, &[usize]),
        workers: impl FnOnce() -> PyResult<usize>,
    ) -> PyResult<()> {
        let mut arguments = [const { Argument::real(0.0) }; MOST_PARAMETERS];
        for (place, parameter) in row.parameters().enumerate() {
            arguments[place] = match &parameters.arrays[place] {
                Some(array) if place == 1 && parameters.is_open => array.spread(shape).less_one(),
                Some(array) => array.spread(shape),
                None => Argument::word(parameters.words[place], Element::of(parameter.value_type)),
            };
        }
        let options = Options {
            follows_numpy: true,
            ..Options::default()
        };
        let call = Call {
            row,
            arguments: &arguments[..row.parameters().len()],
            out,
            options,
        };
        let refused = |error| match (self.law, error) {
            (Law::Integers { .. }, error @ mxg::Error::Refused(_)) => {
                self.out_of_order(parameters, format_args!(": {error}"))
            }
            (_, error) => refusal(error),
        };
        let checked = &mut if parameters.shape.iter().product::<usize>() <= 1 << 15 {
            call.check(&mut || true).map_err(refused)
        } else {
            let mut signals = Signals::default();
            let checked = py.detach(|| call.check(&mut || signals.go_on(|| ())));
            signals.or(checked.map_err(refused))
        };
        match checked {
            Ok(call) => source.fill(py, call, workers),
            Err(error) => Err(error.clone_ref(py)),
        }
    }
}

/// The shape of a result that has no `size`: a value for each stream, unless the parameters want more.
pub fn usual_shape<'a>(parameters: &'a [usize], address: &'a [usize]) -> &'a [usize] {
    if broadcasts_to(parameters, address) {
        address
    } else {
        parameters
    }
}
