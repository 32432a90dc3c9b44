//! The parameters of a call, from Python's objects.

use crate::arrays::{Numbers, dtype_of};
use crate::errors::{Quick, value_error};
use crate::interpreter::{Object, convert};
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
        Self {
            words,
            arrays: None,
        }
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
        let casts_safely =
            |element: Element| is_real || !element.is_real() && element != Element::U64;
        let array = match Numbers::of(object) {
            // A subclass without an axis may refuse to be a number, as a quantity with a unit does.
            Some(array) if array.0.ndim() > 0 && casts_safely(array.1) => array,
            _ => convert(object.py(), name, (object,))?.extract()?,
        };
        match array.0.ndim() {
            0 => self.words[place] = array.argument().to_words(wanted)?[0],
            _ => self.set_array(place, array, false)?,
        }
        Ok(())
    }

    /// Sets the bounds of integers of this type, and returns their row.
    #[inline(always)]
    pub fn set_bounds(
        &mut self,
        (low, high): (Option<&Object<'py>>, &Object<'py>),
        is_closed: bool,
        element: Element,
    ) -> Quick<&'static Row> {
        let range = element.range();
        let low = match low {
            Some(low) => self.set_bound(0, low, false, range)?,
            None => 0,
        };
        let name = match (low, self.set_bound(1, high, !is_closed, range)?) {
            sides if sides == (0, 0) || self.shape().contains(&0) => {
                return Ok(if range.0 < 0 { &INTEGERS } else { &UNSIGNED });
            }
            (-1, _) => "low",
            (_, 1) => "high",
            _ => return Err(value_error(self.disorder(is_closed)).into()),
        };
        let dtype = convert(high.py(), "text_of", (dtype_of(high.py(), element),))?;
        Err(value_error(format_args!("{name} is out of bounds for {dtype}")).into())
    }

    /// Returns -1 if any of its numbers lies below the range, or else 1 if any lies above it.
    #[inline(always)]
    fn set_bound(
        &mut self,
        place: usize,
        object: &Object<'py>,
        is_open: bool,
        (least, greatest): (i128, i128),
    ) -> Quick<i8> {
        let number = match numbers::whole(object) {
            Some(number) => i128::from(number) - i128::from(is_open),
            None => self.set_unusual_bound(place, object, is_open, (least, greatest))?,
        };
        self.words[place] = number as u64;
        Ok(i8::from(number > greatest) - i8::from(number < least))
    }

    /// Returns the number; or for an array, one that lies on its side of the range.
    fn set_unusual_bound(
        &mut self,
        place: usize,
        object: &Object<'py>,
        is_open: bool,
        (least, greatest): (i128, i128),
    ) -> Quick<i128> {
        let (usual, is_open) = match Numbers::of(object) {
            Some(array) if array.0.ndim() > 0 && !array.1.is_real() => (object.clone(), is_open),
            _ => convert(object.py(), "bound", (object, is_open, place))?.extract()?,
        };
        let Some(array) = Numbers::of(&usual) else {
            return Ok(usual.extract()?);
        };
        self.set_array(place, array.clone(), is_open)?;
        let bounds = array.argument().less(is_open);
        let fits = |&top: &i128| bounds.lies_within(least, top);
        Ok([greatest, 1 << 65]
            .into_iter()
            .find(fits)
            .unwrap_or(least - 1))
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
