//! Work that takes draws, in the form in which a front end's guard runs it.

use mxg::sample::Source;
use mxg::{AnyMxg, Error, KeyedDraws};

/// A source that cannot jump, and has its own ways to make narrower values.
pub trait Foreign: Source {
    /// A uniform value on [0, 1).
    fn next_double(&mut self) -> f64;
    /// 32 bits.
    fn next_half(&mut self) -> u32;
}

/// Where a task gets its draws.
pub enum Draws<'a> {
    /// One of our generators.
    Generator(&'a mut AnyMxg),
    /// Keyed streams. Their owner moves their position.
    Keyed(KeyedDraws<'a>),
    /// Only one thread uses it.
    Foreign(&'a mut dyn Foreign),
}

impl Draws<'_> {
    /// It as the samplers take it.
    #[inline]
    pub fn source(&mut self) -> &mut dyn Source {
        match self {
            Self::Generator(rng) => *rng,
            Self::Keyed(draws) => draws,
            Self::Foreign(source) => *source,
        }
    }
}

/// Asked between the parts of long work. After a no, the values mean nothing.
pub type GoOn<'a> = &'a mut dyn FnMut() -> bool;

/// Work that has passed its checks, and has not drawn yet.
pub trait Task: Send {
    /// About how many normal values take as long.
    fn effort(&self) -> usize;

    /// Exactly how much it takes of a stream whose draws have so many bits.
    fn bits(&self, draw_bits: u32) -> u128;

    /// How many draws each of so many keyed streams gives, if that is the same for all.
    fn draws_from_each(&self, streams: usize) -> Result<u64, Error> {
        Ok((self.bits(64) / 64) as u64 / streams.max(1) as u64)
    }

    /// Does it on up to so many threads, which change no value. The calling one asks `go_on`.
    fn run(&mut self, draws: &mut Draws<'_>, workers: usize, go_on: GoOn<'_>) -> Result<(), Error>;
}

/// A task for one thread, which takes so many draws of 64 bits.
#[inline(always)]
pub fn task(
    effort: usize,
    draws: u64,
    work: impl FnMut(&mut dyn Source, GoOn<'_>) -> Result<(), Error> + Send,
) -> impl Task {
    struct Serial<F>(usize, u64, F);

    impl<F: FnMut(&mut dyn Source, GoOn<'_>) -> Result<(), Error> + Send> Task for Serial<F> {
        #[inline(always)]
        fn effort(&self) -> usize {
            self.0
        }

        fn bits(&self, _: u32) -> u128 {
            64 * u128::from(self.1)
        }

        #[inline(always)]
        fn run(&mut self, draws: &mut Draws<'_>, _: usize, go_on: GoOn<'_>) -> Result<(), Error> {
            self.2(draws.source(), go_on)
        }
    }

    Serial(effort, draws, work)
}
