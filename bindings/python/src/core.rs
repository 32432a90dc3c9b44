//! A generator as a Python object: seeding, state and jumps.

use crate::errors::{refusal, unknown, value_error};
use crate::interpreter::Signals;
use crate::shared::{BitGen, Shared};
use mxg::{AnyMxg, Backend, Distance, Params, Seed};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use std::ptr::NonNull;

/// It stays at one address, since NumPy keeps copies of the pointer.
#[pyclass(frozen, module = "mxg._native")]
pub struct Core(pub Box<Shared>);

impl Core {
    fn new(rng: Result<AnyMxg, mxg::Error>) -> PyResult<Self> {
        Backend::from_env().map_err(|error| value_error(format_args!("MXG_BACKEND: {error}")))?;
        Ok(Self(Box::new(Shared::new(rng.map_err(refusal)?))))
    }

    pub fn generator(&self) -> AnyMxg {
        self.0.with(|rng| rng.clone())
    }
}

/// The `bitgen_t` in a bit generator's capsule.
pub fn bit_gen(capsule: &Bound<'_, PyCapsule>) -> PyResult<NonNull<BitGen>> {
    Ok(capsule.pointer_checked(Some(c"BitGenerator"))?.cast())
}

pub fn params(name: &str) -> PyResult<Params> {
    name.parse().map_err(|error| unknown(name, error))
}

#[pymethods]
impl Core {
    #[staticmethod]
    fn seed_words(name: &str) -> PyResult<usize> {
        Ok(params(name)?.seed_words())
    }

    #[staticmethod]
    fn expanded(name: &str, words: Vec<u32>) -> PyResult<Self> {
        Self::new(AnyMxg::new(params(name)?, Seed::Expanded(&words)))
    }

    /// From the pool of a `SeedSequence`.
    #[staticmethod]
    fn pooled(name: &str, pool: Vec<u32>) -> PyResult<Self> {
        let params = params(name)?;
        let mut words = Vec::with_capacity(params.seed_words());
        words.extend(mxg::words_of_pool(pool.iter().copied()).take(params.seed_words()));
        Self::new(AnyMxg::new(params, Seed::Expanded(&words)))
    }

    /// From the little-endian bytes of an integer.
    #[staticmethod]
    fn of_key(name: &str, key: &[u8]) -> PyResult<Self> {
        let key: Vec<u32> = key
            .as_chunks()
            .0
            .iter()
            .copied()
            .map(u32::from_le_bytes)
            .collect();
        Self::new(AnyMxg::new(params(name)?, Seed::Key(&key)))
    }

    #[staticmethod]
    fn xorgens(name: &str, seed: &Bound<'_, PyAny>) -> PyResult<Self> {
        let params = params(name)?;
        let seed = seed.extract().map_err(|_| mxg::Error::SeedTooWide {
            word_bits: params.word_bits(),
        });
        Self::new(seed.and_then(|seed| AnyMxg::new(params, Seed::Xorgens(seed))))
    }

    /// The state of any generator, or only of the named one.
    #[staticmethod]
    #[pyo3(signature = (saved, name=None))]
    fn load(saved: &[u8], name: Option<&str>) -> PyResult<Self> {
        Self::new(name.map(params).transpose()?.map_or_else(
            || AnyMxg::load(saved),
            |params| AnyMxg::load_as(params, saved),
        ))
    }

    /// The words of J.
    #[staticmethod]
    fn stream_words() -> Vec<u64> {
        Distance::streams(1).words().to_vec()
    }

    fn copy(&self) -> PyResult<Self> {
        Self::new(Ok(self.generator()))
    }

    /// Takes over another's state. If that is of another generator, `bind` must follow.
    fn assign(&self, other: &Self) {
        let other = other.generator();
        self.0.with(|rng| *rng = other);
    }

    /// Points a bit generator's capsule here. The bit generator must keep this object alive.
    fn bind(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        // SAFETY: a capsule of that name holds a `bitgen_t`.
        unsafe { bit_gen(capsule)?.write(self.0.bit_gen()) };
        Ok(())
    }

    fn name(&self) -> String {
        self.0.with(|rng| rng.params().to_string())
    }

    fn output(&self) -> String {
        self.0.with(|rng| rng.output().to_string())
    }

    pub fn draw_bits(&self) -> u32 {
        self.0.with(|rng| rng.params().draw_bits())
    }

    fn set_output(&self, mode: &str) -> PyResult<()> {
        let mode = mode.parse().map_err(refusal)?;
        self.0.with(|rng| *rng = rng.clone().with_output(mode));
        Ok(())
    }

    fn save(&self) -> Vec<u8> {
        self.0.with(|rng| rng.save())
    }

    /// Signals are heard meanwhile, and one that raises leaves the generator where it was.
    fn advance(&self, py: Python<'_>, words: Vec<u64>, backwards: bool) -> PyResult<()> {
        let (distance, mut moved, mut signals) = (
            Distance::from_words(&words),
            self.generator(),
            Signals::default(),
        );
        let go_on = |_| signals.go_on(|| ()).then_some(()).ok_or(());
        if py
            .detach(|| moved.try_advance(if backwards { -distance } else { distance }, go_on))
            .is_ok()
        {
            self.0.with(|rng| *rng = moved);
        }
        signals.or(Ok(()))
    }
}
