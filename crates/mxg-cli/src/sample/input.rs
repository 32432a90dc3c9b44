//! Where the draws of `mxg sample` come from.

use anyhow::Result;
use mxg::AnyMxg;
use mxg::sample::Source;
use mxg_battery::Walk;

#[allow(clippy::large_enum_variant)] // There is only one.
pub enum Input {
    Generator(AnyMxg),
    Keyed(Walk),
}

impl Input {
    /// Hands `take` the source of so many values, each of so many draws, in one run or several.
    pub fn take(
        &mut self,
        values: usize,
        draws: usize,
        mut take: impl FnMut(&mut dyn Source, usize) -> Result<()>,
    ) -> Result<()> {
        match self {
            Self::Generator(rng) => take(rng, values),
            Self::Keyed(walk) => walk.take(values, draws, take),
        }
    }

    pub fn into_generator(self) -> Option<AnyMxg> {
        match self {
            Self::Generator(rng) => Some(rng),
            Self::Keyed(_) => None,
        }
    }
}
