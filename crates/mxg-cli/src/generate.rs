//! `mxg generate`.

use crate::start::Start;
use crate::view::ViewOptions;
use crate::{number, terminal};
use anyhow::Result;
use mxg::{unit_f32, unit_f64};
use mxg_battery::Source;
use std::io::Write;

const BLOCK_BYTES: usize = 1 << 16;

#[derive(clap::Args)]
#[command(
    mut_arg("load_state", |option| option.conflicts_with("interleave_seeds")),
    mut_arg("keyed", |option| option.conflicts_with("mixture")),
    mut_arg("save_state", |option| option.conflicts_with("mixture"))
)]
pub struct Args {
    /// How many values [default: 10, or endless for raw, or one for each keyed stream of a range]
    #[arg(short = 'n', long, value_parser = number::any_u64, allow_hyphen_values = true)]
    count: Option<u64>,
    /// How to write them
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    format: Format,
    #[command(flatten)]
    start: Start,
    #[command(flatten)]
    view: ViewOptions,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum Format {
    /// One draw a line, in decimal
    #[default]
    Dec,
    /// One draw a line, in hexadecimal
    Hex,
    /// One double in [0, 1) a line
    F64,
    /// One float in [0, 1) a line
    F32,
    /// Draws as little-endian bytes
    Raw,
}

pub fn run(args: &Args) -> Result<()> {
    let (raw, view) = (args.format == Format::Raw, args.view.view());
    if raw {
        terminal::refuse_binary("--format hex")?;
    }
    let count = terminal::count_or_default(args.count.or(args.start.streams()), raw);
    args.start.saving(count.is_none(), || {
        let mut source = match args.start.walk()? {
            Some(walk) => view.open_keyed(walk)?,
            None => view.open(args.start.generators(mxg::Mxg::PARAMS, view.seeds())?)?,
        };
        print(&mut source, args.format, count)?;
        Ok(source.generator().cloned())
    })
}

fn print(source: &mut Source, format: Format, count: Option<u64>) -> Result<()> {
    let size = if format == Format::F64 {
        8
    } else {
        source.value_bytes()
    };
    let (mut block, mut text) = (vec![0; BLOCK_BYTES], Vec::new());
    for values in terminal::blocks(count, BLOCK_BYTES / size) {
        let block = &mut block[..values * size];
        source.fill(block);
        if format == Format::Raw {
            terminal::write(block)?;
            continue;
        }
        text.clear();
        for bytes in block.chunks(size) {
            let value = bytes
                .iter()
                .rev()
                .fold(0, |value, &byte| value << 8 | u64::from(byte));
            match format {
                Format::Hex => writeln!(text, "{value:0digits$x}", digits = 2 * size),
                Format::F64 => writeln!(text, "{}", unit_f64(value)),
                Format::F32 => writeln!(text, "{}", unit_f32((value >> (8 * size - 32)) as u32)),
                _ => writeln!(text, "{value}"),
            }?;
        }
        terminal::write(&text)?;
    }
    Ok(())
}
