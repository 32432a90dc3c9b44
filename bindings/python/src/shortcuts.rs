//! The usual calls of methods whose rules stand in Python: those of `mxg.Random`, and `multinomial`.

use crate::arrays::Numbers;
use crate::choices::{is_built_in, item_at};
use crate::errors::refusal;
use crate::numbers::{index, reals, word};
use crate::request::{Answer, OUT, Request, SIZE};
use mxg_catalogue::{Argument, Call, Element, ValueType, in_default_mode, reciprocal};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};

/// A value of the row. Its first parameter may be the inverse of the argument.
#[inline(always)]
pub fn value<'py>(request: &Request<'_, 'py>, inverts: bool) -> Answer<'py> {
    let (py, subject) = (request.py, request.subject);
    let mut words = subject.defaults;
    for ((to, given), &wanted) in words.iter_mut().zip(&request.given).zip(&subject.types) {
        if let Some(given) = given {
            *to = word(given, wanted)?;
        }
    }
    if inverts {
        words[0] = reciprocal(f64::from_bits(words[0])).to_bits();
    }
    let words = &words[..subject.types.len()];
    let word = request.source.value(py, subject.row, words)?;
    Some(word.map(|word| match subject.row.value_type() {
        ValueType::Real => PyFloat::new(py, f64::from_bits(word)).into_any(),
        _ => PyInt::new(py, word).into_any(),
    }))
}

/// An integer below the only bound, or from the first up to the second.
#[inline(always)]
pub fn integer<'py>(request: &Request<'_, 'py>, is_closed: bool) -> Answer<'py> {
    let (low, high) = match (request.given[0]?, request.given[1]) {
        (high, None) => (0, index(high)?),
        (low, Some(high)) => (index(low)?, index(high)?),
    };
    let high = high.checked_sub(i64::from(!is_closed))?;
    let (py, span) = (request.py, (low <= high).then_some(high.abs_diff(low))?);
    let value = |offset| PyInt::new(py, low.wrapping_add_unsigned(offset)).into_any();
    Some(request.source.up_to(py, span).map(value))
}

/// An item of a built-in sequence.
pub fn item<'py>(request: &Request<'_, 'py>) -> Answer<'py> {
    let items = request.given[0].filter(|items| is_built_in(items))?;
    let last = items.len().ok()?.checked_sub(1)?;
    let index = request.source.up_to(request.py, last as u64);
    Some(index.and_then(|index| item_at(items, index)))
}

/// An integer of up to 64 bits.
pub fn bits<'py>(request: &Request<'_, 'py>) -> Answer<'py> {
    let count = index(request.given[0]?).filter(|count| (1..=64).contains(count))?;
    let word = request.source.draw(request.py);
    Some(word.map(|word| PyInt::new(request.py, word >> (64 - count)).into_any()))
}

/// Vectors of counts, whose probabilities are a short list or array that sums to 1 as it stands.
pub fn counts<'py>(request: &Request<'_, 'py>) -> Answer<'py> {
    let (n, pvals) = (index(request.given[0]?)?, request.given[1]?);
    let array = Numbers::of(pvals).filter(|array| array.0.ndim() == 1 && array.1 == Element::F64);
    let pvals = match &array {
        Some(array) => array.argument().to_reals().ok()?,
        None => reals(pvals.cast_exact().ok()?).ok()?.into(),
    };
    let shape: &[_] = match request.optional(SIZE) {
        Some(size) => &[index(size)?.try_into().ok()?, pvals.len()],
        None => &[pvals.len()],
    };
    let are_chances = || pvals.iter().all(|p| (0.0..=1.0).contains(p));
    let sum_to_1 = || are_chances() && (pvals.iter().sum::<f64>() - 1.0).abs() < 1e-13;
    let is_usual = n >= 0 && pvals.len() <= 256 && request.source.shape().is_empty();
    (is_usual && request.optional(OUT).is_none() && in_default_mode(sum_to_1)).then(|| {
        let out = Numbers::empty(request.py, Element::I64, shape)?;
        let arguments = [Argument::integer(n), Argument::reals(&pvals)];
        let call = Call::new(request.subject.row, &arguments, out.destination(false));
        request.source.call(request.py, call, refusal)?;
        Ok(out.0.into_any())
    })
}
