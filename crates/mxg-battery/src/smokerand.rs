//! SmokeRand's `default` battery.

use crate::piped;
use crate::record::{Attempt, Grade, Statistic};
use crate::subject::Subject;
use anyhow::{Result, ensure};
use std::path::{Path, PathBuf};

pub fn locate(given: Option<&Path>) -> Result<PathBuf> {
    let advice = "Build SmokeRand from the repository alvoskov/SmokeRand, then put its smokerand on PATH or name it with --smokerand or MXG_SMOKERAND";
    piped::locate(given, "smokerand", advice)
}

pub fn run(
    program: &Path,
    subject: &Subject,
    attempt: u32,
    progress: &dyn Fn(f64),
) -> Result<Attempt> {
    let mut source = subject.open(0, attempt)?;
    let arguments = [
        "default".to_owned(),
        format!("stdin{}", 8 * source.value_bytes()),
    ];
    let (mut report, mut counted) = (Attempt::default(), None);
    // It exits with 1 after a failed test, and also when it runs out of memory or input.
    let last_words = piped::run(program, &arguments, &mut source, &[0, 1], |line| {
        let words: Vec<&str> = line.split_whitespace().collect();
        match words[..] {
            ["SmokeRand", "version:", version] => {
                report.tool = format!(
                    "SmokeRand {}",
                    version.split('-').next().unwrap_or_default()
                );
            }
            ["-----", "Test", number, "of", all, ..] => {
                if let (Ok(number), Ok(all)) = (number.parse::<f64>(), all.parse::<f64>()) {
                    progress((number - 1.0) / all);
                }
            }
            ["Passed:" | "Suspicious:" | "Failed:", count] => {
                *counted.get_or_insert(0) += count.parse::<usize>()?
            }
            _ => report.statistics.extend(statistic_of(&words)),
        }
        Ok(())
    })?;
    let found = report.statistics.len();
    ensure!(
        found > 0 && counted == Some(found),
        "SmokeRand stopped before the end of its report, after {found} results: {last_words}"
    );
    Ok(report)
}

/// From `6 linearcomp_high  521  1 - 2.00e-04 SUSPICIOUS  0`.
fn statistic_of(words: &[&str]) -> Option<Statistic> {
    let [number, name, _, p @ .., label, _] = words else {
        return None;
    };
    number.parse::<u32>().ok()?;
    let grade = match *label {
        "Ok" => Grade::Pass,
        "SUSPICIOUS" => Grade::Suspect,
        "FAIL" => Grade::Fail,
        _ => return None,
    };
    let p = match p {
        ["1", "-", tail] => 1.0 - tail.parse::<f64>().ok()?,
        [value] => value.parse().unwrap_or(f64::NAN),
        _ => return None,
    };
    // SmokeRand calls a p-value that is no number "Ok".
    Some(Statistic {
        name: (*name).to_owned(),
        p,
        grade: if p.is_nan() { Grade::Fail } else { grade },
    })
}
