//! The one way to a generator's draws. It owns the lock, the state, signals, forks and the release of
//! the GIL.

use crate::arrays::tuple;
use crate::core::Core;
use crate::errors::{Quick, refusal, value_error};
use crate::fork::NoFork;
use crate::interpreter::Signals;
use crate::lock::{Held, Lock};
use crate::shared::{Foreign, Mixed, Shared};
use mxg::{Error, Keyed, KeyedArray};
use mxg_catalogue::{Checked, Draws, PART, Pace, Prepared, Row};
use pyo3::prelude::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// From this many values on, releasing the GIL is worth its cost.
pub const MANY: usize = 512;

/// Whether NumPy would accept these parameters too. It refuses an interval whose width overflows, which
/// only the catalogue's call looks at.
#[inline(always)]
pub fn needs_no_check(row: &Row, prepared: &Prepared) -> bool {
    prepared.is_tame() || !row.is_interval
}

pub struct Streams {
    pub array: KeyedArray,
    pub shape: Vec<usize>,
    /// It changes only under the GIL.
    pub position: AtomicU64,
}

pub enum Bits {
    Ours(Py<Core>),
    /// With the object that owns the state.
    Foreign(Foreign, #[allow(dead_code)] Py<PyAny>),
    Keyed(Streams),
}

/// Where an object gets its draws.
pub struct Source {
    pub bits: Bits,
    pub lock: Py<Lock>,
}

/// What a piece of work takes.
#[derive(Clone, Copy)]
pub struct Need {
    /// About so many values. They decide how the work is run.
    pub values: usize,
    /// Exactly so many bits of the stream, or of all streams together.
    pub bits: u128,
    /// Whether it moves Python's objects.
    pub needs_gil: bool,
}

impl Need {
    #[inline]
    pub fn new(values: usize, draws: u64) -> Self {
        Self {
            values,
            bits: 64 * u128::from(draws),
            needs_gil: false,
        }
    }
}

pub type GoOn<'a> = &'a mut dyn FnMut() -> bool;

impl Source {
    /// The shape of the address, which is empty for a generator too.
    #[inline]
    pub fn shape(&self) -> &[usize] {
        match &self.bits {
            Bits::Keyed(streams) => &streams.shape,
            _ => &[],
        }
    }

    /// Refuses a result whose first axes are not those of the streams.
    #[inline]
    pub fn check_shape(&self, shape: &[usize]) -> PyResult<()> {
        match self.shape() {
            own if own.is_empty() || shape.starts_with(own) => Ok(()),
            own => Err(value_error(format_args!(
                "a result of shape {} does not begin with the shape of the address, {}; each stream must give equally many values",
                tuple(shape),
                tuple(own)
            ))),
        }
    }

    /// Single draws of a generator of ours, if that is free. They need no more than the GIL.
    #[inline(always)]
    pub fn free(&self) -> Option<Mixed<'_>> {
        match &self.bits {
            Bits::Ours(core) if self.lock.get().is_idle() => Some(Mixed(&core.get().0)),
            _ => None,
        }
    }

    /// The word of one value, unless the catalogue's call must have the last word on its parameters.
    #[inline(always)]
    pub fn value(&self, py: Python<'_>, row: &'static Row, words: &[u64]) -> Option<Quick<u64>> {
        if let Some(word) = self.free().and_then(|draws| draws.at_once(row, words)) {
            return Some(Ok(word));
        }
        let prepared = &row.prepare(words);
        let prepared = prepared
            .as_ref()
            .ok()
            .filter(|prepared| needs_no_check(row, prepared))?;
        Some(self.single(py, prepared.draws(), |draws| prepared.next(draws)))
    }

    /// Takes so many draws for one value.
    #[inline(always)]
    pub fn single<T: Send>(
        &self,
        py: Python<'_>,
        draws: usize,
        work: impl FnOnce(&mut dyn mxg::sample::Source) -> T + Send,
    ) -> Quick<T> {
        match self.free() {
            Some(mut draws) => Ok(work(&mut draws)),
            _ => self.guarded(py, Need::new(1, draws as u64), |draws| work(draws.source())),
        }
    }

    /// The same for a few values.
    #[inline(always)]
    pub fn brief<T: Send>(
        &self,
        py: Python<'_>,
        draws: usize,
        work: impl FnOnce(&mut Draws<'_>) -> T + Send,
    ) -> Quick<T> {
        match &self.bits {
            Bits::Ours(core) if self.lock.get().is_idle() => {
                Ok(core.get().0.with(|rng| work(&mut Draws::Generator(rng))))
            }
            _ => self.guarded(py, Need::new(1, draws as u64), work),
        }
    }

    /// The same for up to a [`PART`] of values.
    #[inline(always)]
    pub fn short<T: Send>(
        &self,
        py: Python<'_>,
        values: usize,
        draws: usize,
        work: impl FnOnce(&mut Draws<'_>) -> T + Send,
    ) -> Quick<T> {
        match values < MANY {
            true => self.brief(py, draws, work),
            false => self.guarded(py, Need::new(values, draws as u64), work),
        }
    }

    #[inline(never)]
    fn guarded<T: Send>(
        &self,
        py: Python<'_>,
        need: Need,
        work: impl FnOnce(&mut Draws<'_>) -> T + Send,
    ) -> Quick<T> {
        Ok(Guard::new(py, self)?.lend(need, |draws, _| Ok(work(draws)))?)
    }

    /// Fills the destination of a call. `workers` is asked only if that is long.
    #[inline]
    pub fn fill(
        &self,
        py: Python<'_>,
        call: &mut Checked<'_>,
        workers: impl FnOnce() -> PyResult<usize>,
    ) -> PyResult<()> {
        let elements = call.elements();
        let need = Need::new(
            elements,
            match &self.bits {
                Bits::Keyed(streams) => {
                    call.draws_from_each(streams.array.len()).map_err(refusal)?
                        * streams.array.len() as u64
                }
                // Only a long call needs to know.
                _ if elements <= PART => 0,
                _ => call.draws(),
            },
        );
        let workers = if elements > PART / 8 { workers()? } else { 1 };
        Guard::new(py, self)?.lend(need, |draws, go_on| {
            call.fill_at(Pace { workers, go_on }, draws)
        })
    }
}

/// It has the source to itself, until it is dropped.
pub struct Guard<'a, 'py> {
    py: Python<'py>,
    bits: &'a Bits,
    _held: Held<'a, 'py>,
}

impl<'a, 'py> Guard<'a, 'py> {
    #[inline]
    pub fn new(py: Python<'py>, source: &'a Source) -> PyResult<Self> {
        Ok(Self {
            py,
            bits: &source.bits,
            _held: source.lock.get().hold(py)?,
        })
    }

    /// Lends the draws to work, which must ask whether to go on after each [`PART`] of its values.
    #[inline]
    pub fn lend<T: Send>(
        &self,
        need: Need,
        work: impl FnOnce(&mut Draws<'_>, GoOn<'_>) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let (mut work, mut result) = (Some(work), None);
        self.run(need, &mut |draws, go_on| {
            result = work.take().map(|work| work(draws, go_on)).transpose()?;
            Ok(())
        })?;
        Ok(result.expect("the work is run once"))
    }

    fn run(
        &self,
        need: Need,
        work: &mut (dyn FnMut(&mut Draws<'_>, GoOn<'_>) -> Result<(), Error> + Send),
    ) -> PyResult<()> {
        let (bits, mut signals, detaches) = (
            self.bits,
            Signals::default(),
            need.values >= MANY && !need.needs_gil,
        );
        let place = match bits {
            Bits::Keyed(streams) => streams.reserve(need)?,
            _ => (0, 0),
        };
        let mut lend = || match bits {
            Bits::Ours(core) if need.values > PART => {
                on_copy(&core.get().0, need, &mut signals, work)
            }
            Bits::Ours(core) => {
                let _whole = detaches.then(NoFork::new);
                core.get()
                    .0
                    .with(|rng| work(&mut Draws::Generator(rng), &mut || true))
            }
            Bits::Foreign(foreign, _) => work(&mut Draws::Other(&mut { *foreign }), &mut || {
                signals.go_on(|| ())
            }),
            Bits::Keyed(streams) => work(
                &mut Draws::Keyed(streams.array.draws(place.0, place.1)),
                &mut || signals.go_on(|| ()),
            ),
        };
        let result = if detaches {
            self.py.detach(lend)
        } else {
            lend()
        };
        signals.or(result.map_err(refusal))
    }
}

/// Long work draws from a copy. Before a signal handler runs, the generator jumps to the end of the
/// work's draws, so that the handler gets others.
fn on_copy(
    shared: &Shared,
    need: Need,
    signals: &mut Signals,
    work: &mut (dyn FnMut(&mut Draws<'_>, GoOn<'_>) -> Result<(), Error> + Send),
) -> Result<(), Error> {
    let read = || {
        let _whole = NoFork::new();
        shared.with(|rng| rng.clone())
    };
    let write = |new| {
        let _whole = NoFork::new();
        shared.with(|rng| *rng = new);
    };
    let (mut copy, mut has_jumped) = (read(), false);
    work(&mut Draws::Generator(&mut copy), &mut || {
        signals.go_on(|| {
            if !std::mem::replace(&mut has_jumped, true) {
                let mut end = read();
                end.advance(need.bits / u128::from(end.params().draw_bits()));
                write(end);
            }
        })
    })?;
    if !has_jumped {
        write(copy);
    }
    Ok(())
}

impl Streams {
    /// Moves past the draws of some work. It returns their position, and how many each stream gives.
    fn reserve(&self, need: Need) -> PyResult<(u64, u64)> {
        let (position, each) = (
            self.position.load(Relaxed),
            need.bits / 64 / self.array.len().max(1) as u128,
        );
        self.move_to(i128::from(position) + each as i128)
            .map(|()| (position, each as u64))
    }

    pub fn move_to(&self, position: i128) -> PyResult<()> {
        match u64::try_from(position) {
            Ok(position @ ..=Keyed::LENGTH) => {
                self.position.store(position, Relaxed);
                Ok(())
            }
            _ => Err(value_error(format_args!(
                "a keyed stream has the draws from 0 to 2^63, so it cannot move to {position}"
            ))),
        }
    }
}
