//! The usual calls of `mxg.Random`, whose rules are those of the standard library.
//!
//! A call that is not usual gives `None` before anything is drawn. The method's Python body has it
//! then.

use crate::arrays::{index, real, whole};
use crate::guard::Source;
use crate::interpreter::Object;
use crate::raw;
use mxg::sample::{Integers, Sampler};
use mxg_catalogue::{Element, MOST_PARAMETERS, Row, ValueType};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString, PyTuple};

#[derive(Clone, Copy)]
pub enum Shortcut {
    Row(&'static Row),
    /// A row whose one parameter is the inverse of the argument.
    Inverse(&'static Row),
    Float,
    /// An integer below the only bound, or from the first up to the second.
    Range {
        is_closed: bool,
    },
    /// An item of a list, a tuple or a text.
    Item,
    /// An integer of up to 64 bits.
    Bits,
}

impl Shortcut {
    #[inline]
    pub fn answer<'py>(
        self,
        py: Python<'py>,
        source: &Source,
        given: &[(Option<Borrowed<'_, 'py, PyAny>>, f64)],
    ) -> Option<PyResult<Object<'py>>> {
        let between = |low: i64, high: i64| {
            let range = Integers::new(low..=high).ok()?;
            Some(source.brief(py, range.draws_per_value(), |draws| {
                range.draw(draws.source())
            }))
        };
        let value = |row: &'static Row, words: &[u64]| {
            let prepared = &row.prepare(words);
            let prepared = prepared.as_ref().ok()?;
            let word = source.brief(py, prepared.draws(), |draws| prepared.next(draws.source()));
            Some(word.and_then(|word| match row.value_type() {
                ValueType::Real => f64::from_bits(word).into_bound_py_any(py),
                _ => word.into_bound_py_any(py),
            }))
        };
        let number = |place: usize| {
            given[place]
                .0
                .map_or(Some(given[place].1), |object| real(&object))
        };
        Some(match self {
            Self::Float => {
                raw::one(py, source, Element::F64).and_then(|value| value.into_bound_py_any(py))
            }
            Self::Row(row) => {
                let mut words = [0; MOST_PARAMETERS];
                for (place, parameter) in row.parameters().enumerate() {
                    words[place] = match parameter.value_type {
                        ValueType::Real => number(place)?.to_bits(),
                        _ => whole(&*given[place].0?)? as u64,
                    };
                }
                let is_too_wide = || {
                    mxg_catalogue::in_default_mode(|| {
                        (f64::from_bits(words[1]) - f64::from_bits(words[0])).is_infinite()
                    })
                };
                if row.is_interval
                    && words[..2]
                        .iter()
                        .any(|word| word << 1 > 1e300f64.to_bits() << 1)
                    && is_too_wide()
                {
                    return None;
                }
                value(row, &words[..row.parameters().len()])?
            }
            Self::Inverse(row) => value(row, &[mxg_catalogue::reciprocal(number(0)?).to_bits()])?,
            Self::Range { is_closed } => {
                let (low, high) = match (given[0].0?, given[1].0) {
                    (high, None) if !is_closed => (0, index(&high)?),
                    (low, high) => (index(&low)?, index(&*high?)?),
                };
                between(low, high.checked_sub(i64::from(!is_closed))?)?
                    .and_then(|value| value.into_bound_py_any(py))
            }
            Self::Item => {
                let items = given[0].0.filter(|items| {
                    items.is_exact_instance_of::<PyList>()
                        || items.is_exact_instance_of::<PyTuple>()
                        || items.is_exact_instance_of::<PyString>()
                })?;
                // SAFETY: the sequence is alive.
                let item = |index| unsafe {
                    Bound::from_owned_ptr_or_err(
                        py,
                        pyo3::ffi::PySequence_GetItem(items.as_ptr(), index as isize),
                    )
                };
                between(0, items.len().ok()? as i64 - 1)?.and_then(item)
            }
            Self::Bits => {
                let count = index(&*given[0].0?).filter(|count| (1..=64).contains(count))?;
                source
                    .brief(py, 1, |draws| draws.source().next_draw() >> (64 - count))
                    .and_then(|value| value.into_bound_py_any(py))
            }
        })
    }
}
