//! The options that say where in which stream output starts, and where its last state goes.

use crate::select::Choice;
use crate::{number, terminal};
use anyhow::{Context, Result, anyhow, ensure};
use mxg::{AnyMxg, Distance, Output, Params};
use mxg_battery::{Address, Seeding, Walk};
use mxg_lab::store::files::{self, Replacement};
use num_bigint::{BigInt, BigUint, Sign};
use std::convert::Infallible;
use std::path::{Path, PathBuf};

/// The largest state, as hexadecimal text in UTF-32, takes a quarter of this.
const MAX_STATE_BYTES: u64 = 1 << 20;

#[derive(clap::Args)]
pub struct Start {
    /// An integer of any size [default: from the system's entropy, told on stderr]
    #[arg(long, value_name = "N", value_parser = number::natural, allow_hyphen_values = true)]
    seed: Option<BigUint>,
    /// How the seed becomes a state
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    seeding: Seeding,
    /// weyl (the default), or the linear tempered or plain
    #[arg(long, value_name = "MODE")]
    output: Option<Output>,
    /// Start at this stream of the seed. With --load-state, move this many streams beyond the saved
    /// one
    #[arg(long, value_name = "K", value_parser = number::any_u64, default_value = "0", allow_hyphen_values = true)]
    stream: u64,
    /// Move this many draws first, also from a saved state: any integer, negative too
    #[arg(long, value_name = "D", value_parser = number::integer, default_value = "0", allow_hyphen_values = true)]
    skip: BigInt,
    /// Resume from a saved state instead of a seed. It already holds its stream and position
    #[arg(long, value_name = "FILE", conflicts_with_all = ["seed", "seeding"])]
    load_state: Option<PathBuf>,
    /// Save the state after the last value
    #[arg(long, value_name = "FILE")]
    save_state: Option<PathBuf>,
    /// Take the keyed stream of this address, such as 42,infection,7. With a range such as 0..999
    /// among its parts, take a value from each stream in turn
    #[arg(long, value_name = "ADDRESS", allow_hyphen_values = true, conflicts_with_all = ["seed", "seeding", "output", "stream", "load_state", "save_state", "generator", "params"])]
    keyed: Option<Address>,
    #[command(flatten)]
    choice: Choice,
}

impl Start {
    /// The keyed streams that were asked for, at their position.
    pub fn walk(&self) -> Result<Option<Walk>> {
        let Some(address) = &self.keyed else {
            return Ok(None);
        };
        let position = u64::try_from(&self.skip)
            .ok()
            .filter(|&skip| skip <= 1 << 62);
        let position = position.context("with --keyed, --skip must be from 0 to 2^62")?;
        Ok(Some(Walk::new(address.clone(), position)))
    }

    /// How many keyed streams there are, if a range has an end.
    pub fn streams(&self) -> Option<u64> {
        self.keyed
            .as_ref()
            .filter(|address| address.has_range())?
            .streams()
    }

    /// Whether the values come from more than one keyed stream.
    pub fn has_range(&self) -> bool {
        self.keyed
            .as_ref()
            .is_some_and(|address| address.streams() != Some(1))
    }

    /// Runs `work`, which writes values and returns the generator after them, and saves its state
    /// if that was asked for.
    pub fn saving(
        &self,
        endless: bool,
        work: impl FnOnce() -> Result<Option<AnyMxg>>,
    ) -> Result<()> {
        let Some(path) = &self.save_state else {
            return work().map(drop);
        };
        ensure!(
            !endless,
            "endless output has no final state to save; give -n"
        );
        let destination = Replacement::prepare(path)?;
        let rng = work().map_err(|error| anyhow!("{error:#}; the state was not saved"))?;
        destination.commit(&rng.context("a keyed stream has no state to save")?.save())
    }

    /// The generators of the seed and of those after it, at the stream and position asked for.
    pub fn generators(&self, default: Params, count: u32) -> Result<Vec<AnyMxg>> {
        let mut generators = match &self.load_state {
            Some(path) => vec![
                self.resumed(path)
                    .with_context(|| format!("cannot resume from {}", path.display()))?,
            ],
            None => self.seeded(self.choice.given()?.unwrap_or(default), count)?,
        };
        let (sign, words) = self.skip.to_u64_digits();
        let skip = if sign == Sign::Minus {
            -Distance::from_words(&words)
        } else {
            Distance::from_words(&words)
        };
        let mut progress = terminal::Lengthy::new("skipping");
        for rng in &mut generators {
            rng.advance(Distance::streams(self.stream));
            let Ok(()) = rng.try_advance(skip.clone(), |done| {
                progress.show(done);
                Ok::<(), Infallible>(())
            });
        }
        Ok(generators)
    }

    fn resumed(&self, path: &Path) -> Result<AnyMxg> {
        let saved = files::read(path, MAX_STATE_BYTES)?;
        let rng = match self.choice.given()? {
            Some(params) => AnyMxg::load_as(params, &saved)?,
            None => AnyMxg::load(&saved)?,
        };
        let mode = rng.output();
        ensure!(
            self.output.is_none_or(|output| output == mode),
            "the saved state has the {mode} output mode; leave out --output"
        );
        if self.stream != 0 {
            terminal::warn(format_args!(
                "--stream {0} counts from the saved state, so this is {0} beyond the stream that was saved; to go on in that stream, leave out --stream",
                self.stream
            ));
        }
        if self.skip != BigInt::ZERO {
            terminal::warn(
                "--skip counts from the saved state, not from its seed; to go on where it stopped, leave out --skip",
            );
        }
        Ok(rng)
    }

    fn seeded(&self, params: Params, count: u32) -> Result<Vec<AnyMxg>> {
        warn_of_short_period(&params);
        let seed = match &self.seed {
            Some(seed) => seed.clone(),
            None => fresh_seed(&params, self.seeding)?,
        };
        self.seeding
            .start(params, self.output.unwrap_or_default(), &seed, count)
    }
}

/// Checks users' own parameters, at the sizes where that takes well under a second.
fn warn_of_short_period(params: &Params) {
    let (bits, own) = (params.state_bits() as usize, params.name().is_none());
    if own && bits <= 44497 {
        let polynomial = params.characteristic_divisor();
        if polynomial.degree() != Some(bits) || !mxg_lab::is_irreducible(&polynomial) {
            terminal::warn(format_args!(
                "{params} is reducible, so its period is not full; `mxg search` finds sets that are"
            ));
        }
    }
}

fn fresh_seed(params: &Params, seeding: Seeding) -> Result<BigUint> {
    let bits = if seeding == Seeding::Xorgens {
        params.word_bits()
    } else {
        128
    };
    let mut bytes = vec![0; bits as usize / 8];
    getrandom::fill(&mut bytes).map_err(|error| mxg::Error::Entropy {
        os_error: error.raw_os_error(),
    })?;
    let seed = BigUint::from_bytes_le(&bytes);
    terminal::note(format_args!("seed: {seed}"));
    Ok(seed)
}
