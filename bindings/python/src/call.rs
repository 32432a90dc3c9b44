//! A call for numbers, from its arguments to its result, under NumPy's rules.

use crate::arrays::{Numbers, checked_out, dtype_of, element_of, scalar};
use crate::errors::{Quick, refusal, value_error};
use crate::interpreter::{Object, convert};
use crate::parameters::Parameters;
use crate::shapes::{Shape, read_size};
use crate::source::{Bits, Source};
use mxg::Error;
use mxg_catalogue::{
    Argument, Call, Destination, Element, Layout, MOST_PARAMETERS, PART, Raw, Row, State, UNSIGNED,
};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt};

/// What a method draws.
#[derive(Clone, Copy)]
pub enum Law {
    Row(&'static Row),
    /// The source's own floats. They are those of this row, but for a foreign or a 32-bit generator.
    Floats(&'static Row),
    /// From low up to high, or from 0 up to low. A single one may be Python's own by default.
    Integers {
        are_pythons: bool,
    },
}

/// The arguments that were given: the parameters, and then those below.
pub type Given<'a, 'py> = [Option<Borrowed<'a, 'py, PyAny>>; OTHER + 1];
pub const SIZE: usize = MOST_PARAMETERS;
const DTYPE: usize = SIZE + 1;
const ENDPOINT: usize = SIZE + 2;
pub const OUT: usize = SIZE + 3;
/// Any that only the method's body knows.
pub const OTHER: usize = SIZE + 4;

pub struct Request<'a, 'py> {
    pub py: Python<'py>,
    pub source: &'a Source,
    pub given: &'a Given<'a, 'py>,
    /// The word of each parameter that is left out.
    pub defaults: &'a [u64; MOST_PARAMETERS],
}

impl<'py> Request<'_, 'py> {
    #[inline(always)]
    pub fn run(&self, law: Law, name: &str) -> Quick<Object<'py>> {
        let (py, source) = (self.py, self.source);
        let (element, mut lengths) = (self.element(law, name)?, Shape::new());
        let size = self
            .optional(SIZE)
            .map(|size| read_size(size, &mut lengths));
        let (size, out) = (size.transpose()?, self.optional(OUT));
        let mut parameters = Parameters::default();
        parameters.words = *self.defaults;
        let row = match law {
            Law::Row(row) | Law::Floats(row) => {
                for (place, parameter) in row.parameters().enumerate() {
                    if let Some(object) = &self.given[place] {
                        parameters.set(place, object, parameter.value_type)?;
                    }
                }
                row
            }
            // As in NumPy, no value needs no bounds.
            Law::Integers { .. } if size.is_some_and(|size| size.contains(&0)) => &UNSIGNED,
            Law::Integers { .. } => {
                let first = self.given[0].as_deref().expect("it has no default");
                let bounds = self
                    .optional(1)
                    .map_or((None, first), |high| (Some(first), high));
                parameters.set_bounds(bounds, self.is_closed()?, element)?
            }
        };
        let are_single = parameters.shape.is_empty();
        let out = match (out, size) {
            (None, None) if are_single && source.shape().is_empty() => {
                return self.number(law, self.single(law, row, &parameters, element)?, element);
            }
            (None, _) => Numbers::empty(py, element, source.result(size, &parameters.shape)?)?,
            (Some(out), _) => {
                let out =
                    checked_out(out, &dtype_of(py, element), size.map(Vec::from), are_single)?;
                source.result(Some(out.shape()), &parameters.shape)?;
                Numbers(out, element)
            }
        };
        // As in NumPy, an array in Fortran's order is filled as it lies. Each keyed stream has its place.
        let destination = out.destination(!matches!(source.bits, Bits::Keyed(_)));
        self.fill(law, row, &parameters, destination, out.0.shape())?;
        Ok(out.0.into_any())
    }

    /// An argument for which `None` is the default.
    #[inline(always)]
    fn optional(&self, place: usize) -> Option<&Object<'py>> {
        self.given[place]
            .as_deref()
            .filter(|given| !given.is_none())
    }

    #[inline(always)]
    fn is_closed(&self) -> Quick<bool> {
        self.given[ENDPOINT].map_or(Ok(false), |endpoint| Ok(endpoint.is_truthy()?))
    }

    /// The type of the values.
    #[inline(always)]
    fn element(&self, law: Law, name: &str) -> Quick<Element> {
        static KNOWN: PyOnceLock<Py<PyDict>> = PyOnceLock::new();
        let usual = match law {
            Law::Row(row) | Law::Floats(row) => Element::of(row.value_type()),
            Law::Integers { .. } => Element::I64,
        };
        let Some(dtype) = self.given[DTYPE] else {
            return Ok(usual);
        };
        let (py, is_real) = (self.py, usual.is_real());
        let known = KNOWN.import(py, "mxg._convert", "KNOWN_DTYPES")?;
        let fitting = |dtype: Object<'_>| {
            element_of(dtype.cast().ok()?).filter(|element| element.is_real() == is_real)
        };
        if let Some(element) = known.get_item(dtype).ok().flatten().and_then(fitting) {
            return Ok(element);
        }
        let function = if is_real { "real_type" } else { "integer_type" };
        Ok(fitting(convert(py, function, (name, dtype))?).unwrap_or(usual))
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
        let words = &given.words[..row.parameters().len()];
        if element != Element::F32
            && !matches!(
                (law, &self.source.bits),
                (Law::Floats(_), Bits::Foreign(..))
            )
            && let Some(word) = self.source.value(self.py, row, words)
        {
            return word;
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
            (Law::Integers { are_pythons }, None) => are_pythons,
            (Law::Integers { .. }, Some(dtype)) => {
                dtype.is(py.get_type::<PyInt>()) || dtype.is(py.get_type::<PyBool>())
            }
            _ => true,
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
        let (py, source, count) = (self.py, self.source, row.parameters().len());
        match (law, &source.bits) {
            (Law::Floats(_), Bits::Keyed(_)) | (Law::Row(_), _) => {}
            (Law::Floats(_), _) => return source.run(py, &mut Raw::new(&mut out)?),
            (Law::Integers { .. }, _) => out.hold_all(),
        }
        // A short fill with fixed parameters needs none of the rest of the catalogue's call.
        let (words, mut state) = (&given.words[..count], State::empty());
        if given.shape.is_empty()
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
            (Law::Integers { .. }, Error::Refused(_)) => {
                let words = given.disorder(self.is_closed().unwrap_or(false));
                value_error(format_args!("{words}: {error}"))
            }
            _ => refusal(error),
        })
    }
}
