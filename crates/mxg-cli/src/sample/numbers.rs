//! Parameters from the command line and from files.

use super::table::Table;
use crate::number;
use anyhow::{Context, Result, anyhow, ensure};
use mxg_catalogue::{Argument, Parameter, Rank, ValueType};
use std::io::Read;
use std::path::Path;

/// The size of a file, at most. It holds the largest covariance matrix at full precision.
const MOST_BYTES: u64 = 4 << 30;

/// A number, a vector or a matrix. One of the two lists is used.
#[derive(Default)]
pub struct Numbers {
    pub reals: Vec<f64>,
    integers: Vec<i64>,
    width: usize,
}

pub fn whole(name: &str, text: &str, least: i128, greatest: i128) -> Result<i128> {
    let text = text.trim();
    // The general reader would take 1-6 for a difference, and advise a range.
    if let Some((first, last)) = text.split_once("..").or(text.split_once('-'))
        && let (Ok(first), Ok(last)) = (first.parse::<u64>(), last.parse::<u64>())
        && name == "high"
    {
        let advice = format!(
            "for {first} to {last}, write `integers {first} {}`",
            u128::from(last) + 1
        );
        ensure!(
            first > last && !text.contains('.'),
            "{text} is not one number; {advice}"
        );
    }
    number::within(least..=greatest)(text).map_err(|cause| anyhow!("{name} is {text}: {cause}"))
}

impl Numbers {
    pub fn argument(&self) -> Argument<'_> {
        let values = if self.integers.is_empty() {
            Argument::reals(&self.reals)
        } else {
            Argument::integers(&self.integers)
        };
        values.in_rows(self.width)
    }

    fn len(&self) -> usize {
        self.reals.len() + self.integers.len()
    }

    fn push(&mut self, parameter: Parameter, text: &str) -> Result<()> {
        if parameter.value_type == ValueType::Integer {
            self.integers
                .push(whole(parameter.name, text, 0, i64::MAX.into())? as i64);
        } else {
            self.reals.push(number::real(text).map_err(|cause| {
                anyhow!("{:.40}: {cause}", text.trim().escape_debug().to_string())
            })?);
        }
        Ok(())
    }

    fn push_row<'a>(
        &mut self,
        parameter: Parameter,
        fields: impl Iterator<Item = &'a str>,
    ) -> Result<()> {
        let start = self.len();
        fields
            .into_iter()
            .try_for_each(|field| self.push(parameter, field))?;
        let length = self.len() - start;
        if parameter.rank == Rank::Matrix && start > 0 {
            ensure!(
                length == self.width,
                "this row of {} has {length} numbers, but the first has {}; make them equal",
                parameter.name,
                self.width
            );
        } else {
            self.width = self.len();
        }
        Ok(())
    }

    /// A word of the command line, in which commas part numbers and semicolons rows.
    pub fn of_word(parameter: Parameter, word: &str) -> Result<Self> {
        let mut numbers = Self::default();
        match parameter.rank {
            Rank::Number => numbers.push_row(parameter, [word].into_iter())?,
            _ => word
                .split(';')
                .try_for_each(|row| numbers.push_row(parameter, row.split(',')))?,
        }
        Ok(numbers)
    }

    /// A word for each number.
    pub fn of_words(parameter: Parameter, words: &[String]) -> Result<Self> {
        let mut numbers = Self::default();
        numbers
            .push_row(parameter, words.iter().map(String::as_str))
            .map(|()| numbers)
    }

    /// A file, or standard input for `-`.
    pub fn of_file(parameter: Parameter, path: &Path) -> Result<Self> {
        let read = || {
            let mut bytes = Vec::new();
            if path == Path::new("-") {
                std::io::stdin()
                    .take(MOST_BYTES + 1)
                    .read_to_end(&mut bytes)?;
            } else {
                let file = std::fs::File::open(path)?;
                ensure!(
                    file.metadata()?.len() <= MOST_BYTES,
                    "the file is larger than 4 GiB; give a smaller one"
                );
                file.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
            }
            ensure!(
                bytes.len() as u64 <= MOST_BYTES,
                "the input is larger than 4 GiB; give less"
            );
            ensure!(
                !bytes.starts_with(b"\x93NUMPY"),
                "this is a NumPy array file; save it as text, with numpy.savetxt"
            );
            Self::of_text(
                parameter,
                &String::from_utf8_lossy(&mxg::decode_text(&bytes)),
            )
        };
        read().with_context(|| path.display().to_string())
    }

    fn of_text(parameter: Parameter, text: &str) -> Result<Self> {
        let mut numbers = Self::default();
        Table::new(text)?.read(parameter.rank == Rank::Vector, |cells| {
            numbers.push_row(parameter, cells.iter().map(AsRef::as_ref))
        })?;
        ensure!(
            numbers.len() > 0,
            "there is no number in it; give those of {}",
            parameter.name
        );
        Ok(numbers)
    }
}
