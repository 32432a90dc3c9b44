//! The distributions that have an array as a parameter, or vectors as values.

use crate::arrays::{Array, Numbers};
use crate::errors::{Quick, refusal, value_error};
use crate::interpreter::Object;
use crate::source::Source;
use mxg::sample::internal::initialise;
use mxg_catalogue::{Call, Element, Factor, Row};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;

pub fn row(name: &Object<'_>) -> PyResult<&'static Row> {
    let unknown = || value_error(format_args!("there is no distribution {name}"));
    Row::named(name.extract()?).ok_or_else(unknown)
}

/// Fills an array whose shape suits the source. With sets, each vector has its own parameters, which lie
/// along the last axes of the arrays.
#[pyfunction]
#[pyo3(signature = (source, name, given, out, has_sets=false))]
pub fn fill(
    source: &Source,
    name: &Object<'_>,
    given: Vec<Numbers<'_>>,
    out: Numbers<'_>,
    has_sets: bool,
) -> Quick<()> {
    let arguments: Vec<_> = given.iter().map(Numbers::argument).collect();
    let mut call = Call::new(row(name)?, &arguments, out.destination(false));
    call.options.has_sets = has_sets;
    source.call(name.py(), call, refusal)
}

/// The components of a value.
#[pyfunction]
pub fn vector_length(name: &Object<'_>, given: Vec<Numbers<'_>>) -> Quick<usize> {
    let arguments: Vec<_> = given.iter().map(Numbers::argument).collect();
    Ok(row(name)?.sampler(&arguments, 0)?.length())
}

/// What had to be added to a matrix, its least eigenvalue, and why it is no covariance.
type Repair<'py> = Option<(Array<'py>, f64, String)>;

/// A factor of a square matrix. Unless the nearest will do, one that is no covariance is refused.
#[pyfunction]
pub fn factor(matrix: Numbers<'_>, nearest_will_do: bool) -> Quick<(Array<'_>, Repair<'_>)> {
    let (py, reals) = (matrix.0.py(), matrix.argument().to_reals()?);
    let n = *matrix.0.shape().first().unwrap_or(&0);
    let square = |rows: &[f64]| {
        let mut new = Numbers::empty(py, Element::F64, &[n, n])?;
        initialise(new.words(), |i| rows[i].to_bits());
        Quick::Ok(new.0)
    };
    match py.detach(|| mxg_catalogue::factor(&reals, n, nearest_will_do))? {
        Factor::Cholesky(rows) => Ok((square(&rows)?, None)),
        Factor::Nearest(nearest, cause) => {
            let repair = (square(&nearest.added)?, nearest.least, cause.to_string());
            Ok((square(&nearest.root)?, Some(repair)))
        }
    }
}
