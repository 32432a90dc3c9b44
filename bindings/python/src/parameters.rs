//! The parameters of a call, from Python's objects.

use crate::arrays::{Numbers, dtype_of};
use crate::errors::{Quick, ensure, value_error};
use crate::interpreter::{CONVERT, Object};
use crate::numbers;
use crate::shapes::{Shape, broadcast};
use mxg_catalogue::{Argument, Element, INTEGERS, MOST_PARAMETERS, Row, UNSIGNED, ValueType};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;

/// A word for each single number, and any arrays.
pub struct Parameters<'py> {
    pub words: [u64; MOST_PARAMETERS],
    arrays: Option<Box<Arrays<'py>>>,
}

/// Each array with whether it has bounds that are excluded, and the shape that they broadcast to.
type Arrays<'py> = ([Option<(Numbers<'py>, bool)>; MOST_PARAMETERS], Shape);

impl<'py> Parameters<'py> {
    #[inline(always)]
    pub fn new(words: [u64; MOST_PARAMETERS]) -> Self {
        let arrays = None;
        Self { words, arrays }
    }

    #[inline(always)]
    pub fn shape(&self) -> &[usize] {
        self.arrays.as_ref().map_or(&[], |arrays| &arrays.1)
    }

    fn array(&self, place: usize) -> Option<&(Numbers<'py>, bool)> {
        self.arrays.as_ref()?.0[place].as_ref()
    }

    fn set_array(&mut self, place: usize, array: Numbers<'py>, is_open: bool) -> Quick<()> {
        let (arrays, shape) = &mut **self.arrays.get_or_insert_default();
        broadcast(shape, arrays[place].insert((array, is_open)).0.0.shape())
    }

    #[inline(always)]
    pub fn set(&mut self, place: usize, object: &Object<'py>, wanted: ValueType) -> Quick<()> {
        match numbers::word(object, wanted) {
            Some(word) => self.words[place] = word,
            None => self.set_unusual(place, object, wanted)?,
        }
        Ok(())
    }

    fn set_unusual(&mut self, place: usize, object: &Object<'py>, wanted: ValueType) -> Quick<()> {
        let is_real = wanted == ValueType::Real;
        let name = if is_real { "real" } else { "whole" };
        let is_safe = |from: Element| is_real || !from.is_real() && from != Element::U64;
        let array = match Numbers::of(object) {
            // A subclass without an axis may refuse to be a number, as a quantity with a unit does.
            Some(array) if array.0.ndim() > 0 && is_safe(array.1) => array,
            _ => CONVERT.call(object.py(), name, (object,))?.extract()?,
        };
        match array.0.ndim() {
            0 => self.words[place] = array.argument().to_words(wanted)?[0],
            _ => self.set_array(place, array, false)?,
        }
        Ok(())
    }

    /// Sets the bounds of integers of this type, and returns their row. Without a second, the first is
    /// the upper one. Single ones are in order afterwards.
    #[inline(always)]
    pub fn set_bounds(
        &mut self,
        [first, second]: [Option<&Object<'py>>; 2],
        is_closed: bool,
        element: Element,
    ) -> Quick<&'static Row> {
        let (first, (least, greatest)) = (first.expect("it has no default"), element.range());
        let low = match second {
            Some(_) => self.set_bound(0, first, false, element)?,
            None => 0,
        };
        let high = self.set_bound(1, second.unwrap_or(first), !is_closed, element)?;
        if least <= low && low <= high && high <= greatest || self.shape().contains(&0) {
            return Ok(if least < 0 { &INTEGERS } else { &UNSIGNED });
        }
        let (py, name) = (first.py(), if low < least { "low" } else { "high" });
        let dtype = CONVERT.call(py, "text_of", (dtype_of(py, element),))?;
        let fit = least <= low && high <= greatest;
        ensure!(fit, "{name} is out of bounds for {dtype}");
        Err(value_error(self.disorder(is_closed)).into())
    }

    /// Returns the number. An array gives the type's bound, or a number beyond the end that it passes.
    #[inline(always)]
    fn set_bound(
        &mut self,
        place: usize,
        bound: &Object<'py>,
        is_open: bool,
        of: Element,
    ) -> Quick<i128> {
        let number = match numbers::whole(bound) {
            Some(number) => i128::from(number) - i128::from(is_open),
            None => self.set_unusual_bound(place, bound, is_open, of)?,
        };
        self.words[place] = number as u64;
        Ok(number)
    }

    fn set_unusual_bound(
        &mut self,
        place: usize,
        bound: &Object<'py>,
        is_open: bool,
        of: Element,
    ) -> Quick<i128> {
        let (usual, is_open) = match Numbers::of(bound) {
            Some(array) if array.0.ndim() > 0 && !array.1.is_real() => (bound.clone(), is_open),
            _ => CONVERT
                .call(bound.py(), "bound", (bound, is_open, place))?
                .extract()?,
        };
        let Some(array) = Numbers::of(&usual) else {
            return Ok(usual.extract()?);
        };
        self.set_array(place, array.clone(), is_open)?;
        let (bounds, (least, greatest)) = (array.argument().less(is_open), of.range());
        Ok(match bounds.lies_within(least, greatest) {
            true => [least, greatest][place],
            false if bounds.lies_within(least, 1 << 65) => greatest + 1,
            false => least - 1,
        })
    }

    /// NumPy's words for bounds in the wrong order.
    pub fn disorder(&self, is_closed: bool) -> &'static str {
        let from_0 = match self.array(0) {
            Some((low, _)) => low.argument().lies_within(0, 0),
            None => self.words[0] == 0,
        };
        let words = [["low >= high", "low > high"], ["high <= 0", "high < 0"]];
        words[usize::from(from_0)][usize::from(is_closed)]
    }

    /// One of them, for a result of this shape.
    #[inline]
    pub fn argument(&self, place: usize, wanted: ValueType, shape: &[usize]) -> Argument<'_> {
        match self.array(place) {
            Some((array, is_open)) => array.spread(shape).less(*is_open),
            None => Argument::word(self.words[place], Element::of(wanted)),
        }
    }
}
