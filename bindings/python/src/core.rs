//! A generator as a Python object: seeding, state and jumps.

use crate::bitgen::BitGen;
use crate::errors::{Quick, value_error};
use crate::interpreter::{Object, hearing_signals};
use crate::shared::Shared;
use mxg::{AnyMxg, Backend, Distance, Params, Seed};
use mxg_catalogue::GoOn;
use pyo3::prelude::*;

/// It stays at one address, since NumPy keeps copies of the pointer.
#[pyclass(frozen, module = "mxg._native")]
pub struct Core(pub Box<Shared>);

impl Core {
    fn new(rng: Result<AnyMxg, mxg::Error>) -> Quick<Self> {
        Backend::from_env().map_err(|error| value_error(format_args!("MXG_BACKEND: {error}")))?;
        Ok(Self(Box::new(Shared::new(rng?))))
    }

    fn generator(&self) -> AnyMxg {
        self.0.with(|rng| rng.clone())
    }
}

/// The refusal of a generator's name.
pub fn unknown(name: &str, error: impl std::fmt::Display) -> PyErr {
    let hint = (!name.contains(':')).then_some(" (mxg.GENERATORS has all)");
    value_error(format_args!("{name}: {error}{}", hint.unwrap_or("")))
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
    fn expanded(name: &str, words: Vec<u32>) -> Quick<Self> {
        Self::new(AnyMxg::new(params(name)?, Seed::Expanded(&words)))
    }

    /// From the pool of a `SeedSequence`.
    #[staticmethod]
    fn pooled(name: &str, pool: Vec<u32>) -> Quick<Self> {
        let (params, mut words) = (params(name)?, mxg::words_of_pool(pool.iter().copied()));
        let words = (0..params.seed_words()).map(|_| words.next().unwrap_or_default());
        Self::new(AnyMxg::new(params, Seed::Expanded(&Vec::from_iter(words))))
    }

    /// From the little-endian bytes of an integer.
    #[staticmethod]
    fn of_key(name: &str, key: &[u8]) -> Quick<Self> {
        let words = key.as_chunks().0.iter().copied().map(u32::from_le_bytes);
        Self::new(AnyMxg::new(
            params(name)?,
            Seed::Key(&Vec::from_iter(words)),
        ))
    }

    #[staticmethod]
    fn xorgens(name: &str, seed: &Object<'_>) -> Quick<Self> {
        let params = params(name)?;
        let word_bits = params.word_bits();
        let seed = seed
            .extract()
            .or(Err(mxg::Error::SeedTooWide { word_bits }))?;
        Self::new(AnyMxg::new(params, Seed::Xorgens(seed)))
    }

    /// The state of any generator, or only of the named one.
    #[staticmethod]
    #[pyo3(signature = (saved, name=None))]
    fn load(saved: &[u8], name: Option<&str>) -> Quick<Self> {
        match name {
            Some(name) => Self::new(AnyMxg::load_as(params(name)?, saved)),
            None => Self::new(AnyMxg::load(saved)),
        }
    }

    fn copy(&self) -> Quick<Self> {
        Self::new(Ok(self.generator()))
    }

    /// Takes over another's state. If that is of another generator, `bind` must follow.
    fn assign(&self, other: &Self) {
        let other = other.generator();
        self.0.with(|rng| *rng = other);
    }

    /// Points a bit generator's capsule here. The bit generator must keep this object alive.
    fn bind(&self, capsule: &Object<'_>) -> PyResult<()> {
        // SAFETY: a capsule of that name holds a `bitgen_t`.
        BitGen::of(capsule).map(|place| unsafe { place.write(self.0.bit_gen()) })
    }

    fn name(&self) -> String {
        self.0.with(|rng| rng.params().to_string())
    }

    fn output(&self) -> String {
        self.0.with(|rng| rng.output().to_string())
    }

    fn set_output(&self, mode: &str) -> Quick<()> {
        let mode = mode.parse()?;
        self.0.with(|rng| *rng = rng.clone().with_output(mode));
        Ok(())
    }

    fn save(&self) -> Vec<u8> {
        self.0.with(|rng| rng.save())
    }

    /// Signals are heard meanwhile, and one that raises leaves the generator where it was.
    fn advance(&self, py: Python<'_>, words: Vec<u64>, backwards: bool) -> Quick<()> {
        let (distance, mut moved) = (Distance::from_words(&words), self.generator());
        let distance = if backwards { -distance } else { distance };
        let jump =
            |go_on: GoOn<'_>| _ = moved.try_advance(distance, |_| go_on().then_some(()).ok_or(()));
        py.detach(|| hearing_signals(|| (), jump))?;
        self.0.with(|rng| *rng = moved);
        Ok(())
    }
}
