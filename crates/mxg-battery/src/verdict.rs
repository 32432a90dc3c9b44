//! The verdict on a test, from its attempts.

use crate::record::{Attempt, Grade, Statistic};
use crate::subject::Battery;
use serde::Serialize;

/// A suspect test is run this many more times.
const REPEATS: u32 = 3;

/// The verdict on a test. That on a battery is the greatest of its tests'.
#[allow(missing_docs)]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Pass,
    Incomplete,
    Fail,
}

/// The finished attempts at one test, in order.
pub struct History<'a> {
    battery: Battery,
    /// The first attempt, and its repeats.
    pub attempts: Vec<&'a Attempt>,
}

impl<'a> History<'a> {
    /// Those of this test among the records of a run.
    pub fn of(battery: Battery, test: u32, records: &'a [Attempt]) -> Self {
        let finished = |n| {
            records
                .iter()
                .find(|r| r.test == test && r.attempt == n && !r.interim)
        };
        Self {
            battery,
            attempts: (0..=REPEATS).map_while(finished).collect(),
        }
    }

    /// Each statistic that stood out, as it came out in every attempt.
    pub fn anomalies(&self) -> Vec<Vec<Option<&'a Statistic>>> {
        // The linear battery ends a name with what it measured, which differs between attempts.
        let name = |statistic: &'a Statistic| match statistic.name.split_once(':') {
            Some((name, _)) if self.battery == Battery::Linear => name,
            _ => &*statistic.name,
        };
        // A test may report several statistics under one name.
        let keyed = |attempt: &'a Attempt| {
            let all = &attempt.statistics;
            all.iter().enumerate().map(move |(i, statistic)| {
                let earlier = all[..i].iter().filter(|s| name(s) == name(statistic));
                ((name(statistic), earlier.count()), statistic)
            })
        };
        let mut keys = Vec::new();
        for (key, statistic) in self.attempts.iter().flat_map(|attempt| keyed(attempt)) {
            if statistic.grade != Grade::Pass && !keys.contains(&key) {
                keys.push(key);
            }
        }
        let find = |attempt: &'a Attempt, key| {
            keyed(attempt)
                .find(|found| found.0 == key)
                .map(|found| found.1)
        };
        keys.into_iter()
            .map(|key| {
                self.attempts
                    .iter()
                    .map(|attempt| find(attempt, key))
                    .collect()
            })
            .collect()
    }

    /// The attempt that is due, if any. A clear failure needs no repeats.
    pub fn due(&self) -> Option<u32> {
        let Some(first) = self.attempts.first() else {
            return Some(0);
        };
        let has = |grade| first.statistics.iter().any(|s| s.grade == grade);
        let done = self.attempts.len() as u32;
        (has(Grade::Suspect) && !has(Grade::Fail) && done <= REPEATS).then_some(done)
    }

    /// A test fails on one clear failure, or on a statistic that is suspect more than once.
    ///
    /// The grades of PractRand and of the linear battery already allow for the number of
    /// statistics, and one flaw goes by many of their names. There any two suspect attempts fail.
    pub fn verdict(&self) -> Verdict {
        let suspect = self
            .attempts
            .iter()
            .filter(|attempt| attempt.statistics.iter().any(|s| s.grade == Grade::Suspect));
        let repeated =
            matches!(self.battery, Battery::PractRand | Battery::Linear) && suspect.count() > 1;
        let failed = self.anomalies().iter().any(|runs| {
            let count = |grade| runs.iter().flatten().filter(|s| s.grade == grade).count();
            count(Grade::Fail) > 0 || count(Grade::Suspect) > 1
        });
        match (failed || repeated, self.due()) {
            (true, _) => Verdict::Fail,
            (false, Some(_)) => Verdict::Incomplete,
            (false, None) => Verdict::Pass,
        }
    }

    /// A line for each anomaly, with its p-value in every attempt.
    pub fn describe(&self) -> Vec<String> {
        let p_value = |statistic: &Option<&Statistic>| {
            statistic.map_or("unremarkable".to_owned(), Statistic::p_value)
        };
        let lines = self.anomalies().into_iter().map(|runs| {
            let mut found = runs.iter().flatten();
            let name = found
                .find(|s| s.grade != Grade::Pass)
                .map_or("", |s| &s.name);
            format!(
                "{name}: p = {}",
                runs.iter().map(p_value).collect::<Vec<_>>().join(", ")
            )
        });
        lines.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn judge(runs: &[[f64; 2]]) -> (Option<u32>, Verdict) {
        judge_for(Battery::Crush, runs)
    }

    fn judge_for(battery: Battery, runs: &[[f64; 2]]) -> (Option<u32>, Verdict) {
        let attempts = (0..).zip(runs).map(|(attempt, values)| Attempt {
            attempt,
            statistics: values
                .map(|p| Statistic::graded("same name", p, crate::record::Limits::USUAL))
                .to_vec(),
            ..Attempt::default()
        });
        let attempts: Vec<Attempt> = attempts.collect();
        let history = History::of(battery, 0, &attempts);
        (history.due(), history.verdict())
    }

    #[test]
    fn a_suspect_value_is_run_three_more_times() {
        let (fine, low, other_high) = ([0.5, 0.5], [2e-4, 0.5], [0.5, 0.9999]);
        assert!(judge(&[]) == (Some(0), Verdict::Incomplete));
        assert!(judge(&[fine]) == (None, Verdict::Pass));
        assert!(judge(&[low, fine, fine]) == (Some(3), Verdict::Incomplete));
        assert!(judge(&[low, fine, other_high, fine]) == (None, Verdict::Pass));
        assert!(judge(&[low, low]) == (Some(2), Verdict::Fail));
        assert!(
            judge_for(Battery::PractRand, &[low, fine, other_high, fine]) == (None, Verdict::Fail)
        );
        assert!(judge_for(Battery::PractRand, &[low, fine, fine, fine]) == (None, Verdict::Pass));
        assert!(judge(&[[1.0, 0.5]]) == (None, Verdict::Fail));
        assert!(judge(&[[f64::NAN, 0.5]]) == (None, Verdict::Fail));
    }

    #[test]
    fn the_linear_battery_shows_the_p_values_of_its_repeats() {
        let found = [(4, 4.7e-5), (1, 0.711), (0, 1.0), (2, 0.134)];
        let attempts = (0..).zip(found).map(|(attempt, (short, p))| Attempt {
            attempt,
            statistics: vec![Statistic::one_sided(&format!("rank: {short} short"), p)],
            ..Attempt::default()
        });
        let attempts: Vec<Attempt> = attempts.collect();
        assert_eq!(
            History::of(Battery::Linear, 0, &attempts).describe(),
            ["rank: 4 short: p = 4.7e-5, 0.711, 1, 0.134"]
        );
    }
}
