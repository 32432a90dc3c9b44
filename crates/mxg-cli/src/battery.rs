//! `mxg battery`.

use crate::jobs::Jobs;
use crate::select::Choice;
use crate::view::ViewOptions;
use crate::{number, terminal};
use anyhow::{Result, bail, ensure};
use indicatif::HumanBytes;
use mxg::Output;
use mxg_battery::{
    Address, Attempt, Battery, DEFAULT_SIZE, Event, History, MAX_SIZE, Runner, Seeding, Subject,
    Verdict,
};
use num_bigint::BigUint;
use std::ops::RangeInclusive;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_enum, ignore_case = true)]
    battery: Battery,
    /// An integer of any size
    #[arg(long, value_name = "N", value_parser = number::natural, default_value = "1")]
    seed: BigUint,
    /// How the seed becomes a state
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    seeding: Seeding,
    /// weyl, or the linear tempered or plain
    #[arg(long, value_name = "MODE", default_value_t)]
    output: Output,
    /// Test the keyed streams of this address, such as 42,0.. for the first draw of each id
    #[arg(long, value_name = "ADDRESS", allow_hyphen_values = true, conflicts_with_all = ["seed", "seeding", "output", "generator", "params", "mixture"])]
    keyed: Option<Address>,
    /// Only these tests, by the battery's numbers: 71,72 or 1..10
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = number::range)]
    tests: Vec<RangeInclusive<u32>>,
    /// How much PractRand reads, a power of two [default: 1GiB]
    #[arg(long, value_name = "SIZE", value_parser = number::size)]
    length: Option<u64>,
    /// The rows and columns of the linear battery's matrix, which takes N*N/8 bytes: a multiple of
    /// 64, up to 131072 (2 GiB) [default: 16384]
    #[arg(long, value_name = "N", value_parser = number::within(256..=MAX_SIZE))]
    size: Option<u32>,
    /// Record each result here as it comes, and resume from what is there
    #[arg(long, value_name = "FILE")]
    checkpoint: Option<PathBuf>,
    /// Add this run to a checkpoint that holds others
    #[arg(long, requires = "checkpoint")]
    gather: bool,
    #[command(flatten)]
    jobs: Jobs,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// TestU01's shared library, or the folder where it is installed
    #[arg(long, value_name = "PATH", env = "MXG_TESTU01")]
    testu01: Option<PathBuf>,
    /// PractRand's RNG_test
    #[arg(long, value_name = "PATH", env = "MXG_PRACTRAND")]
    practrand: Option<PathBuf>,
    /// The dieharder program
    #[arg(long, value_name = "PATH", env = "MXG_DIEHARDER")]
    dieharder: Option<PathBuf>,
    /// The smokerand program
    #[arg(long, value_name = "PATH", env = "MXG_SMOKERAND")]
    smokerand: Option<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    view: ViewOptions,
}

impl Args {
    fn subject(&self) -> Result<Subject> {
        let bytes = match (self.battery, self.length) {
            (Battery::PractRand, length) => Some(length.unwrap_or(1 << 30)),
            (_, None) => None,
            (battery, Some(_)) => bail!("{battery} has a fixed length; leave out --length"),
        };
        ensure!(
            bytes.is_none_or(|bytes| bytes.is_power_of_two() && bytes >= 1 << 10),
            "PractRand reports at powers of two from 1KiB on; use a --length such as 64MiB or 8GiB"
        );
        let size = match (self.battery, self.size) {
            (Battery::Linear, size) => Some(size.unwrap_or(DEFAULT_SIZE)),
            (_, None) => None,
            (battery, Some(_)) => bail!("{battery} has no size to choose; leave out --size"),
        };
        ensure!(
            size.is_none_or(|size| size % 64 == 0),
            "the size must be a multiple of 64, such as 16384"
        );
        let (generator, seed) = match &self.keyed {
            Some(address) => (address.to_string(), String::new()),
            None => (self.choice.or_default()?.to_string(), self.seed.to_string()),
        };
        let subject = Subject {
            battery: self.battery,
            generator,
            output: self.output.to_string(),
            seeding: self.seeding,
            seed,
            view: self.view.view(),
            bytes,
            size,
        };
        subject.open(0, 0)?;
        Ok(subject)
    }

    fn tests(&self) -> Result<Vec<u32>> {
        let (battery, mut all) = (self.battery, self.battery.tests());
        ensure!(
            all.len() > 1 || self.tests.is_empty(),
            "{battery} runs as a whole; leave out --tests"
        );
        if let Some(unknown) = self
            .tests
            .iter()
            .flat_map(|r| [r.start(), r.end()])
            .find(|test| !all.contains(test))
        {
            let runs = all
                .chunk_by(|a, b| a + 1 == *b)
                .map(|run| format!("{}..{}", run[0], run[run.len() - 1]));
            bail!(
                "{battery} has no test {unknown} to run; use {}",
                runs.collect::<Vec<_>>().join(",")
            );
        }
        all.retain(|test| {
            self.tests.is_empty() || self.tests.iter().any(|range| range.contains(test))
        });
        Ok(all)
    }
}

pub fn run(args: &Args) -> Result<bool> {
    let (subject, tests) = (args.subject()?, args.tests()?);
    let tool = match args.battery {
        Battery::SmallCrush | Battery::Crush | Battery::BigCrush => args.testu01.as_deref(),
        Battery::PractRand => args.practrand.as_deref(),
        Battery::Dieharder => args.dieharder.as_deref(),
        Battery::SmokeRand => args.smokerand.as_deref(),
        Battery::Linear => None,
    };
    let runner = Runner::new(&subject, tool, args.checkpoint.as_deref(), args.gather)?;
    let due: Vec<u32> = tests
        .iter()
        .copied()
        .filter(|&test| runner.due(test).is_some())
        .collect();
    if args.checkpoint.is_none() && due.len() > 10 {
        terminal::note(
            "this takes a while; with --checkpoint FILE it resumes after an interruption",
        );
    }

    let bar = terminal::progress(
        (tests.len() - due.len()) as u64,
        tests.len() as u64,
        "tests",
    );
    bar.enable_steady_tick(std::time::Duration::from_secs(1));
    let errors = runner.run(&due, args.jobs.count()?, &|event| match event {
        Event::Read(bytes) => bar.set_message(format!("({} read)", HumanBytes(bytes))),
        Event::Share(share) => bar.set_message(format!("({:.0}% of the longest)", 100.0 * share)),
        Event::Finished => bar.inc(1),
    })?;
    bar.finish_and_clear();

    errors.iter().for_each(terminal::note);
    let verdict = print(args, &subject, &tests, &runner.into_records())?;
    ensure!(
        verdict != Verdict::Incomplete,
        "{} of the tests did not finish, so there is no verdict",
        errors.len()
    );
    Ok(verdict == Verdict::Pass)
}

fn print(args: &Args, subject: &Subject, tests: &[u32], records: &[Attempt]) -> Result<Verdict> {
    let histories: Vec<History<'_>> = tests
        .iter()
        .map(|&test| History::of(subject.battery, test, records))
        .collect();
    let verdict = histories
        .iter()
        .map(History::verdict)
        .max()
        .unwrap_or(Verdict::Incomplete);
    if args.json {
        let tests = tests.iter().zip(&histories).map(|(test, history)| {
            serde_json::json!({"test": test, "verdict": history.verdict(), "attempts": history.attempts})
        });
        let mut result = serde_json::to_value(subject)?;
        result["verdict"] = serde_json::to_value(verdict)?;
        result["tests"] = tests.collect();
        return terminal::verdict(result).map(|()| verdict);
    }
    let Subject {
        battery,
        generator,
        output,
        seed,
        view,
        ..
    } = subject;
    let mut text = match args.keyed {
        Some(_) => format!("{battery} on {generator} ({view})\n"),
        None => format!("{battery} on {generator} ({output} output, seed {seed}, {view})\n"),
    };
    for (test, history) in tests.iter().zip(&histories) {
        let place = match history.attempts.first().and_then(|attempt| attempt.bytes) {
            Some(bytes) => format!("at {}", HumanBytes(bytes)),
            None if battery.tests().len() == 1 => "default".to_owned(),
            None => format!("test {test}"),
        };
        // The linear battery has few enough results to show them all.
        let all = history
            .attempts
            .iter()
            .flat_map(|attempt| &attempt.statistics);
        let lines = match battery {
            Battery::Linear => all
                .map(|found| format!("{}: p = {}", found.name, found.p_value()))
                .collect(),
            _ => history.describe(),
        };
        for anomaly in lines {
            text += &format!("  {place}, {anomaly}\n");
        }
    }
    let passed = histories
        .iter()
        .filter(|history| history.verdict() == Verdict::Pass)
        .count();
    let word = ["PASS", "INCOMPLETE", "FAIL"][verdict as usize];
    let extent = match subject.bytes {
        Some(bytes) => format!("the target was {}", HumanBytes(bytes)),
        None => format!(
            "{passed} of {} tests passed, and the battery has {}",
            tests.len(),
            battery.tests().len()
        ),
    };
    terminal::verdict(format_args!("{text}{word}: {extent}")).map(|()| verdict)
}
