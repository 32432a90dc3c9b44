//! Addresses of keyed streams as they are typed, with ranges among their parts.

use anyhow::{Error, Result, bail, ensure};
use mxg::sample::Source;
use mxg::{Keyed, KeyedArray, Part};
use num_bigint::BigInt;
use std::{fmt, str::FromStr};

const MOST_PARTS: usize = 64;
/// The streams that are made at once.
const BLOCK: usize = 4096;

/// Such as `42,infection,0..999`. It stands for one stream for each combination of its ranges'
/// integers, and the last range varies fastest.
#[derive(Clone)]
pub struct Address {
    text: String,
    pieces: Vec<Piece>,
}

/// Consecutive words. A plain part is one word.
#[derive(Clone, Copy)]
struct Piece {
    first: u64,
    count: u128,
    is_range: bool,
}

impl Piece {
    fn single(part: impl Into<Part>) -> Self {
        Self {
            first: part.into().word(),
            count: 1,
            is_range: false,
        }
    }

    fn range(text: &str, first: &str, last: &str) -> Result<Self> {
        let bound = |text| {
            integer(text)
                .and_then(|number| i128::try_from(number).ok())
                .filter(|number| (i64::MIN.into()..=u64::MAX.into()).contains(number))
        };
        let (first, last) = match (bound(first), last.trim()) {
            (Some(first), "") => (Some(first), Some(first + i128::from(u64::MAX))),
            (first, last) => (first, bound(last)),
        };
        match first.zip(last) {
            Some((first, last)) if (0..=u64::MAX.into()).contains(&(last - first)) => Ok(Self {
                first: first as u64,
                count: (last - first) as u128 + 1,
                is_range: true,
            }),
            _ => bail!(
                "{text} is no range; write A..B for up to 2^64 integers from A to B, in digits, or A.. for all from A on, or put a text in double quotes"
            ),
        }
    }
}

fn integer(text: &str) -> Option<BigInt> {
    text.trim().replace('−', "-").parse().ok()
}

impl FromStr for Piece {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Some(quoted) = text.strip_prefix('"').and_then(|t| t.strip_suffix('"')) {
            return Ok(Self::single(&*quoted.replace("\"\"", "\"")));
        }
        if let Some((first, last)) = text.split_once("..") {
            return Self::range(text, first, last);
        }
        if let Some(number) = integer(text) {
            return Ok(match i128::try_from(&number) {
                Ok(narrow) => Self::single(narrow),
                Err(_) => Self::single(&*number.to_string()),
            });
        }
        let is_word = text.starts_with(char::is_alphabetic) && !text.contains('"');
        match text.parse::<f64>() {
            _ if is_word => Ok(Self::single(text)),
            Ok(number) => Ok(Self::single(Part::try_from(number)?)),
            Err(_) => bail!(
                "the part '{text}' could be meant as a number or a text; write an integer in digits, and put a text in double quotes unless it begins with a letter"
            ),
        }
    }
}

impl FromStr for Address {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut is_quoted = false;
        let parts: Vec<&str> = text
            .split(|c| {
                is_quoted ^= c == '"';
                c == ',' && !is_quoted
            })
            .map(str::trim)
            .collect();
        ensure!(!is_quoted, "a double quote is not closed");
        ensure!(
            parts.len() <= MOST_PARTS,
            "an address has at most {MOST_PARTS} parts"
        );
        Ok(Self {
            text: parts.join(","),
            pieces: parts.into_iter().map(str::parse).collect::<Result<_>>()?,
        })
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "keyed({})", self.text)
    }
}

impl Address {
    /// The inverse of `to_string`, or None for the name of a generator.
    pub(crate) fn named(name: &str) -> Option<Result<Self>> {
        Some(name.strip_prefix("keyed(")?.strip_suffix(')')?.parse())
    }

    /// How many streams it stands for, or None for more than anyone can use.
    pub fn streams(&self) -> Option<u64> {
        let mut counts = self.pieces.iter().map(|piece| piece.count.try_into().ok());
        counts.try_fold(1u64, |all, count| all.checked_mul(count?))
    }

    /// Whether a part is a range, even one of a single integer.
    pub fn has_range(&self) -> bool {
        self.pieces.iter().any(|piece| piece.is_range)
    }

    /// So many streams from the one with this index on.
    fn block(&self, start: u64, count: usize) -> Result<KeyedArray> {
        let words = |i: usize| {
            let Piece {
                first, count: size, ..
            } = self.pieces[i];
            let later = self.pieces[i + 1..].iter().map(|piece| piece.count);
            let period = later.fold(1, u128::saturating_mul);
            let (mut offset, mut phase) = (
                u128::from(start) / period % size,
                u128::from(start) % period,
            );
            (0..count).map(move |_| {
                let word = first.wrapping_add(offset as u64);
                phase += 1;
                if phase == period {
                    (offset, phase) = (if offset + 1 == size { 0 } else { offset + 1 }, 0);
                }
                word
            })
        };
        let mut later = 1..self.pieces.len();
        Ok(later.try_fold(KeyedArray::new(words(0))?, |streams, i| {
            streams.at_each(words(i))
        })?)
    }
}

/// Goes through the streams of an address in turn: a value from each, then the next from each.
#[derive(Clone)]
pub struct Walk {
    address: Address,
    index: u64,
    position: u64,
}

impl Walk {
    /// Starts with every stream at this position.
    pub fn new(address: Address, position: u64) -> Self {
        Self {
            address,
            index: 0,
            position,
        }
    }

    /// Hands `take` the draws of so many values, in runs, with the number of values in each run.
    pub fn take(
        &mut self,
        mut values: usize,
        draws: usize,
        mut take: impl FnMut(&mut dyn Source, usize) -> Result<()>,
    ) -> Result<()> {
        let streams = self.address.streams().unwrap_or(u64::MAX);
        while values > 0 {
            let count = (streams - self.index).min(values.min(BLOCK) as u64) as usize;
            let rounds = if streams == 1 { values } else { 1 };
            let each = (rounds * draws) as u64;
            ensure!(
                each <= Keyed::LENGTH.saturating_sub(self.position),
                "a keyed stream ends after 2^63 draws; lower --skip"
            );
            let block = self.address.block(self.index, count)?;
            take(&mut block.draws(self.position, each), count * rounds)?;
            values -= count * rounds;
            self.index = (self.index + count as u64) % streams;
            self.position += if self.index == 0 { each } else { 0 };
        }
        Ok(())
    }
}
