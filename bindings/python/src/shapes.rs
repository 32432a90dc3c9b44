//! NumPy's shapes.

use crate::errors::{Quick, ensure};
use crate::interpreter::{CONVERT, Object};
use crate::numbers::index;
use mxg_catalogue::broadcasts_to;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

pub type Shape = smallvec::SmallVec<[usize; 4]>;

/// A shape as Python writes it.
pub fn tuple(shape: &[usize]) -> String {
    let end = if shape.len() == 1 { ",)" } else { ")" };
    format!("{shape:?}").replace('[', "(").replace(']', end)
}

/// Widens a shape so that another broadcasts to it too.
pub fn broadcast(shape: &mut Shape, other: &[usize]) -> Quick<()> {
    let before = shape.clone();
    shape.insert_from_slice(0, &other[..other.len().saturating_sub(before.len())]);
    for (length, &other) in shape.iter_mut().rev().zip(other.iter().rev()) {
        *length = if *length == 1 { other } else { *length };
    }
    ensure!(
        broadcasts_to(other, shape),
        "shape mismatch: objects of the shapes {} and {} cannot be broadcast to a single shape",
        tuple(&before),
        tuple(other)
    );
    Ok(())
}

/// Reads a size into an empty shape, or gives the error that NumPy gives for it.
#[inline(always)]
pub fn read_size<'a>(size: &Object<'_>, shape: &'a mut Shape) -> Quick<&'a [usize]> {
    let mut push = |item: &Object<'_>| index(item)?.try_into().ok().map(|n| shape.push(n));
    let usual = match size.cast_exact::<PyTuple>() {
        Ok(tuple) => tuple.iter_borrowed().try_for_each(|item| push(&item)),
        Err(_) => push(size),
    };
    if usual.is_none() {
        *shape = Shape::from_vec(CONVERT.call(size.py(), "shape_of", (size,))?.extract()?);
    }
    Ok(shape)
}
