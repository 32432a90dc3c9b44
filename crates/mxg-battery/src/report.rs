//! The table of `results/README.md`, made from battery checkpoints.

use crate::record::Attempt;
use crate::subject::{Battery, Subject};
use crate::verdict::{History, Verdict};
use anyhow::{Context, Result, ensure};
use mxg_lab::store::journal::{self, Contents};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Passes that differ only in their generator and part share a row, from this many generators on.
const SHARED_ROW: usize = 6;

/// One run, summed up.
struct Summary {
    subject: Subject,
    extent: String,
    verdict: Verdict,
    anomalies: Vec<String>,
}

/// The Markdown table of these checkpoints, and of the .jsonl files in these folders.
pub fn report(paths: &[PathBuf]) -> Result<String> {
    let mut files = Vec::new();
    paths
        .iter()
        .try_for_each(|path| collect(path, &mut files))?;
    // Folders list their files in any order.
    files.sort();
    let mut runs = journal::read::<Subject>(&files)?;
    ensure!(
        !runs.is_empty(),
        "no checkpoints were found; `mxg battery --checkpoint FILE.jsonl` writes them"
    );
    let place = |name: &str| {
        mxg::Params::all()
            .iter()
            .position(|params| params.name() == Some(name))
    };
    runs.sort_by_cached_key(|Contents { run, .. }| {
        (
            run.battery,
            place(&run.generator),
            run.generator.clone(),
            run.view.to_string(),
            run.output.clone(),
            (run.bytes, run.size, run.seed.clone()),
        )
    });
    let records = runs.iter().flat_map(|run| &run.records);
    let versions: BTreeSet<String> = records
        .flat_map(|record| [record.tool.clone(), format!("mxg {}", record.mxg)])
        .collect();
    let summaries: Vec<Summary> = runs.into_iter().map(summarise).collect();

    let mut text = "| battery | generator | view | seed | extent | verdict | p-values that stood out, and their repeats |\n|---|---|---|---|---|---|---|\n".to_owned();
    let mut rest: Vec<&Summary> = summaries.iter().collect();
    while let Some(&first) = rest.first() {
        let (mut group, others): (Vec<&Summary>, _) =
            rest.iter().partition(|other| first.shares_row_with(other));
        if generators(&group).len() >= SHARED_ROW {
            rest = others;
        } else {
            group = vec![rest.remove(0)];
        }
        text += &row(&group);
    }
    Ok(format!(
        "{text}\nVersions: {}.",
        escaped(&Vec::from_iter(versions).join(", "))
    ))
}

fn collect(path: &Path, files: &mut Vec<PathBuf>) -> Result<()> {
    if !path.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    for entry in path
        .read_dir()
        .with_context(|| format!("cannot read {}", path.display()))?
    {
        let entry = entry?;
        if entry.file_type()?.is_dir()
            || entry
                .path()
                .extension()
                .is_some_and(|end| end.eq_ignore_ascii_case("jsonl"))
        {
            collect(&entry.path(), files)?;
        }
    }
    Ok(())
}

fn summarise(
    Contents {
        run: subject,
        records,
        ..
    }: Contents<Subject>,
) -> Summary {
    let tests = subject.battery.tests();
    let histories: Vec<History<'_>> = tests
        .iter()
        .map(|&test| History::of(subject.battery, test, &records))
        .collect();
    let reached = records
        .iter()
        .filter_map(|record: &Attempt| record.bytes)
        .max()
        .unwrap_or(0);
    let done = histories
        .iter()
        .filter(|history| history.due().is_none())
        .count();
    let extent = match subject.bytes {
        Some(bytes) if done == 0 => format!("{} of {}", size(reached), size(bytes)),
        Some(_) => size(reached),
        None if done == tests.len() && subject.size.is_some() => {
            format!("size {}", subject.size.unwrap_or(0))
        }
        None if subject.battery == Battery::SmokeRand => "default".to_owned(),
        None if done < tests.len() => format!("{done} of {} tests", tests.len()),
        None => format!("{done} tests"),
    };
    let anomalies = tests.iter().zip(&histories).flat_map(|(test, history)| {
        let place = if tests.len() == 1 {
            String::new()
        } else {
            format!("test {test}, ")
        };
        history
            .describe()
            .into_iter()
            .map(move |anomaly| format!("{place}{anomaly}"))
    });
    let (anomalies, verdict) = (
        anomalies.collect(),
        histories.iter().map(History::verdict).max(),
    );
    Summary {
        subject,
        extent,
        verdict: verdict.unwrap_or(Verdict::Incomplete),
        anomalies,
    }
}

/// A power of two of bytes, or none.
fn size(bytes: u64) -> String {
    let unit = bytes.checked_ilog2().unwrap_or(0) / 10;
    format!(
        "{} {}",
        bytes >> (10 * unit),
        ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"][unit as usize]
    )
}

impl Summary {
    fn shares_row_with(&self, other: &Self) -> bool {
        let mut renamed = other.subject.clone();
        renamed.generator.clone_from(&self.subject.generator);
        renamed.view.part = renamed.view.part.and(self.subject.view.part);
        renamed == self.subject
            && [self.verdict, other.verdict] == [Verdict::Pass; 2]
            && self.extent == other.extent
    }
}

/// The generators of these runs, which are sorted, once each.
fn generators<'a>(group: &[&'a Summary]) -> Vec<&'a str> {
    let mut names: Vec<&str> = group.iter().map(|run| &*run.subject.generator).collect();
    names.dedup();
    names
}

fn row(group: &[&Summary]) -> String {
    let Summary {
        subject,
        extent,
        verdict,
        anomalies,
    } = group[0];
    let (mut generator, mut view, mut anomalies) = (
        subject.generator.clone(),
        subject.view.to_string(),
        anomalies.clone(),
    );
    if group.len() > 1 {
        let names = generators(group);
        generator = if subject.view.part.is_some() {
            format!("{} generators", names.len())
        } else {
            names.join(", ")
        };
        view = subject.view.part.map_or(view.clone(), |part| {
            view.replace(
                &format!("part {part}"),
                &format!("{} parts in all", group.len()),
            )
        });
        let owned = |run: &&Summary| {
            run.anomalies
                .iter()
                .map(|anomaly| format!("{} {}, {anomaly}", run.subject.generator, run.subject.view))
                .collect::<Vec<_>>()
        };
        anomalies = group.iter().flat_map(owned).collect();
    } else if anomalies.len() > 3 {
        let more = format!("and {} more", anomalies.len() - 2);
        anomalies.splice(2.., [more]);
    }
    if subject.output != "weyl" {
        view += &format!(", {} output", subject.output);
    }
    let verdict = ["pass", "incomplete", "**fail**"][*verdict as usize];
    let cells = [
        &subject.battery.to_string(),
        &generator,
        &view,
        &subject.seed,
        extent,
    ]
    .map(|cell| escaped(cell));
    format!(
        "| {} | {verdict} | {} |\n",
        cells.join(" | "),
        Vec::from_iter(anomalies.iter().map(|anomaly| escaped(anomaly))).join("<br>")
    )
}

/// Text from a file stays text in Markdown.
fn escaped(text: &str) -> String {
    let characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    characters
        .flat_map(|c| {
            "\\`*_[]<>|&~"
                .contains(c)
                .then_some('\\')
                .into_iter()
                .chain([c])
        })
        .collect()
}
