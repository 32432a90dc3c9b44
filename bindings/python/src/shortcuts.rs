//! The usual calls of methods whose rules stand in Python: those of `mxg.Random`, and `multinomial`.
//!
//! A call that is not usual gives `None` before anything is drawn. The method's body has it then.

use crate::arrays::Numbers;
use crate::call::{OUT, Request, SIZE};
use crate::choices::{is_built_in, item_at};
use crate::errors::{Quick, refusal};
use crate::interpreter::Object;
use crate::numbers::{index, reals, word};
use mxg::sample::{Integers, Sampler};
use mxg_catalogue::{Argument, Call, Element, Row, ValueType, in_default_mode, reciprocal};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};

#[derive(Clone, Copy)]
pub enum Shortcut {
    Row(&'static Row),
    /// A row whose one parameter is the inverse of the argument.
    Inverse(&'static Row),
    /// An integer below the only bound, or from the first up to the second.
    Range {
        is_closed: bool,
    },
    /// An item of a built-in sequence.
    Item,
    /// An integer of up to 64 bits.
    Bits,
    /// Vectors of counts, whose probabilities are a short list or array that sums to 1 as it stands.
    Counts(&'static Row),
}

impl Shortcut {
    #[inline(always)]
    pub fn answer<'py>(self, request: &Request<'_, 'py>) -> Option<Quick<Object<'py>>> {
        let &Request {
            py, source, given, ..
        } = request;
        let between = |low: i64, high: i64| {
            let range = Integers::new(low..=high).ok()?;
            Some(source.single(py, range.draws_per_value(), |draws| {
                range.draw(draws) as u64
            }))
        };
        Some(match self {
            Self::Row(row) | Self::Inverse(row) => {
                let mut words = *request.defaults;
                for ((to, given), parameter) in words.iter_mut().zip(given).zip(row.parameters()) {
                    *to = given.map_or(Some(*to), |given| word(&given, parameter.value_type))?;
                }
                if let Self::Inverse(_) = self {
                    words[0] = reciprocal(f64::from_bits(words[0])).to_bits();
                }
                let word = source.value(py, row, &words[..row.parameters().len()])?;
                word.map(|word| match row.value_type() {
                    ValueType::Real => PyFloat::new(py, f64::from_bits(word)).into_any(),
                    _ => PyInt::new(py, word).into_any(),
                })
            }
            Self::Range { is_closed } => {
                let (low, high) = match (given[0]?, given[1]) {
                    (high, None) => (0, index(&high)?),
                    (low, Some(high)) => (index(&low)?, index(&high)?),
                };
                let word = between(low, high.checked_sub(i64::from(!is_closed))?)?;
                word.map(|word| PyInt::new(py, word as i64).into_any())
            }
            Self::Item => {
                let items = given[0].filter(|items| is_built_in(items))?;
                between(0, items.len().ok()? as i64 - 1)?.and_then(|index| item_at(&items, index))
            }
            Self::Bits => {
                let count = index(&*given[0]?).filter(|count| (1..=64).contains(count))?;
                let word = source.single(py, 1, |draws| draws.next_draw() >> (64 - count));
                word.map(|word| PyInt::new(py, word).into_any())
            }
            Self::Counts(row) => counts(row, request)?,
        })
    }
}

#[inline(never)]
fn counts<'py>(row: &'static Row, request: &Request<'_, 'py>) -> Option<Quick<Object<'py>>> {
    let &Request {
        py, source, given, ..
    } = request;
    let (n, array) = (index(&*given[0]?)?, Numbers::of(&*given[1]?));
    let pvals = match &array {
        Some(array) if array.0.ndim() == 1 && array.1 == Element::F64 => {
            array.argument().to_reals().ok()?
        }
        _ => reals(&*given[1]?.cast_exact().ok()?).ok()?.into(),
    };
    let size = given[SIZE].filter(|size| !size.is_none());
    let size = size.map_or(Some(None), |size| index(&size)?.try_into().ok().map(Some))?;
    let shape = &[size.unwrap_or(1), pvals.len()][usize::from(size.is_none())..];
    let sums_to_1 = || {
        (pvals.iter().sum::<f64>() - 1.0).abs() < 1e-13
            && pvals.iter().all(|p| (0.0..=1.0).contains(p))
    };
    let is_usual =
        given[OUT].is_none() && n >= 0 && pvals.len() <= 256 && source.shape().is_empty();
    (is_usual && in_default_mode(sums_to_1)).then(|| {
        let out = Numbers::empty(py, Element::I64, shape)?;
        let arguments = [Argument::integer(n), Argument::reals(&pvals)];
        source.call(
            py,
            Call::new(row, &arguments, out.destination(false)),
            refusal,
        )?;
        Ok(out.0.into_any())
    })
}
