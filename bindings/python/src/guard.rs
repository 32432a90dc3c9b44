//! The one way to a source's draws. It owns the lock, the state, signals, forks and the release of the GIL.

use crate::errors::Quick;
use crate::interpreter::hearing_signals;
use crate::shared::{Shared, Singles};
use crate::source::{Bits, Source};
use mxg::Error;
use mxg::sample::{self, Integers, Sampler};
use mxg_catalogue::{Call, Draws, GoOn, PART, Row, State, Task, task};
use pyo3::prelude::*;

/// From this effort on, releasing the GIL is worth its cost.
const MUCH: usize = 2048;

trait Make: Fn(&mut dyn sample::Source) -> u64 + Sync {}
impl<F: Fn(&mut dyn sample::Source) -> u64 + Sync> Make for F {}

impl Source {
    /// Single draws of a generator of ours, if that is free. They need no more than the GIL.
    #[inline(always)]
    pub fn singles(&self) -> Option<Singles<'_>> {
        match &self.bits {
            Bits::Ours(core) if self.lock.get().is_idle() => Some(Singles {
                shared: &core.get().0,
                has_gil: true,
            }),
            _ => None,
        }
    }

    /// A word that is made of so many draws.
    #[inline(always)]
    fn single(&self, py: Python<'_>, draws: usize, make: impl Make) -> Quick<u64> {
        match self.singles() {
            Some(mut singles) => Ok(make(&mut singles)),
            None => self.guarded(py, draws, &make),
        }
    }

    fn guarded(&self, py: Python<'_>, draws: usize, make: &dyn Make) -> Quick<u64> {
        let mut word = 0;
        let mut task = task(1, draws as u64, |source, _| {
            word = make(source);
            Ok(())
        });
        Guard::new(py, self)?.run(&mut task, true)?;
        drop(task);
        Ok(word)
    }

    #[inline(always)]
    pub fn draw(&self, py: Python<'_>) -> Quick<u64> {
        self.single(py, 1, |draws| draws.next_draw())
    }

    /// An integer from 0 to `span`.
    #[inline(always)]
    pub fn up_to(&self, py: Python<'_>, span: u64) -> Quick<u64> {
        let range = Integers::new(0..=span).expect("that has 0");
        self.single(py, range.draws_per_value(), move |draws| range.draw(draws))
    }

    /// The word of one value, unless the catalogue's call must have the last word on its parameters.
    #[inline(always)]
    pub fn value(&self, py: Python<'_>, row: &'static Row, words: &[u64]) -> Option<Quick<u64>> {
        row.check_for_numpy(words).ok()?;
        if let Some(mut singles) = self.singles() {
            return row.next(words, &mut singles).ok().map(Ok);
        }
        let mut state = State::empty();
        let prepared = row.prepare(words, &mut state).ok()?;
        Some(self.guarded(py, prepared.draws(), &|draws| prepared.next(draws)))
    }

    #[inline(always)]
    pub fn run(&self, py: Python<'_>, task: &mut impl Task) -> Quick<()> {
        match self.singles() {
            Some(Singles { shared, .. }) if task.effort() < MUCH => {
                Ok(shared.with(|rng| task.run(&mut Draws::Generator(rng), 1, &mut || true))?)
            }
            _ => Guard::new(py, self)?.run(task, false),
        }
    }

    /// Checks a call, and runs it. `refused` words the error of a check.
    #[inline]
    pub fn call(
        &self,
        py: Python<'_>,
        call: Call<'_, '_>,
        refused: impl Fn(Error) -> PyErr,
    ) -> Quick<()> {
        let checked = &mut match call.arguments.iter().all(|given| given.len() < 4 * MUCH) {
            true => call.check(&mut || true),
            false => py.detach(|| hearing_signals(|| (), |go_on| call.check(go_on)))?,
        };
        let checked = checked.as_mut().map_err(|error| refused(error.clone()))?;
        self.run(py, checked)
    }
}

/// It has the source to itself, until it is dropped.
pub struct Guard<'a, 'py>(Python<'py>, &'a Source);

impl<'a, 'py> Guard<'a, 'py> {
    pub fn new(py: Python<'py>, source: &'a Source) -> Quick<Self> {
        source.lock.get().acquire(py, true, -1.0)?;
        Ok(Self(py, source))
    }

    /// A task that moves Python's objects must keep the GIL.
    pub fn run(&self, task: &mut dyn Task, keeps_gil: bool) -> Quick<()> {
        let (Source { bits, workers, .. }, effort) = (self.1, task.effort());
        let workers = match *workers {
            -1 if effort > PART / 2 => std::thread::available_parallelism().map_or(1, usize::from),
            workers => workers.max(1) as usize,
        };
        let (position, each) = match bits {
            Bits::Keyed(streams) => streams.reserve(task)?,
            _ => (0, 0),
        };
        let mut run = || {
            let mut draws = match bits {
                Bits::Ours(core) => return on_ours(&core.get().0, task, workers),
                Bits::Foreign(foreign, _) => Draws::Foreign(&mut { *foreign }),
                Bits::Keyed(streams) => Draws::Keyed(streams.array.draws(position, each)),
            };
            let run = |go_on: GoOn<'_>| task.run(&mut draws, workers, go_on);
            Ok(hearing_signals(|| (), run)??)
        };
        match effort < MUCH || keeps_gil {
            true => run(),
            false => self.0.detach(run),
        }
    }
}

impl Drop for Guard<'_, '_> {
    fn drop(&mut self) {
        if let Err(error) = self.1.lock.get().release(self.0) {
            error.0.write_unraisable(self.0, None);
        }
    }
}

/// Long work draws from a copy. Before a signal handler runs, the generator jumps to the end of the
/// work's draws, so that the handler gets others.
fn on_ours(shared: &Shared, task: &mut dyn Task, workers: usize) -> Quick<()> {
    if task.effort() <= PART {
        let run = |rng: &mut _| task.run(&mut Draws::Generator(rng), workers, &mut || true);
        return Ok(shared.without_gil(run)?);
    }
    let mut copy = shared.without_gil(|rng| rng.clone());
    let draw_bits = copy.params().draw_bits();
    let mut ahead = Some(task.bits(draw_bits) / u128::from(draw_bits));
    let jump = || {
        if let Some(draws) = ahead.take() {
            let mut end = shared.without_gil(|rng| rng.clone());
            end.advance(draws);
            shared.without_gil(|rng| *rng = end);
        }
    };
    let run = |go_on: GoOn<'_>| task.run(&mut Draws::Generator(&mut copy), workers, go_on);
    hearing_signals(jump, run)??;
    if ahead.is_some() {
        shared.without_gil(|rng| *rng = copy);
    }
    Ok(())
}
