//! The bounds on which the rejection methods rest.

use super::super::{inversion::SMALL, kept};
use super::*;

fn means() -> impl Iterator<Item = f64> {
    core::iter::successors(Some(SMALL), |&mean| {
        Some(mean * if mean < 100.0 { 1.002 } else { 1.13 })
    })
    .take_while(|&mean| mean < 1e7)
}

/// The offsets that have a probability worth a look.
fn offsets(family: impl Family) -> impl Iterator<Item = f64> {
    let reach = 12 * sqrt(family.mean()) as i32 + 40;
    (-reach..reach).map(f64::from).filter(move |&offset| {
        offset >= -family.base() && offset <= family.greatest() - family.base()
    })
}

/// The estimate never decides wrongly, even a hair from the threshold, and near the mean it does
/// decide.
fn assert_estimate(family: impl Family, offset: f64, probability: f64) {
    let estimate = family.estimate(offset);
    let place = (family.mean(), family.greatest(), offset);
    assert!(
        !estimate.decide(probability * (1.0 - 1e-9), 1.0).1,
        "{place:?}"
    );
    assert!(
        probability < 1e-100 || !estimate.decide(probability * (1.0 + 1e-9), 1.0).0,
        "{place:?}"
    );
    if offset * offset < family.mean() {
        assert!(
            estimate.decide(probability * 0.995, 1.0).0
                && estimate.decide(probability * 1.005, 1.0).1,
            "{place:?}"
        );
    }
}

/// The method is exact if the hat covers every probability, and the squeeze lies under them.
fn assert_exact(family: impl Family<Hat = f64>, chance: f64) {
    let (mean, b) = (family.mean(), family.hat());
    let (a, mut total) = (hat_a(b, chance), 0.0);
    // The least margin of a proposal that is this far from the centre.
    let margin_at = |offset: f64| {
        let y = (offset - (mean - family.base()) - 0.5).abs();
        let sum = 2.0 * a + 0.5 * b + y;
        0.5 - 0.5 * (sum - sqrt(sum * sum - 2.0 * b * y)) / b
    };
    for offset in offsets(family) {
        let probability = family.probability(offset);
        assert_estimate(family, offset, probability);
        total += probability;
        let peak = if (0.0..=1.0).contains(&offset) {
            0.5
        } else {
            margin_at(offset)
        };
        let margins = [margin_at(offset), margin_at(offset + 1.0), peak];
        for margin in margins {
            let ratio = probability * (a / (margin * margin) + b) / (1.13 + 1.5 / b);
            assert!(ratio < 1.0, "hat: {mean} {chance} {offset}");
            assert!(
                margins.iter().all(|&margin| margin < 0.07) || ratio > 0.92 - 4.2 / b,
                "squeeze: {mean} {chance} {offset}"
            );
        }
    }
    assert!((total - 1.0).abs() < 1e-13, "{mean} {chance}: {total}");
    // Beyond its reach, not even the least uniform is accepted.
    for offset in offsets(family).filter(|offset| offset.abs() >= kept::reach(b)) {
        let margin = margin_at(offset).min(margin_at(offset + 1.0));
        let ratio = family.probability(offset) * (a / (margin * margin) + b);
        assert!(ratio < open_unit(0), "reach: {mean} {chance} {offset}");
    }
}

#[test]
fn the_hat_covers_and_the_squeeze_holds() {
    for mean in means() {
        assert_exact(Events { mean }, 0.0);
        for wanted in [1e-9, 0.02, 0.1, 0.25, 0.4, 0.5] {
            let trials = floor(mean / wanted + 1.0).min(1e15);
            assert_exact(
                Trials {
                    trials,
                    chance: mean / trials,
                },
                mean / trials,
            );
        }
    }
}

#[test]
fn the_rectangle_holds_every_hypergeometric_count() {
    for mean in means().step_by(7) {
        for (marked, drawn) in [
            (0.5, 0.5),
            (0.5, 0.1),
            (0.3, 0.3),
            (0.01, 0.5),
            (1e-4, 1e-3),
        ] {
            let total = (mean / (marked * drawn)) as u64 + 4;
            let good = (marked * total as f64) as u64;
            let urn = Items {
                good,
                bad: total - good,
                sample: (drawn * total as f64) as u64,
            }
            .count()
            .family();
            let (width, peak) = urn.hat();
            for offset in offsets(urn) {
                let probability = urn.probability(offset);
                assert_estimate(urn, offset, probability);
                let reach = (offset - (urn.mean - urn.base())).abs() + 0.5;
                assert!(
                    probability <= peak * (1.0 + 1e-12)
                        && reach * sqrt(probability / peak) <= 0.5 * width,
                    "{mean} {offset}"
                );
                if offset + 1.0 < urn.greatest() - urn.base() && probability > 1e-100 {
                    let k = urn.base() + offset + 1.0;
                    assert!(
                        (urn.probability(offset + 1.0) / probability / urn.ratio((k, 1.0 / k))
                            - 1.0)
                            .abs()
                            < 1e-11
                    );
                }
            }
        }
    }
}

#[test]
fn the_probabilities_of_a_small_urn_sum_to_one() {
    let sizes = [0, 1, 2, 3, 10, 63, 64, 127, 1000, 1 << 30, 1 << 61];
    for (good, bad, sample) in sizes.into_iter().flat_map(|a| {
        sizes
            .into_iter()
            .flat_map(move |b| sizes.map(|c| (a, b, c)))
    }) {
        let urn = Items { good, bad, sample }.count().family();
        if sample <= good + bad && urn.is_small() {
            let terms = (1..200).map(f64::from).scan(urn.none(), |term, k| {
                Some(core::mem::replace(term, *term * urn.ratio((k, 1.0 / k))))
            });
            assert!(
                (terms.sum::<f64>() - 1.0).abs() < 1e-13,
                "{good} {bad} {sample}"
            );
        }
    }
}

#[test]
fn the_rough_sums_of_a_small_mean_keep_their_margin() {
    use crate::sample::methods::inversion::assert_rough_sums_are_near;
    for mean in (1..3200)
        .map(|i| f64::from(i) / 100.0)
        .chain([1e-300, 1e-5])
    {
        assert_rough_sums_are_near(Events { mean });
        for size in [0, 1, 7, 1000, 1 << 40, 1 << 60].map(|more| (2.0 * mean).ceil() as u64 + more)
        {
            assert_rough_sums_are_near(Trials::rarer(size, mean / size as f64));
            let sample = (4.0 * mean).ceil() as u64;
            let bad = ((sample as f64 / mean * size as f64) as u64).clamp(size + sample, 1 << 62);
            let urn = Items {
                good: size,
                bad,
                sample,
            }
            .count();
            if urn.is_small() {
                assert_rough_sums_are_near(urn);
            }
        }
    }
}

#[test]
fn the_blind_steps_of_an_inversion_change_no_count() {
    use crate::sample::methods::inversion::{self, Partial, Terms, step};
    use crate::sample::methods::math::open_unit;
    fn check(terms: impl Terms) {
        // Near the top, a sum stops growing before it reaches the uniform.
        for draw in (0..64).flat_map(|shift| [u64::MAX >> shift, u64::MAX << shift]) {
            let (mut partial, mut count) = (Partial::start(terms), 0);
            while partial.is_passed(partial.next(terms, step(count + 1)), open_unit(draw)) {
                (partial, count) = (partial.next(terms, step(count + 1)), count + 1);
            }
            assert_eq!(
                inversion::one(terms, draw),
                count as u64,
                "{}",
                terms.mean()
            );
        }
    }
    for mean in (1..1000).map(|i| f64::from(i) * 0.0319) {
        check(Events { mean });
        for size in [0, 1, 7, 1000].map(|more| (2.0 * mean).ceil() as u64 + more) {
            check(Trials::rarer(size, mean / size as f64));
            for (bad, sample) in [(size, size), (size + 3, 2), (3 * size, size)] {
                let good = size;
                let urn = Items { good, bad, sample }.count();
                if urn.is_small() {
                    check(urn);
                }
            }
        }
    }
}
