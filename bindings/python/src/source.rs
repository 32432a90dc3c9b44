//! Where an object gets its draws.

use crate::bitgen::BitGen;
use crate::core::Core;
use crate::errors::{Quick, ensure};
use crate::interpreter::Object;
use crate::lock::Lock;
use crate::shapes::tuple;
use crate::streams::Streams;
use mxg_catalogue::broadcasts_to;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

pub enum Bits {
    Ours(Py<Core>),
    /// With the object that owns the state.
    Foreign(BitGen, #[allow(dead_code)] Py<PyAny>),
    Keyed(Streams),
}

#[pyclass(frozen, module = "mxg._native")]
pub struct Source {
    pub bits: Bits,
    #[pyo3(get)]
    pub lock: Py<Lock>,
    /// How many threads fill a large array, or -1 for all cores.
    #[pyo3(get)]
    pub workers: isize,
}

impl Source {
    /// The shape of the address, which is empty for a generator too.
    #[inline(always)]
    pub fn shape(&self) -> &[usize] {
        match &self.bits {
            Bits::Keyed(streams) => &streams.shape,
            _ => &[],
        }
    }

    /// The shape of a result, if it suits the parameters and the streams. Without a size it has a value
    /// for each stream, unless the parameters want more.
    #[inline(always)]
    pub fn result<'a>(
        &'a self,
        size: Option<&'a [usize]>,
        given: &'a [usize],
    ) -> Quick<&'a [usize]> {
        let own = self.shape();
        let shape = match size {
            Some(size) => size,
            None if broadcasts_to(given, own) => own,
            None => given,
        };
        ensure!(
            broadcasts_to(given, shape),
            "Output size {} is not compatible with broadcast dimensions of inputs {}.",
            tuple(shape),
            tuple(given)
        );
        ensure!(
            own.is_empty() || shape.starts_with(own),
            "a result of shape {} does not begin with the shape of the address, {}; each stream must give equally many values",
            tuple(shape),
            tuple(own)
        );
        Ok(shape)
    }

    /// Refuses an array of streams, for work that has one result.
    #[inline]
    pub fn check_single(&self) -> Quick<()> {
        self.result(Some(&[]), &[]).map(drop)
    }
}

#[pymethods]
impl Source {
    /// `bits` is a `Core`, or any bit generator.
    #[new]
    fn new(bits: &Object<'_>, lock: Py<Lock>, workers: isize) -> PyResult<Self> {
        let bits = match bits.cast::<Core>() {
            Ok(core) => Bits::Ours(core.clone().unbind()),
            Err(_) => {
                // SAFETY: NumPy copies a bit generator's functions in the same way.
                let functions = unsafe { BitGen::of(&bits.getattr("capsule")?)?.read() };
                Bits::Foreign(functions, bits.clone().unbind())
            }
        };
        Ok(Self {
            bits,
            lock,
            workers,
        })
    }

    #[getter(shape)]
    fn address_shape<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.shape())
    }

    fn result_shape(&self, size: Option<Vec<usize>>, given: Vec<usize>) -> Quick<Vec<usize>> {
        self.result(size.as_deref(), &given).map(Vec::from)
    }
}
