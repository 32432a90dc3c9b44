//! The plain calls of a method: numbers as parameters, and a short result.
//!
//! Whatever is not plain, or would be refused, gives `None` before anything is drawn. The method's
//! Python function then has the whole of its rules and messages.

use crate::arrays::{Array, CHUNK, Element, Object, Room, data, with_type};
use crate::elements::is_too_wide;
use crate::method::MOST_FORMALS;
use crate::sampler::row;
use crate::source::{Draws, Locked};
use mxg::sample::{Exponential, Integers, Sampler, Source};
use mxg_catalogue::{Row, Storage, UNSIGNED, ValueType, in_default_mode};
use numpy::{PyArrayDescr, PyUntypedArrayMethods};
use pyo3::IntoPyObjectExt;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyFloat, PyList, PyTuple};

type Given<'a, 'py> = Option<Borrowed<'a, 'py, PyAny>>;
type Arguments<'a, 'py> = [Given<'a, 'py>; MOST_FORMALS];
type Answer<'py> = Option<PyResult<Object<'py>>>;

/// Where an array of values goes.
#[derive(Clone, Copy)]
enum Target<'a, 'py> {
    New(&'a [usize]),
    Given(&'a Array<'py>),
}

#[derive(Clone, Copy, PartialEq)]
enum Law {
    Row(usize),
    /// An exponential, by its rate.
    Rate,
    /// The generator's own floats.
    Raw,
    /// From low up to high, or from 0 up to low.
    Integers,
    /// The same for `randrange`, and with both included for `randint`. These take no float.
    Range {
        closed: bool,
    },
    /// An item of a list or a tuple.
    Item,
    /// An integer of up to 64 bits.
    Bits,
}

impl<'a, 'py> FromPyObject<'a, 'py> for Law {
    type Error = PyErr;

    fn extract(name: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        let number = |name: &str| {
            mxg_catalogue::ROWS
                .iter()
                .position(|row| row.name() == name)
                .ok_or_else(|| crate::value_error(name))
        };
        Ok(match name.extract()? {
            "rate" => Self::Rate,
            "raw" => Self::Raw,
            "integers" => Self::Integers,
            "randrange" => Self::Range { closed: false },
            "randint" => Self::Range { closed: true },
            "item" => Self::Item,
            "bits" => Self::Bits,
            name => Self::Row(number(name)?),
        })
    }
}

/// What `_quick.py` says of a method. A place is that of an argument.
#[derive(FromPyObject)]
pub struct Quick {
    law: Law,
    /// The place of each parameter, and its value where it is not given.
    parameters: Vec<(Option<usize>, Option<f64>)>,
    size: Option<usize>,
    dtype: Option<usize>,
    endpoint: Option<usize>,
    out: Option<usize>,
    /// The places that must be left out or None.
    others: Vec<usize>,
    /// Whether the arguments are the lengths of the axes.
    spread: bool,
    /// Whether a single integer is Python's own, unless `dtype` is given.
    plain_integers: bool,
    /// NumPy's dtype for each way to write one.
    dtypes: Py<PyDict>,
    /// NumPy's classes of integers and of floats.
    integer: Py<PyAny>,
    floating: Py<PyAny>,
}

/// The result of a call of Python's C interface, unless that failed.
#[inline]
fn checked<T: PartialEq>(value: T, failure: T) -> Option<T> {
    // SAFETY: the caller of every function here has the GIL.
    unsafe {
        if value != failure || ffi::PyErr_Occurred().is_null() {
            return Some(value);
        }
        ffi::PyErr_Clear();
    }
    None
}

#[inline]
fn is_a(object: &Object<'_>, class: &Py<PyAny>) -> bool {
    // SAFETY: both are live types.
    unsafe { ffi::PyType_IsSubtype(object.get_type_ptr(), class.as_ptr().cast()) != 0 }
}

impl Quick {
    #[inline]
    fn real(&self, object: &Object<'_>) -> Option<f64> {
        let plain = object.is_exact_instance_of::<PyFloat>()
            || object.is_exact_instance_of::<pyo3::types::PyInt>();
        (plain || is_a(object, &self.floating) || is_a(object, &self.integer))
            // SAFETY: the object is alive.
            .then(|| checked(unsafe { ffi::PyFloat_AsDouble(object.as_ptr()) }, -1.0))?
    }

    #[inline]
    fn index(&self, object: &Object<'_>) -> Option<i64> {
        (object.is_exact_instance_of::<pyo3::types::PyInt>() || is_a(object, &self.integer))
            // SAFETY: the object is alive.
            .then(|| checked(unsafe { ffi::PyLong_AsLongLong(object.as_ptr()) }, -1))?
    }

    /// An integer, or a float that is one.
    #[inline]
    fn whole(&self, object: &Object<'_>) -> Option<i64> {
        self.index(object).or_else(|| {
            self.real(object)
                .filter(|x| x.abs() < 9e18 && x.fract() == 0.0)
                .map(|x| x as i64)
        })
    }

    /// Writes the lengths of axes, and counts them.
    #[inline]
    fn lengths<'a, 'py>(
        &self,
        objects: impl Iterator<Item = Borrowed<'a, 'py, PyAny>>,
        shape: &mut [usize],
    ) -> Option<usize> {
        let mut axes = 0;
        for (object, length) in objects.zip(shape) {
            *length = usize::try_from(self.index(&object)?).ok()?;
            axes += 1;
        }
        Some(axes)
    }

    /// Writes the shape, and returns its number of axes, or `None` for a single value.
    #[inline]
    fn shape(
        &self,
        given: &Arguments<'_, '_>,
        shape: &mut [usize; MOST_FORMALS],
    ) -> Option<Option<usize>> {
        let size = self.size.and_then(|place| given[place]);
        let axes = match size.filter(|size| !size.is_none()) {
            None if self.spread && given[0].is_some() => {
                self.lengths(given.iter().flatten().copied(), shape)?
            }
            None => return Some(None),
            Some(size) => match size.cast_exact::<PyTuple>() {
                Ok(tuple) if tuple.len() <= shape.len() => {
                    self.lengths(tuple.iter_borrowed(), shape)?
                }
                _ => self.lengths([size].into_iter(), shape)?,
            },
        };
        (shape[..axes]
            .iter()
            .fold(1usize, |count, &length| count.saturating_mul(length.max(1)))
            <= CHUNK)
            .then_some(Some(axes))
    }

    /// The type of the values, and whether a single integer is Python's own.
    #[inline]
    fn element(&self, given: &Arguments<'_, '_>, usual: Element) -> Option<(Element, bool)> {
        let Some(dtype) = self.dtype.and_then(|place| given[place]) else {
            return Some((usual, self.plain_integers));
        };
        let py = dtype.py();
        let found = self.dtypes.bind(py).get_item(dtype).ok()??;
        let element = Element::of(found.cast::<PyArrayDescr>().ok()?)
            .filter(|element| element.is_real() == usual.is_real())?;
        Some((
            element,
            dtype.is(py.get_type::<pyo3::types::PyInt>()) || dtype.is(py.get_type::<PyBool>()),
        ))
    }

    #[inline]
    pub fn answer<'py>(
        &self,
        py: Python<'py>,
        bits: &Locked,
        given: &Arguments<'_, 'py>,
    ) -> Answer<'py> {
        if self.law == Law::Raw && given.iter().all(Option::is_none) {
            return Some(
                bits.with(py, 1, |draws| draws.next_double())
                    .map(|value| PyFloat::new(py, value).into_any()),
            );
        }
        match self.law {
            Law::Rate => self.by_rate(py, bits, given[0]),
            Law::Range { closed } => self.of_range(py, bits, given, closed),
            _ => self.general(py, bits, given),
        }
    }

    #[inline]
    fn by_rate<'py>(&self, py: Python<'py>, bits: &Locked, rate: Given<'_, 'py>) -> Answer<'py> {
        let rate = rate.map_or(Some(1.0), |rate| self.real(&rate))?;
        let draw = |draws: &mut Draws<'_>| {
            in_default_mode(|| Some(Exponential::new(1.0 / rate).ok()?.draw(draws)))
        };
        let value = bits.with(py, 1, draw).transpose()?;
        Some(value.map(|value| PyFloat::new(py, value).into_any()))
    }

    #[inline]
    fn of_range<'py>(
        &self,
        py: Python<'py>,
        bits: &Locked,
        given: &Arguments<'_, 'py>,
        closed: bool,
    ) -> Answer<'py> {
        let (low, high) = match given[..3] {
            [Some(high), None, None] if !closed => (0, self.index(&high)?),
            [Some(low), Some(high), None] => (self.index(&low)?, self.index(&high)?),
            _ => return None,
        };
        let range = Integers::new(low..=high.checked_sub(i64::from(!closed))?).ok()?;
        Some(
            bits.with(py, 1, |draws| range.draw(draws))
                .and_then(|value| value.into_bound_py_any(py)),
        )
    }

    fn general<'py>(
        &self,
        py: Python<'py>,
        bits: &Locked,
        given: &Arguments<'_, 'py>,
    ) -> Answer<'py> {
        if self
            .others
            .iter()
            .any(|&place| given[place].is_some_and(|other| !other.is_none()))
        {
            return None;
        }
        let mut lengths = [0; MOST_FORMALS];
        let out = self
            .out
            .and_then(|place| given[place])
            .filter(|out| !out.is_none());
        let shape = match (self.shape(given, &mut lengths)?, &out) {
            (axes, None) => axes.map(|axes| Target::New(&lengths[..axes])),
            (None, Some(out)) => Some(Target::Given(
                (**out)
                    .cast()
                    .ok()
                    .filter(|out: &&Array<'_>| out.len() <= CHUNK)?,
            )),
            _ => return None,
        };
        let below = |size: u64| {
            Integers::new(0..size)
                .ok()
                .map(|range| bits.with(py, 1, |draws| range.draw(draws)))
        };
        match self.law {
            Law::Row(number) => self.of_row(py, bits, row(number), given, shape),
            Law::Integers => self.integers(py, bits, given, shape),
            Law::Rate | Law::Range { .. } => None,
            Law::Raw => {
                let element = self.element(given, Element::F64)?.0;
                let fill = |draws: &mut Draws<'_>, room: Room<'_>| draws.fill_raw(room);
                match shape {
                    Some(target) => filled(py, bits, element, target, fill),
                    None => Some(single_real(py, bits, element, fill)),
                }
            }
            Law::Item => {
                let items = given[0].filter(|items| {
                    items.is_exact_instance_of::<PyList>()
                        || items.is_exact_instance_of::<PyTuple>()
                        || items.is_exact_instance_of::<pyo3::types::PyString>()
                })?;
                // SAFETY: the sequence is alive.
                let item = |index| unsafe {
                    Bound::from_owned_ptr_or_err(
                        py,
                        ffi::PySequence_GetItem(items.as_ptr(), index as isize),
                    )
                };
                Some(below(items.len().ok()? as u64)?.and_then(item))
            }
            Law::Bits => {
                let count = self
                    .index(&*given[0]?)
                    .filter(|count| (1..=64).contains(count))?;
                Some(
                    bits.with(py, 1, |draws| draws.next_draw() >> (64 - count))
                        .and_then(|value| value.into_bound_py_any(py)),
                )
            }
        }
    }

    fn of_row<'py>(
        &self,
        py: Python<'py>,
        bits: &Locked,
        row: &'static Row,
        given: &Arguments<'_, 'py>,
        shape: Option<Target<'_, 'py>>,
    ) -> Answer<'py> {
        let mut words = [0; MOST_FORMALS];
        for ((word, &(place, default)), parameter) in
            words.iter_mut().zip(&self.parameters).zip(row.parameters())
        {
            *word = match (place.and_then(|place| given[place]), parameter.value_type) {
                (None, _) => default?.to_bits(),
                (Some(object), ValueType::Real) => self.real(&object)?.to_bits(),
                (Some(object), _) => self.whole(&object)? as u64,
            };
        }
        let is_huge = |word: u64| word << 1 >= 1e300f64.to_bits() << 1;
        if (is_huge(words[0]) || is_huge(words[1]))
            && in_default_mode(|| is_too_wide(row, words[0], words[1]))
        {
            return None;
        }
        let (words, values) = (&words[..self.parameters.len()], row.value_type());
        let usual = match values {
            ValueType::Real => Element::F64,
            ValueType::Integer => Element::I64,
            ValueType::Bool => Element::Bool,
        };
        let element = self.element(given, usual)?.0;
        if shape.is_none() && element == usual {
            let word = bits
                .with(py, 1, |draws| row.one(words, draws).ok())
                .transpose()?;
            return Some(word.and_then(|word| match values {
                ValueType::Real => f64::from_bits(word).into_bound_py_any(py),
                ValueType::Integer => (word as i64).into_bound_py_any(py),
                ValueType::Bool => (word != 0).into_bound_py_any(py),
            }));
        }
        let mut storage = Storage::EMPTY;
        let prepared = row.prepare(words, &mut storage).ok()?;
        let fill = |draws: &mut Draws<'_>, mut room: Room<'_>| {
            room.fill(values, draws.preferred_backend(), |part| {
                prepared.fill(draws, part)
            })
            .expect("the element is of the values' type")
        };
        match shape {
            Some(target) => filled(py, bits, element, target, fill),
            None => Some(single_real(py, bits, element, fill)),
        }
    }

    fn integers<'py>(
        &self,
        py: Python<'py>,
        bits: &Locked,
        given: &Arguments<'_, 'py>,
        shape: Option<Target<'_, 'py>>,
    ) -> Answer<'py> {
        let bound = |object: Borrowed<'_, 'py, PyAny>| self.whole(&object);
        let (first, second) = (bound(given[0]?)?, given[1].filter(|high| !high.is_none()));
        let closed = match self.endpoint.and_then(|place| given[place]) {
            Some(endpoint) => endpoint.cast_exact::<PyBool>().ok()?.is_true(),
            None => false,
        };
        let (low, high) = match second {
            Some(high) => (first, bound(high)?),
            None => (0, first),
        };
        let (high, (element, plain)) = (
            high.checked_sub(i64::from(!closed))?,
            self.element(given, Element::I64)?,
        );
        #[allow(clippy::unnecessary_cast)]
        let fits = |x: i64| {
            with_type!(element, u8, |T| x as T as i128 == i128::from(x))
                && (element != Element::Bool || x < 2)
        };
        let range = Integers::new(low..=high)
            .ok()
            .filter(|_| fits(low) && fits(high))?;
        let Some(shape) = shape else {
            return Some(bits.with(py, 1, |draws| range.draw(draws)).and_then(
                |value| match element {
                    Element::Bool if plain => (value != 0).into_bound_py_any(py),
                    _ if plain => value.into_bound_py_any(py),
                    _ => scalar(py, element, value),
                },
            ));
        };
        let mut storage = Storage::EMPTY;
        let prepared = if low < 0 {
            mxg_catalogue::INTEGERS
        } else {
            &UNSIGNED
        }
        .prepare(&[low as u64, high as u64], &mut storage)
        .ok()?;
        filled(py, bits, element, shape, |draws, mut room| {
            room.fill(ValueType::Integer, draws.preferred_backend(), |part| {
                prepared.fill(draws, part)
            })
            .expect("the element is an integer");
        })
    }
}

fn filled<'py>(
    py: Python<'py>,
    bits: &Locked,
    element: Element,
    target: Target<'_, 'py>,
    fill: impl FnOnce(&mut Draws<'_>, Room<'_>) + Send,
) -> Answer<'py> {
    let shape = match target {
        Target::New(shape) => shape,
        Target::Given(array) => {
            let room = Room::of(array)
                .ok()
                .filter(|room| room.element == element)?;
            return Some(
                bits.with(py, room.length, |draws| fill(draws, room))
                    .map(|()| array.clone().into_any()),
            );
        }
    };
    let count = shape.iter().product();
    // SAFETY: the array has so many elements, and the fill writes them all before it is returned.
    let (array, room) = unsafe {
        let array = element.array(py, shape);
        let room = Room::new(data(&array), count, element);
        (array, room)
    };
    Some(
        bits.with(py, count, |draws| fill(draws, room))
            .map(|()| array.into_any()),
    )
}

fn single_real<'py>(
    py: Python<'py>,
    bits: &Locked,
    element: Element,
    fill: impl FnOnce(&mut Draws<'_>, Room<'_>) + Send,
) -> PyResult<Object<'py>> {
    let (mut double, mut float) = (0f64, 0f32);
    let start: *mut u8 = if element == Element::F32 {
        (&raw mut float).cast()
    } else {
        (&raw mut double).cast()
    };
    // SAFETY: that is one real number of this type.
    let room = unsafe { Room::new(start, 1, element) };
    bits.with(py, 1, |draws| fill(draws, room))?;
    if element == Element::F32 {
        f64::from(float)
    } else {
        double
    }
    .into_bound_py_any(py)
}

/// One of NumPy's integers.
fn scalar(py: Python<'_>, element: Element, value: i64) -> PyResult<Object<'_>> {
    let dtype = with_type!(element, bool, |T| numpy::dtype::<T>(py));
    // SAFETY: NumPy copies one element of this type from the address.
    #[allow(clippy::unnecessary_cast)]
    unsafe {
        let scalar = with_type!(element, u8, |T| numpy::PY_ARRAY_API.PyArray_Scalar(
            py,
            std::ptr::from_mut(&mut (value as T)).cast(),
            dtype.as_ptr().cast(),
            std::ptr::null_mut()
        ));
        Bound::from_owned_ptr_or_err(py, scalar)
    }
}
