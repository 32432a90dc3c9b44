//! `mxg sample`.

mod cells;
mod format;
mod input;
mod name;
mod numbers;
mod table;

use crate::start::Start;
use crate::{number, terminal};
use anyhow::{Context, Result, bail, ensure};
use format::{Element, Format, Layout};
use input::Input;
use mxg::Mxg19937Me2;
use mxg::sample::{self, Source};
use mxg_catalogue::{
    Argument, DrawCount, INTEGERS, Rank, Row, Sampler, UNSIGNED, ValueType, choice_draws,
};
use name::Name;
use numbers::{Numbers, whole};
use std::ffi::OsString;
use std::path::PathBuf;

const BLOCK: usize = 8192;

#[derive(clap::Args)]
#[command(
    mut_arg("generator", |option| option.help("A name from `mxg list`, or a result of `mxg search` or `mxg temper` [default: mxg19937-me2]"))
)]
pub struct Args {
    /// The distribution, by its name in NumPy
    #[arg(value_enum, ignore_case = true, value_name = "NAME")]
    distribution: Name,
    /// Its parameters, in NumPy's order. Write a vector as 1,2,3 and a matrix as '1,0;0,1'
    #[arg(value_name = "PARAMETER")]
    parameters: Vec<String>,
    /// Read the last vector or matrix from a text file, or from standard input for -. Give it twice
    /// for the last two
    #[arg(long, value_name = "FILE")]
    from: Vec<PathBuf>,
    /// How many values [default: 10, or endless for raw, or one for each keyed stream of a range; a
    /// permutation has all of its own]
    #[arg(short = 'n', long, value_parser = number::any_u64, allow_hyphen_values = true)]
    count: Option<u64>,
    /// How to write them
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    #[command(flatten)]
    start: Start,
}

pub fn run(args: &Args) -> Result<()> {
    if args.format != Format::Text {
        terminal::refuse_binary("--format text")?;
    }
    let row = match args.distribution {
        Name::Row(row) => Some(row),
        Name::WeightedChoice => Row::named("weighted"),
        Name::Permutation | Name::Choice => None,
    };
    let arrays = row.map_or(0, |row| {
        row.parameters()
            .filter(|parameter| parameter.rank != Rank::Number)
            .count()
    });
    ensure!(
        args.from.len() <= arrays,
        "--from reads a vector or a matrix, and {} takes {arrays}; give numbers on the command line",
        args.distribution.text()
    );
    match (args.distribution, row) {
        (_, None) => args.unweighted(),
        (Name::WeightedChoice, Some(row)) => args.weighted(&args.numbers(row, arrays)?[0].reals),
        (_, Some(row)) if row.draws() == DrawCount::ByRange => args.integers(),
        (_, Some(row)) => {
            let numbers = args.numbers(row, arrays)?;
            let element = match row.value_type() {
                ValueType::Real => Element::Real,
                ValueType::Integer => Element::Signed,
                ValueType::Bool => Element::Truth,
            };
            args.stream(
                &row.sampler(
                    &numbers.iter().map(Numbers::argument).collect::<Vec<_>>(),
                    usize::MAX,
                )?,
                element,
            )
        }
    }
}

impl Args {
    /// The parameters that were given. The last arrays come from the files.
    fn numbers(&self, row: &Row, arrays: usize) -> Result<Vec<Numbers>> {
        let (mut words, mut files) = (&self.parameters[..], self.from.iter());
        let (mut typed, mut all) = (arrays - files.len(), Vec::new());
        for (i, parameter) in row.parameters().enumerate() {
            if parameter.rank != Rank::Number && typed == 0 {
                all.extend(
                    files
                        .next()
                        .map(|file| Numbers::of_file(parameter, file))
                        .transpose()?,
                );
                continue;
            }
            typed -= usize::from(parameter.rank != Rank::Number);
            if parameter.rank == Rank::Vector && i + 1 == row.parameters().len() && words.len() > 1
            {
                all.push(Numbers::of_words(parameter, std::mem::take(&mut words))?);
            } else if let Some(word) = words.split_off_first() {
                all.push(Numbers::of_word(parameter, word)?);
            } else if parameter.default.is_none() {
                return Err(self.distribution.misused());
            }
        }
        if words.is_empty() {
            Ok(all)
        } else {
            Err(self.distribution.misused())
        }
    }

    fn integers(&self) -> Result<()> {
        let bound = |name, text| whole(name, text, i64::MIN.into(), 1 << 64);
        let (low, high) = match &self.parameters[..] {
            [high] => (0, bound("high", high)?),
            [low, high] => (bound("low", low)?, bound("high", high)?),
            _ => return Err(self.distribution.misused()),
        };
        ensure!(low < high, "high must be above low, since it is left out");
        let (row, element) = match (i64::try_from(high - 1), u64::try_from(low)) {
            (Ok(_), _) => (&INTEGERS, Element::Signed),
            (_, Ok(_)) => (&UNSIGNED, Element::Unsigned),
            _ => bail!(
                "these integers fit neither 64 signed bits nor 64 unsigned ones; raise low to 0, or lower high to 2^63"
            ),
        };
        self.stream(
            &row.sampler(
                &[
                    Argument::integer(low as i64),
                    Argument::integer((high - 1) as i64),
                ],
                usize::MAX,
            )?,
            element,
        )
    }

    fn input(&self) -> Result<Input> {
        Ok(match self.start.walk()? {
            Some(walk) => Input::Keyed(walk),
            None => Input::Generator(self.start.generators(Mxg19937Me2::PARAMS, 1)?.remove(0)),
        })
    }

    /// Writes values a block at a time.
    fn stream(&self, sampler: &Sampler<'_>, element: Element) -> Result<()> {
        let count = self.count.or(self.start.streams());
        let count = terminal::count_or_default(count, self.format == Format::Raw);
        let layout = Layout {
            format: self.format,
            element,
            length: sampler.row().vector_length().map(|_| sampler.length()),
        };
        self.start.saving(count.is_none(), || {
            let mut input = self.input()?;
            layout.write_header(count.unwrap_or(0))?;
            for values in terminal::blocks(count, BLOCK.div_ceil(sampler.length().max(1))) {
                input.take(values, sampler.draws(), |source, count| {
                    layout.write(&sampler.words(source, count)?)
                })?;
            }
            Ok(input.into_generator())
        })
    }

    fn weighted(&self, weights: &[f64]) -> Result<()> {
        let possible = weights.iter().filter(|&&weight| weight != 0.0).count() as u64;
        let count = self
            .count
            .unwrap_or(possible.clamp(1, terminal::DEFAULT_LINES));
        ensure!(
            count <= possible,
            "only {possible} weights are above 0; lower -n, or use `weighted`"
        );
        let draws = choice_draws(count as usize, weights.len() as u64, true);
        self.distinct(count, draws, |rng, values| {
            mxg_catalogue::choose_weighted(rng, weights, values)
        })
    }

    /// A permutation, or a choice without replacement.
    fn unweighted(&self) -> Result<()> {
        let [n] = &self.parameters[..] else {
            return Err(self.distribution.misused());
        };
        let n = whole("n", n, 0, 1 << 63)? as u64;
        let all = matches!(self.distribution, Name::Permutation);
        let count = self.count.unwrap_or(if all {
            n
        } else {
            n.min(terminal::DEFAULT_LINES)
        });
        ensure!(
            !all || count == n,
            "a permutation of {n} has {n} values; leave out -n, or use `choice {n}` for fewer"
        );
        ensure!(
            count <= n,
            "there are only {n} distinct integers below {n}; lower -n, or use `integers {n}`"
        );
        self.distinct(
            count,
            choice_draws(count as usize, n, false),
            |rng, values| {
                if all {
                    sample::permutation(rng, values)
                } else {
                    sample::choose(rng, n, values)
                }
            },
        )
    }

    /// Writes integers that are all made at once.
    fn distinct(
        &self,
        count: u64,
        most_draws: u64,
        fill: impl Fn(&mut dyn Source, &mut [u64]) -> Result<(), mxg::Error>,
    ) -> Result<()> {
        ensure!(
            !self.start.has_range(),
            "{} takes one stream; give an address with no range",
            self.distribution.text()
        );
        let mut values = Vec::new();
        let length = usize::try_from(count)
            .ok()
            .filter(|&length| values.try_reserve_exact(length).is_ok());
        values.resize(
            length
                .with_context(|| format!("there is no memory for {count} values; ask for fewer"))?,
            0,
        );
        let layout = Layout {
            format: self.format,
            element: Element::Signed,
            length: None,
        };
        self.start.saving(false, || {
            let mut input = self.input()?;
            input.take(1, most_draws as usize, |source, _| {
                Ok(fill(source, &mut values)?)
            })?;
            layout.write_header(count)?;
            values
                .chunks(BLOCK)
                .try_for_each(|block| layout.write(block))?;
            Ok(input.into_generator())
        })
    }
}

/// The command line, with a space before each negative parameter of `mxg sample`. clap would take
/// `-1e-3`, `-.5`, `-2^63` and `-inf` for options.
pub fn arguments(words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut words: Vec<OsString> = words.collect();
    if words.get(1).is_some_and(|command| command == "sample") {
        let negative = |text: &str| {
            text.strip_prefix('-').is_some_and(|rest| {
                rest.starts_with(|c: char| c.is_ascii_digit())
                    || rest
                        .split([',', ';'])
                        .next()
                        .is_some_and(|first| first.parse::<f64>().is_ok())
            })
        };
        for word in words
            .iter_mut()
            .filter(|word| word.to_str().is_some_and(negative))
        {
            *word = format!(" {}", word.display()).into();
        }
    }
    words
}
