//! Linear generators chosen at run time.

use crate::lattice::{Field, Reduction};
use crate::linear::Runner;
use crate::xorgens::Xorgens;
use crate::{Error, LinearGenerator, Word, temper, zeroland};
use mxg::Params;
use mxg_gf2::Poly;
use std::{fmt, hint::black_box, str::FromStr};

/// A named [`LinearGenerator`], ready to be measured.
///
/// It parses from any name that `mxg` knows, and from those of [`Model::yardsticks`].
///
/// ```
/// let twister: mxg_lab::Model = "MT19937".parse()?;
/// assert_eq!(twister.characteristic_polynomial().weight(), 135);
/// # Ok::<(), mxg_lab::Error>(())
/// ```
pub struct Model {
    name: String,
    state_bits: usize,
    word_bits: u32,
    generator: Box<dyn Measure>,
}

/// The measurements, without the word type.
trait Measure: Send + Sync {
    fn polynomial(&self) -> Poly;
    fn reduction(&self, field: Field) -> Box<dyn Iterator<Item = (usize, usize)> + '_>;
    fn zeroland(&self, outputs: usize) -> Vec<(usize, f64)>;
    fn generate(&self, words: u64, bulk: bool);
}

impl<G: LinearGenerator> Measure for G {
    fn polynomial(&self) -> Poly {
        self.characteristic_polynomial()
    }

    fn reduction(&self, field: Field) -> Box<dyn Iterator<Item = (usize, usize)> + '_> {
        Box::new(Reduction::new(self, field))
    }

    fn zeroland(&self, outputs: usize) -> Vec<(usize, f64)> {
        zeroland::recovery(self, outputs)
    }

    fn generate(&self, words: u64, bulk: bool) {
        let mut runner = Runner::scrambled(self);
        let mut block = vec![G::Word::default(); (16 << 10) / size_of::<G::Word>()];
        for done in (0..words).step_by(block.len()) {
            let count = (words - done).min(block.len() as u64) as usize;
            runner.fill(black_box(&mut block[..count]), true);
            if !bulk {
                block[..count].iter().for_each(|&word| _ = black_box(word));
            }
        }
    }
}

impl Model {
    /// Wraps your own generator.
    pub fn new<G: LinearGenerator + 'static>(name: &str, generator: G) -> Self {
        Self {
            name: name.to_owned(),
            state_bits: generator.state_bits(),
            word_bits: G::Word::BITS,
            generator: Box::new(generator),
        }
    }

    /// A parameter set with the tempering of a [`Fit`](crate::Fit).
    pub fn with_taps(params: Params, taps: &[u32]) -> Result<Self, Error> {
        let reach = temper::reach(&params);
        match taps.iter().find(|&&tap| !(1..=reach).contains(&tap)) {
            Some(tap) => Err(Error::Invalid(format!(
                "tap {tap} lies outside the state; use 1 to {reach}"
            ))),
            None => Ok(Self::tapped(params, taps)),
        }
    }

    pub(crate) fn tapped(params: Params, taps: &[u32]) -> Self {
        let name = params.to_string();
        match params.word_bits() {
            32 => Self::new(&name, Xorgens::<u32>::new(params, taps)),
            64 => Self::new(&name, Xorgens::<u64>::new(params, taps)),
            _ => Self::new(&name, Xorgens::<u128>::new(params, taps)),
        }
    }

    /// The name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The size p of the state, in bits.
    pub fn state_bits(&self) -> usize {
        self.state_bits
    }

    /// The size w of a word, in bits.
    pub fn word_bits(&self) -> u32 {
        self.word_bits
    }

    /// See [`LinearGenerator::characteristic_polynomial`].
    pub fn characteristic_polynomial(&self) -> Poly {
        self.generator.polynomial()
    }

    /// How the tempered output recovers from a state with one bit set, averaged over 64 such
    /// states: points of (outputs so far, share of one bits since the point before).
    pub fn zeroland(&self, outputs: usize) -> Vec<(usize, f64)> {
        self.generator.zeroland(outputs)
    }

    /// Generates tempered words in blocks of 16 KiB and discards them, for timing. Unless `bulk`
    /// is set, each is also read on its own.
    pub fn generate(&self, words: u64, bulk: bool) {
        self.generator.generate(words, bulk);
    }

    pub(crate) fn reduction(&self, field: Field) -> Box<dyn Iterator<Item = (usize, usize)> + '_> {
        self.generator.reduction(field)
    }
}

impl From<Params> for Model {
    fn from(params: Params) -> Self {
        Self::tapped(params, &params.taps().collect::<Vec<_>>())
    }
}

impl FromStr for Model {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let name = text.trim().to_ascii_lowercase().replace('_', "-");
        if !["mt", "memt", "well"]
            .iter()
            .any(|start| name.starts_with(start))
        {
            return Ok(text.parse::<Params>()?.into());
        }
        Self::yardsticks()
            .into_iter()
            .find(|model| model.name.eq_ignore_ascii_case(&name))
            .ok_or_else(|| {
                let names: Vec<String> = Self::yardsticks()
                    .into_iter()
                    .map(|model| model.name)
                    .collect();
                Error::Invalid(format!(
                    "unknown generator; the yardsticks are {}",
                    names.join(", ")
                ))
            })
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Model").field(&self.name).finish()
    }
}
