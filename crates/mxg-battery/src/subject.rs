//! What a run tests, and with which battery.

use crate::address::{Address, Walk};
use crate::record::Attempt;
use crate::seeding::Seeding;
use crate::view::{MAX_STREAMS, Source, View};
use anyhow::Result;
use mxg::Distance;
use mxg_lab::store::journal::Run;
use serde::{Deserialize, Serialize};
use std::fmt;

/// A battery of tests.
#[allow(missing_docs)]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum), value(rename_all = "lower"))]
pub enum Battery {
    SmallCrush,
    Crush,
    BigCrush,
    PractRand,
    Dieharder,
    SmokeRand,
    Linear,
}

impl fmt::Display for Battery {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(
            [
                "SmallCrush",
                "Crush",
                "BigCrush",
                "PractRand",
                "dieharder",
                "SmokeRand",
                "linear",
            ][*self as usize],
        )
    }
}

impl Battery {
    /// The numbers of the tests that make up the whole battery.
    pub fn tests(self) -> Vec<u32> {
        match self {
            Self::SmallCrush => (1..=10).collect(),
            Self::Crush => (1..=96).collect(),
            Self::BigCrush => (1..=106).collect(),
            Self::PractRand | Self::SmokeRand => vec![0],
            Self::Linear => (1..=4).collect(),
            // dieharder itself marks 5, 6 and 7 as suspect and 14 as not to be used.
            Self::Dieharder => (0..=4)
                .chain(8..=13)
                .chain(15..=17)
                .chain(100..=102)
                .chain(200..=209)
                .collect(),
        }
    }
}

/// Everything that decides the results.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Subject {
    /// The battery.
    pub battery: Battery,
    /// The generator's name, or an address as `keyed(42,0..)`.
    pub generator: String,
    /// Its output mode.
    pub output: String,
    /// How the seed becomes a state.
    pub seeding: Seeding,
    /// The seed, in decimal.
    pub seed: String,
    /// What the battery gets to see.
    pub view: View,
    /// PractRand's length.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bytes: Option<u64>,
    /// The rows of the linear battery's matrix.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub size: Option<u32>,
}

impl Run for Subject {
    const KIND: &str = "battery";
    type Record = Attempt;

    /// A test that is in both was repeated, perhaps with another result, which must stay in sight.
    fn are_parts(first: &[Attempt], second: &[Attempt]) -> bool {
        first
            .iter()
            .all(|a| second.iter().all(|b| a.test != b.test))
    }
}

impl Subject {
    /// The input of one attempt at one test. No two share a stream.
    pub fn open(&self, test: u32, attempt: u32) -> Result<Source> {
        self.open_at(test, attempt, 0)
    }

    /// The same from so many draws into its stream.
    pub(crate) fn open_at(&self, test: u32, attempt: u32, skip: u64) -> Result<Source> {
        if let Some(address) = Address::named(&self.generator) {
            // A stream has room for 2^13 attempts of 2^50 draws, so skips are closer than below.
            let position = (u64::from(1000 * attempt + test) << 50) + (skip >> 4);
            return self.view.open_keyed(Walk::new(address?, position));
        }
        let (params, output, seed) = (
            self.generator.parse()?,
            self.output.parse()?,
            self.seed.parse()?,
        );
        let mut generators = self
            .seeding
            .start(params, output, &seed, self.view.seeds())?;
        for rng in &mut generators {
            rng.advance(Distance::streams(
                u64::from(MAX_STREAMS) * u64::from(1000 * attempt + test),
            ));
            rng.advance(skip);
        }
        self.view.open(generators)
    }
}
