//! The distributions that have an array as a parameter, or vectors as values.

use crate::arrays::{Array, Numbers, data, empty, index};
use crate::errors::{refusal, value_error};
use crate::guard::{Bits, Source};
use crate::interpreter::{Object, convert};
use mxg::sample::internal::try_collect;
use mxg_catalogue::{
    Argument, Call, Element, Factor, Options, ROWS, Row, ValueType, in_default_mode,
};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyList};

pub fn row(name: &str) -> PyResult<&'static Row> {
    Row::named(name).ok_or_else(|| value_error(format_args!("there is no distribution {name}")))
}

/// A row of the catalogue.
#[pyclass(frozen, name = "Row", module = "mxg._native")]
pub struct Named(&'static Row);

#[pymethods]
impl Named {
    #[new]
    fn new(name: &str) -> PyResult<Self> {
        row(name).map(Self)
    }

    /// Its number, and a code of NumPy's for the type of its values and of each parameter.
    fn describe(&self) -> (Option<usize>, String) {
        let types = [self.0.value_type()]
            .into_iter()
            .chain(self.0.parameters().map(|p| p.value_type));
        let code = |values| match values {
            ValueType::Real => 'd',
            ValueType::Integer => 'q',
            ValueType::Bool => '?',
        };
        (
            ROWS.iter().position(|row| std::ptr::eq(row, self.0)),
            types.map(code).collect(),
        )
    }
}

fn numbers<'py>(arrays: &[Object<'py>]) -> PyResult<Vec<Numbers<'py>>> {
    arrays.iter().map(Numbers::expected).collect()
}

/// A distribution with one set of parameters.
#[pyclass(frozen, module = "mxg._native")]
pub struct Sampler {
    inner: mxg_catalogue::Sampler<'static>,
    /// What that may borrow. It is dropped later.
    _arrays: Vec<Py<PyAny>>,
}

#[pymethods]
impl Sampler {
    /// It is built for so many values. It copies the arrays that overlap `out`.
    #[new]
    #[pyo3(signature = (row, arrays, out=None, values=usize::MAX))]
    fn new(
        py: Python<'_>,
        row: &Named,
        arrays: Vec<Object<'_>>,
        out: Option<Object<'_>>,
        values: usize,
    ) -> PyResult<Self> {
        let (numbers, out) = (numbers(&arrays)?, out.as_ref().and_then(Numbers::of));
        let out = out.as_ref().and_then(|out| out.destination(false).ok());
        let apart = |argument: Argument<'static>| {
            if out.as_ref().is_some_and(|out| out.overlaps(&argument)) {
                argument.to_be_copied()
            } else {
                argument
            }
        };
        let arguments: Vec<_> = numbers
            .iter()
            .map(|array| {
                // SAFETY: an argument borrows nothing but its array's elements, and those are kept alive.
                apart(unsafe {
                    std::mem::transmute::<Argument<'_>, Argument<'static>>(array.argument())
                })
            })
            .collect();
        let build = || row.0.sampler(&arguments, values);
        let inner = if numbers.iter().any(|array| array.0.len() > 1000) {
            py.detach(build)
        } else {
            build()
        }
        .map_err(refusal)?;
        Ok(Self {
            inner,
            _arrays: arrays.into_iter().map(Bound::unbind).collect(),
        })
    }

    /// The components of a value.
    #[getter]
    fn length(&self) -> usize {
        self.inner.length()
    }
}

pub fn fill(
    source: &Source,
    sampler: &Sampler,
    out: &Object<'_>,
    workers: impl FnOnce() -> PyResult<usize>,
) -> PyResult<()> {
    let out = Numbers::expected(out)?;
    source.check_shape(out.0.shape())?;
    source.fill(
        out.0.py(),
        &mut sampler
            .inner
            .call(out.destination(false)?)
            .map_err(refusal)?,
        workers,
    )
}

/// Vectors that each have their own parameters, which lie along the last axes of the arrays.
pub fn fill_sets(
    source: &Source,
    row: &Named,
    arrays: &[Object<'_>],
    out: &Object<'_>,
    workers: impl FnOnce() -> PyResult<usize>,
) -> PyResult<()> {
    let (numbers, out) = (numbers(arrays)?, Numbers::expected(out)?);
    let (arguments, options) = (
        numbers.iter().map(Numbers::argument).collect::<Vec<_>>(),
        Options {
            has_sets: true,
            ..Options::default()
        },
    );
    source.check_shape(out.0.shape())?;
    let call = Call {
        row: row.0,
        arguments: &arguments,
        out: out.destination(false)?,
        options,
    };
    source.fill(
        out.0.py(),
        &mut call.check(&mut || true).map_err(refusal)?,
        workers,
    )
}

pub fn floats(list: &Bound<'_, PyList>) -> PyResult<Vec<f64>> {
    let mut values = try_collect(std::iter::repeat_n(0.0, list.len())).map_err(refusal)?;
    for (value, item) in values.iter_mut().zip(list) {
        // The general way would make a float object of each integer.
        let small = item
            .is_exact_instance_of::<PyInt>()
            .then(|| i32::try_from(index(&item)?).ok())
            .flatten();
        *value = match (small, item.cast_exact::<PyFloat>()) {
            (Some(small), _) => small.into(),
            (_, Ok(float)) => float.value(),
            _ => crate::arrays::real(&item)
                .map_or_else(|| convert(list.py(), "float_of", (&item,))?.extract(), Ok)?,
        };
    }
    Ok(values)
}

/// A few vectors of counts, if the probabilities are a short list or array that sums to 1 as it stands.
/// Otherwise it draws nothing, and returns `None`.
pub fn few_multinomials<'py>(
    source: &Source,
    row: &Named,
    n: &Object<'py>,
    pvals: &Object<'py>,
    size: &Object<'py>,
) -> Option<PyResult<Array<'py>>> {
    let (py, array) = (
        n.py(),
        Numbers::of(pvals).filter(|array| array.0.ndim() == 1 && array.1 == Element::F64),
    );
    let pvals = match &array {
        Some(array) => array.argument().to_reals().ok()?,
        None => floats(pvals.cast_exact().ok()?).ok()?.into(),
    };
    let shape = [
        if size.is_none() {
            1
        } else {
            usize::try_from(index(size)?).ok()?
        },
        pvals.len(),
    ];
    let sums_to_1 =
        || (pvals.iter().sum::<f64>() - 1.0).abs() < 1e-13 && pvals.iter().all(|&p| p <= 1.0);
    if shape.iter().any(|&length| length > 256)
        || matches!(source.bits, Bits::Keyed(_))
        || !in_default_mode(sums_to_1)
    {
        return None;
    }
    let sampler = row
        .0
        .sampler(&[Argument::integer(index(n)?), Argument::reals(&pvals)], 1)
        .ok()?;
    let fill = |out: Array<'py>| {
        let out = Numbers(out, Element::I64);
        source.fill(
            py,
            &mut sampler.call(out.destination(false)?).map_err(refusal)?,
            || Ok(1),
        )?;
        Ok(out.0)
    };
    Some(
        empty(py, Element::I64, &shape[usize::from(size.is_none())..])
            .map_err(PyErr::from)
            .and_then(fill),
    )
}

/// What had to be added to a matrix, its least eigenvalue, and why it is no covariance.
type Repair<'py> = (Array<'py>, f64, String);

/// A factor of a square matrix. Unless the nearest will do, one that is no covariance is refused.
#[pyfunction]
pub fn factor<'py>(
    py: Python<'py>,
    matrix: &Object<'py>,
    nearest_will_do: bool,
) -> PyResult<(Array<'py>, Option<Repair<'py>>)> {
    let matrix = Numbers::expected(matrix)?;
    let (n, reals) = (
        matrix.0.shape().first().copied().unwrap_or(0),
        matrix.argument().to_reals().map_err(refusal)?,
    );
    let square = |rows: &[f64]| {
        // SAFETY: the new array has so many doubles.
        empty(py, Element::F64, &[n, n])
            .inspect(|array| unsafe { data(array).cast::<f64>().copy_from(rows.as_ptr(), n * n) })
    };
    match py
        .detach(|| mxg_catalogue::factor(&reals, n, nearest_will_do))
        .map_err(refusal)?
    {
        Factor::Cholesky(rows) => Ok((square(&rows)?, None)),
        Factor::Nearest(nearest, cause) => Ok((
            square(&nearest.root)?,
            Some((square(&nearest.added)?, nearest.least, cause.to_string())),
        )),
    }
}
