//! A source of draws as a Python object, and the calls that the package's Python code makes on it.

use crate::arrays::{Array, Numbers, empty};
use crate::call::usual_shape;
use crate::core::{Core, bit_gen};
use crate::errors::value_error;
use crate::guard::{Bits, Source, Streams};
use crate::interpreter::{Object, threads_of};
use crate::lock::Lock;
use crate::shared::Foreign;
use crate::tables::{self, Named, Sampler};
use crate::{address, choices, raw, shuffle};
use mxg_catalogue::Element;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};
use std::sync::atomic::Ordering::Relaxed;

#[pyclass(frozen, module = "mxg._native")]
pub struct Sampling(pub Source);

impl Sampling {
    fn of_streams(py: Python<'_>, streams: Streams) -> PyResult<Self> {
        Ok(Self(Source {
            bits: Bits::Keyed(streams),
            lock: Py::new(py, Lock::default())?,
        }))
    }

    fn streams(&self) -> PyResult<&Streams> {
        match &self.0.bits {
            Bits::Keyed(streams) => Ok(streams),
            _ => Err(value_error("this is no keyed stream")),
        }
    }
}

/// An `owner` is the object whose `workers` count.
#[pymethods]
impl Sampling {
    /// `bits` is a `Core`, or any bit generator.
    #[new]
    fn new(bits: &Object<'_>, lock: Py<Lock>) -> PyResult<Self> {
        let bits = match bits.cast::<Core>() {
            Ok(core) => Bits::Ours(core.clone().unbind()),
            // SAFETY: a capsule of that name holds a `bitgen_t`, which NumPy copies in the same way.
            Err(_) => Bits::Foreign(
                Foreign(unsafe { bit_gen(bits.getattr("capsule")?.cast()?)?.read() }),
                bits.clone().unbind(),
            ),
        };
        Ok(Self(Source { bits, lock }))
    }

    /// The keyed streams with these further parts. The parent has so many.
    #[staticmethod]
    fn keyed(
        py: Python<'_>,
        parent: Option<&Self>,
        parts: Vec<Object<'_>>,
        depth: usize,
    ) -> PyResult<Self> {
        if parts.is_empty() || depth + parts.len() > 64 {
            return Err(value_error(format_args!(
                "an address has 1 to 64 parts, and `at` adds at least one; this has {depth} and {} more",
                parts.len()
            )));
        }
        Self::of_streams(
            py,
            address::streams(parent.map(Self::streams).transpose()?, &parts, depth)?,
        )
    }

    #[staticmethod]
    fn from_words(words: &Object<'_>) -> PyResult<Self> {
        Self::of_streams(words.py(), address::from_words(words)?)
    }

    fn words<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        address::words(py, self.streams()?)
    }

    #[getter]
    fn position(&self) -> PyResult<u64> {
        Ok(self.streams()?.position.load(Relaxed))
    }

    /// What compiled code takes: the words of a single stream, and the address of its position; or zeros,
    /// and the address of a `Shared`.
    fn for_compilers(&self) -> PyResult<(u64, u64, u64, usize)> {
        if let Bits::Ours(core) = &self.0.bits {
            return Ok((0, 0, 0, std::ptr::from_ref(&*core.get().0) as usize));
        }
        let streams = self.streams()?;
        let [key, low, high] = streams.array.words(0);
        Ok((key, low, high, streams.position.as_ptr() as usize))
    }

    fn advance(&self, draws: i128) -> PyResult<()> {
        self.streams()?
            .move_to(draws.saturating_add(self.position()?.into()))
    }

    /// That of the address. It is empty for a generator too.
    #[getter]
    fn shape<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.0.shape())
    }

    fn check_shape(&self, shape: Vec<usize>) -> PyResult<()> {
        self.0.check_shape(&shape)
    }

    /// The shape of a result that has no `size`, from that of its parameters.
    fn usual_shape<'py>(
        &self,
        py: Python<'py>,
        parameters: Vec<usize>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, usual_shape(&parameters, self.0.shape()))
    }

    #[getter]
    fn lock(&self) -> &Py<Lock> {
        &self.0.lock
    }

    /// None unless the generator is ours.
    #[getter]
    fn core(&self) -> Option<&Py<Core>> {
        match &self.0.bits {
            Bits::Ours(core) => Some(core),
            _ => None,
        }
    }

    fn raw(&self, out: &Object<'_>) -> PyResult<()> {
        raw::fill(out.py(), &self.0, &Numbers::expected(out)?, || Ok(1))
    }

    fn bytes<'py>(&self, py: Python<'py>, length: isize) -> PyResult<Object<'py>> {
        self.0.check_shape(&[])?;
        raw::bytes(py, &self.0, length)
    }

    fn fill(&self, sampler: &Sampler, out: &Object<'_>, owner: &Object<'_>) -> PyResult<()> {
        tables::fill(&self.0, sampler, out, || threads_of(owner))
    }

    fn fill_sets(
        &self,
        row: &Named,
        arrays: Vec<Object<'_>>,
        out: &Object<'_>,
        owner: &Object<'_>,
    ) -> PyResult<()> {
        tables::fill_sets(&self.0, row, &arrays, out, || threads_of(owner))
    }

    fn few_multinomials<'py>(
        &self,
        row: &Named,
        n: &Object<'py>,
        pvals: &Object<'py>,
        size: &Object<'py>,
    ) -> PyResult<Option<Array<'py>>> {
        tables::few_multinomials(&self.0, row, n, pvals, size).transpose()
    }

    fn choose(&self, n: u64, weights: Option<&Object<'_>>, out: &Object<'_>) -> PyResult<()> {
        choices::choose(&self.0, n, weights, out)
    }

    fn picks<'py>(
        &self,
        items: &Object<'py>,
        length: usize,
        count: usize,
        weights: Option<&Bound<'py, PyList>>,
    ) -> PyResult<Object<'py>> {
        choices::picks(&self.0, items, length, count, weights)
    }

    fn sample<'py>(&self, items: &Object<'py>, length: u64, count: usize) -> PyResult<Object<'py>> {
        choices::sample(&self.0, items, length, count)
    }

    /// A new array of the integers below a count, shuffled. It cannot be interrupted.
    fn permutation<'py>(&self, py: Python<'py>, count: usize) -> PyResult<Array<'py>> {
        let mut out = Numbers(empty(py, Element::I64, &[count])?, Element::I64);
        shuffle::permutation(py, &self.0, choices::words(&mut out)?)?;
        Ok(out.0)
    }

    fn shuffle(&self, array: &Array<'_>) -> PyResult<()> {
        shuffle::array(&self.0, array)
    }

    fn shuffle_runs(&self, array: &Array<'_>) -> PyResult<()> {
        shuffle::runs(&self.0, array)
    }

    fn shuffle_list(&self, list: &Bound<'_, PyList>) -> PyResult<()> {
        shuffle::list(&self.0, list)
    }
}
