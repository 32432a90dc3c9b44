//! A call for numbers, from its arguments to its result, under NumPy's rules.

use crate::arrays::{Numbers, checked_out, dtype_of, element_of, scalar};
use crate::errors::{Quick, refusal, value_error};
use crate::interpreter::{CONVERT, Object};
use crate::numbers::index;
use crate::parameters::Parameters;
use crate::request::{DTYPE, ENDPOINT, OUT, Request, SIZE};
use crate::shapes::{Shape, read_size};
use crate::source::Bits;
use mxg::{Error, unit_f64};
use mxg_catalogue::{
    Argument, Call, Destination, Element, Layout, MOST_PARAMETERS, PART, Raw, Row, State,
};
use numpy::PyUntypedArrayMethods;
use pyo3::PyTypeInfo;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt};

/// How a method draws.
#[derive(Clone, Copy, PartialEq)]
pub enum Law {
    Row,
    /// The source's own floats. They are those of the row, but for a foreign or a 32-bit generator.
    Floats,
    /// From low up to high, or from 0 up to low.
    Integers,
    /// The same, but a single one is Python's own unless a type is named.
    PythonIntegers,
}

impl<'py> Request<'_, 'py> {
    #[inline(always)]
    pub fn run(&self, law: Law) -> Quick<Object<'py>> {
        let (py, source, subject) = (self.py, self.source, self.subject);
        let (element, mut lengths) = (self.element(law)?, Shape::new());
        let size = match self.optional(SIZE) {
            Some(size) => Some(read_size(size, &mut lengths)?),
            None => None,
        };
        let (mut given, mut row) = (Parameters::new(subject.defaults), subject.row);
        match law {
            Law::Floats => {}
            Law::Row => {
                for (place, &wanted) in subject.types.iter().enumerate() {
                    if let Some(object) = self.given[place] {
                        given.set(place, object, wanted)?;
                    }
                }
            }
            // As in NumPy, no value needs no bounds.
            _ if size.is_some_and(|size| size.contains(&0)) => {}
            _ => {
                let bounds = [self.given[0], self.optional(1)];
                row = given.set_bounds(bounds, self.is_closed()?, element)?;
            }
        }
        let are_single = given.shape().is_empty();
        let out = match (self.optional(OUT), size) {
            (None, None) if are_single && source.shape().is_empty() => {
                return self.number(law, self.single(law, row, &given, element)?, element);
            }
            (None, _) => Numbers::empty(py, element, source.result(size, given.shape())?)?,
            (Some(out), _) => {
                let out = checked_out(out, dtype_of(py, element), size.map(Vec::from), are_single)?;
                source.result(Some(out.shape()), given.shape())?;
                Numbers(out, element)
            }
        };
        // As in NumPy, an array in Fortran's order is filled as it lies. Each keyed stream has its place.
        let destination = out.destination(!matches!(source.bits, Bits::Keyed(_)));
        self.fill(law, row, &given, destination, out.0.shape())?;
        Ok(out.0.into_any())
    }

    #[inline(always)]
    fn is_closed(&self) -> Quick<bool> {
        self.given[ENDPOINT].map_or(Ok(false), |endpoint| Ok(endpoint.is_truthy()?))
    }

    /// The type of the values.
    #[inline(always)]
    fn element(&self, law: Law) -> Quick<Element> {
        static KNOWN: PyOnceLock<Py<PyDict>> = PyOnceLock::new();
        let usual = match law {
            Law::Row => Element::of(self.subject.row.value_type()),
            Law::Floats => Element::F64,
            Law::Integers | Law::PythonIntegers => Element::I64,
        };
        let Some(dtype) = self.given[DTYPE] else {
            return Ok(usual);
        };
        let known = KNOWN.import(self.py, "mxg._convert", "KNOWN_DTYPES")?;
        let place = known.get_item(dtype).unwrap_or_default();
        let found = place.and_then(|place| Some(Element::ALL[index(&place)? as usize]));
        if let Some(element) = found.filter(|found| found.is_real() == usual.is_real()) {
            return Ok(element);
        }
        let function = ["integer_type", "real_type"][usize::from(usual.is_real())];
        let dtype = CONVERT.call(self.py, function, (&self.subject.name, dtype))?;
        Ok(dtype.cast().ok().and_then(element_of).unwrap_or(usual))
    }

    /// The word of one value.
    #[inline(always)]
    fn single(
        &self,
        law: Law,
        row: &'static Row,
        given: &Parameters<'py>,
        element: Element,
    ) -> Quick<u64> {
        let (py, source, words) = (self.py, self.source, &given.words);
        match law {
            _ if element == Element::F32 => {}
            Law::Floats if matches!(source.bits, Bits::Foreign(..)) => {}
            Law::Floats => return Ok(unit_f64(source.draw(py)?).to_bits()),
            Law::Row => match source.value(py, row, &words[..self.subject.types.len()]) {
                None => {}
                Some(word) => return word,
            },
            _ => {
                let span = words[1].wrapping_sub(words[0]);
                return Ok(source.up_to(py, span)?.wrapping_add(words[0]));
            }
        }
        let (mut double, mut float) = (0u64, 0f32);
        let (first, made) = match element {
            Element::F32 => ((&raw mut float).cast(), element),
            Element::F64 => ((&raw mut double).cast(), element),
            _ => ((&raw mut double).cast(), Element::U64),
        };
        // SAFETY: that is one number of this type.
        let out = unsafe { Destination::new(Layout::new(first, []), made) };
        self.fill(law, row, given, out, &[])?;
        Ok(double | f64::from(float).to_bits())
    }

    #[inline(always)]
    fn number(&self, law: Law, word: u64, element: Element) -> Quick<Object<'py>> {
        let py = self.py;
        let is_pythons = match (law, self.given[DTYPE]) {
            (Law::Row | Law::Floats, _) => true,
            (_, None) => law == Law::PythonIntegers,
            (_, Some(dtype)) => [PyInt::type_object_raw(py), PyBool::type_object_raw(py)]
                .contains(&dtype.as_ptr().cast()),
        };
        Ok(match element {
            Element::F64 | Element::F32 => PyFloat::new(py, f64::from_bits(word)).into_any(),
            Element::Bool if is_pythons => PyBool::new(py, word != 0).to_owned().into_any(),
            _ if is_pythons => PyInt::new(py, word as i64).into_any(),
            _ => scalar(py, element, word)?,
        })
    }

    fn fill(
        &self,
        law: Law,
        row: &'static Row,
        given: &Parameters<'py>,
        mut out: Destination<'_>,
        shape: &[usize],
    ) -> Quick<()> {
        let (py, source, count) = (self.py, self.source, self.subject.types.len());
        match (law, &source.bits) {
            (Law::Floats, Bits::Keyed(_)) | (Law::Row, _) => {}
            (Law::Floats, _) => return source.run(py, &mut Raw::new(&mut out)?),
            _ => out.hold_all(),
        }
        // A short fill with fixed parameters needs none of the rest of the catalogue's call.
        let (words, mut state) = (&given.words[..count], State::empty());
        if given.shape().is_empty()
            && out.len() <= PART / 8
            && row.check_for_numpy(words).is_ok()
            && let Ok(prepared) = row.prepare(words, &mut state)
        {
            return source.run(py, &mut prepared.task(&mut out)?);
        }
        let mut arguments = [const { Argument::real(0.0) }; MOST_PARAMETERS];
        for (place, parameter) in row.parameters().enumerate() {
            arguments[place] = given.argument(place, parameter.value_type, shape);
        }
        let mut call = Call::new(row, &arguments[..count], out);
        call.options.follows_numpy = true;
        source.call(py, call, |error| match (law, &error) {
            (Law::Integers | Law::PythonIntegers, Error::Refused(_)) => {
                let words = given.disorder(self.is_closed().unwrap_or(false));
                value_error(format_args!("{words}: {error}"))
            }
            _ => refusal(error),
        })
    }
}
