//! The `mxg` command.

mod analyze;
mod battery;
mod bench;
mod catalogue;
mod generate;
mod jobs;
mod list;
mod number;
mod plot;
mod report;
mod resources;
mod sample;
mod search;
mod select;
mod start;
mod temper;
mod terminal;
mod verify;
mod view;

use anyhow::{Context, Result};
use clap::{CommandFactory, Parser, Subcommand};
use std::io::Write;
use std::process::ExitCode;

/// Long-period random number generators for simulation, and the lab that proves their properties.
/// Not for cryptography.
#[derive(Parser)]
#[command(
    name = "mxg",
    version,
    after_help = "Integers may be typed as 1000000, 1_000_000, 1e6, 0xf4240 or 2^64+1.\nExit status: 0 for success, 1 for a failed check, 2 for an error."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the generators
    List(list::Args),
    /// Print a generator's raw numbers
    Generate(generate::Args),
    /// Print values of a distribution
    Sample(sample::Args),
    /// Time the generators on this machine
    Bench(bench::Args),
    /// Prove a generator's period and measure its equidistribution
    Analyze(analyze::Args),
    /// Recompute the paper's tables
    Verify(verify::Args),
    /// Search for parameters of full period
    Search(search::Args),
    /// Search for the tempering with the least dimension gap
    Temper(temper::Args),
    /// Test a generator with TestU01, PractRand, SmokeRand, dieharder or the built-in linear
    /// battery
    Battery(battery::Args),
    /// Tabulate the checkpoints of battery runs, in Markdown
    Report(report::Args),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    #[command(hide = true)]
    Catalogue,
    #[command(name = mxg_battery::WORKER, hide = true)]
    Worker { job: String },
}

/// Runs a command, and says whether its checks passed.
fn run(command: Command) -> Result<bool> {
    mxg::Backend::from_env().context("MXG_BACKEND")?;
    match command {
        Command::Generate(args) => generate::run(&args)?,
        Command::Sample(args) => sample::run(&args)?,
        Command::List(args) => list::run(&args)?,
        Command::Bench(args) => bench::run(&args)?,
        Command::Analyze(args) => analyze::run(&args)?,
        Command::Verify(args) => return verify::run(&args),
        Command::Search(args) => search::run(&args)?,
        Command::Temper(args) => temper::run(&args)?,
        Command::Report(args) => report::run(&args)?,
        Command::Battery(args) => return battery::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "mxg", &mut script);
            terminal::write(&script)?;
        }
        Command::Catalogue => catalogue::run()?,
        Command::Worker { job } => mxg_battery::work(&job)?,
    }
    Ok(true)
}

fn main() -> ExitCode {
    resources::watch_threads();
    match run(Cli::parse_from(sample::arguments(std::env::args_os())).command) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(error) if error.is::<terminal::PipeClosed>() => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(std::io::stderr(), "error: {error:#}");
            ExitCode::from(2)
        }
    }
}
