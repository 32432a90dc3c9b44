//! The samplers' contract: the same values however they are asked for, and hard
//! inputs.

mod common;

use common::{named, on, seeded};
use mxg::rand_core::Rng;
use mxg::sample::*;
use mxg::{AnyMxg, Backend, Error};
use proptest::prelude::*;
use std::fmt::Debug;

fn rng(seed: u64) -> AnyMxg {
    named("mxg19937-me2", seed)
}

fn filled<S: Sampler>(
    sampler: Result<S, Error>,
    rng: &mut impl Source,
    count: usize,
) -> Vec<S::Value> {
    let mut values = vec![S::Value::default(); count];
    sampler.unwrap().fill(rng, &mut values);
    values
}

/// Single calls are the reference for fills in pieces, for a jump, and for parameters of each
/// value's own.
fn assert_all_ways_agree<S: Sampler<Value: PartialEq + Debug>>(
    make: impl Fn(usize) -> Result<S, Error>,
    seed: u64,
    cuts: &[usize],
) {
    let (start, total, fixed) = (
        named(["mxg19937-me2", "mxg607-32"][seed as usize % 2], seed),
        cuts.iter().sum(),
        make(0).unwrap(),
    );
    let (mut single, mut varied) = (start.clone(), start.clone());
    let expected: Vec<_> = (0..total).map(|_| fixed.draw(&mut single)).collect();
    let expected_each: Vec<_> = (0..total)
        .map(|i| make(i).unwrap().draw(&mut varied))
        .collect();
    let mut jumped = start.clone();
    jumped.advance(total * fixed.draws_per_value() * 64 / start.params().draw_bits() as usize);
    assert_eq!(jumped, single);
    for backend in Backend::available() {
        let (mut rng, mut each) = (on(&start, backend), on(&start, backend));
        let values: Vec<_> = cuts
            .iter()
            .flat_map(|&length| filled(Ok(fixed), &mut rng, length))
            .collect();
        assert!(values == expected && rng == single, "{backend}");
        let mut values = vec![S::Value::default(); total];
        S::fill_each(&mut each, &mut values, &make).unwrap();
        assert!(values == expected_each && each == varied, "{backend}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_way_to_ask_gives_the_same_values(
        seed: u64,
        cuts in prop::collection::vec(prop_oneof![0..30usize, 0..1200usize], 4),
        exponents in prop::collection::vec(prop_oneof![5 => -3.0..5.0f64, 1 => -700.0..40.0f64], 1..40),
    ) {
        let x = |i: usize| exponents[i % exponents.len()].exp();
        macro_rules! agree {
            ($($make:expr),+) => { $(assert_all_ways_agree($make, seed, &cuts);)+ };
        }
        let weights = Weighted::new(&(0..exponents.len()).map(x).collect::<Vec<_>>()).unwrap();
        agree!(
            |i| Uniform::new(-x(i), x(i + 1)),
            |i| Uniform::new(0.0, [1.0, 2.0][i % 2]),
            |i| Uniform::new(0.0, [1.0, 2.0][i % 2]).map(Sampler::rounded),
            |i| Normal::new(x(i), x(i + 1)),
            |i| Exponential::new(x(i)),
            |i| LogNormal::new(-x(i), x(i + 1)),
            |i| Gamma::new(x(i), x(i + 1)),
            |i| Gamma::new(x(i), 1.0).map(Sampler::rounded),
            |i| Beta::new(x(i), x(i + 1)),
            |i| ChiSquare::new(x(i)),
            |i| StandardT::new(x(i)),
            |i| Poisson::new(x(i)),
            |i| Binomial::new((20.0 * x(i)) as u64, (i as f64 * 0.618 + x(1)).fract()),
            |i| Integers::new(-3..=x(i) as i8),
            |i| Integers::new(-1..(1i64 << ((seed % 35 + i as u64) % 35)) - 1),
            |i| Integers::new(..=(x(i) * 4e9) as u64),
            |_| Ok(&weights)
        );
    }
}

/// They keep a table of probabilities.
#[test]
fn long_fills_of_large_counts_agree_too() {
    for mean in [32.0, 33.7, 1000.0, 8700.0, 9000.0] {
        assert_all_ways_agree(|_| Poisson::new(mean), 2, &[1400, 1500, 20_000]);
        for p in [1e-6, 0.3, 0.5, 0.9] {
            let n = (mean / f64::min(p, 1.0 - p)).ceil() as u64;
            assert_all_ways_agree(|_| Binomial::new(n, p), 2, &[20_000]);
        }
    }
}

#[cfg(feature = "rayon")]
#[test]
fn parallel_fills_do_not_depend_on_the_threads() {
    for (name, threads) in [("mxg521-32", 3), ("mxg521-128", 8), ("mxg19937-me2", 2)] {
        let (mut serial, mut parallel, gamma) =
            (named(name, 1), named(name, 1), Gamma::new(2.5, 1.0));
        let mut values = vec![0.0; 700_001];
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| gamma.clone().unwrap().par_fill(&mut parallel, &mut values));
        assert!(values == filled(gamma, &mut serial, values.len()) && serial == parallel);
    }
}

#[cfg(feature = "rand")]
#[test]
fn they_are_distributions_of_rand() {
    use rand::RngExt;
    let poisson = Poisson::new(50.0);
    assert!(
        rng(1)
            .sample_iter(poisson.clone().unwrap())
            .take(99)
            .eq(filled(poisson, &mut rng(1), 99))
    );
    let table = Weighted::new(&[1.0, 2.0, 3.0]).unwrap();
    assert!(
        rng(1)
            .sample_iter(&table)
            .take(99)
            .eq(filled(Ok(&table), &mut rng(1), 99))
    );
}

#[cfg(feature = "rand_core_09")]
#[test]
fn rand_0_9_gets_the_same_numbers() {
    let mut older = <mxg::Mxg19937Me2 as rand_09::SeedableRng>::seed_from_u64(1);
    assert_eq!(rand_09::Rng::random::<u64>(&mut older), rng(1).next_u64());
}

struct Stuck(u64);

impl Source for Stuck {
    fn next_draw(&mut self) -> u64 {
        self.0
    }
}

/// Values from draws of all zeros and all ones, singly and in a block, and then from a generator.
fn extremes<S: Sampler>(sampler: Result<S, Error>) -> Vec<S::Value> {
    let stuck = [(0, 1), (0, 200), (u64::MAX, 1), (u64::MAX, 200)]
        .map(|(draw, count)| filled(sampler.clone(), &mut Stuck(draw), count));
    [stuck.concat(), filled(sampler, &mut rng(1), 2000)].concat()
}

#[test]
fn extreme_draws_and_parameters_stay_in_the_support() {
    let within =
        |values: Vec<f64>, low: f64, high: f64| values.iter().all(|x| (low..=high).contains(x));
    assert!(within(extremes(Normal::new(0.0, 1.0)), -13.0, 13.0));
    assert!(within(extremes(Exponential::new(1.0)), 0.0, 46.0));
    assert!(within(extremes(LogNormal::new(0.0, 1.0)), 1e-6, 1e6));
    assert!(within(extremes(StandardT::new(1.0)), f64::MIN, f64::MAX));
    assert!(within(extremes(Gamma::new(0.0, 1.0)), 0.0, 0.0));
    assert!(within(extremes(Gamma::new(1e300, 1.0)), 1e300, 1e300));
    let shapes = [5e-324, 1e-300, 0.001, 0.5, 1.0, 2.5, 1e300, f64::MAX];
    for a in shapes {
        assert!(
            within(extremes(Gamma::new(a, 1.0)), 0.0, f64::MAX)
                && within(extremes(ChiSquare::new(a)), 0.0, f64::MAX)
        );
        assert!(within(
            extremes(StandardT::new(a)),
            f64::NEG_INFINITY,
            f64::INFINITY
        ));
        assert!(
            shapes
                .into_iter()
                .all(|b| within(extremes(Beta::new(a, b)), 0.0, 1.0)),
            "{a}"
        );
    }
    assert!(within(
        extremes(Uniform::new(1.0, 1.0 + f64::EPSILON)),
        1.0,
        1.0
    ));
    assert!(within(
        extremes(Uniform::new(f64::MIN, f64::MAX)),
        f64::MIN,
        f64::MAX.next_down()
    ));
    assert!(within(extremes(Uniform::new(3.0, 3.0)), 3.0, 3.0));
    assert!(
        extremes(Uniform::new(0.0, 3.0).map(Sampler::rounded))
            .iter()
            .all(|&x| x < 3.0)
    );
    assert!(
        extremes(Poisson::new(0.0))
            .iter()
            .chain(&extremes(Poisson::new(1e-300)))
            .all(|&k| k == 0)
    );
    assert!(extremes(Poisson::new(31.9)).iter().all(|&k| k < 100));
    assert!(
        extremes(Poisson::new(9.223_372_006_484_771e18))
            .iter()
            .all(|&k| k >> 63 == 0)
    );
    assert!(
        extremes(Binomial::new(20_000_000, 3e-10))
            .iter()
            .all(|&k| k < 10)
    );
    for n in [0, 1, 64, 1 << 62, i64::MAX as u64] {
        assert!(
            extremes(Binomial::new(n, 0.0)).iter().all(|&k| k == 0)
                && extremes(Binomial::new(n, 1.0)).iter().all(|&k| k == n)
        );
        assert!(
            [1e-18, 0.5, 0.999]
                .into_iter()
                .all(|p| extremes(Binomial::new(n, p)).iter().all(|&k| k <= n))
        );
    }
}

#[test]
fn variances_are_right_where_log_probabilities_cancel() {
    let check = |values: Vec<u64>, mean: f64, variance: f64| {
        let deviations = values
            .iter()
            .map(|&k| (i128::from(k) - mean as i128) as f64 - mean.fract());
        let ratio = deviations.map(|x| x * x).sum::<f64>() / values.len() as f64 / variance;
        assert!(
            (ratio - 1.0).abs() < 5.0 * ((2.0 + 1.0 / variance) / values.len() as f64).sqrt(),
            "{mean}: {ratio}"
        );
        // Beyond 2^53 the odd counts must still come.
        assert!(
            mean < 1.0
                || values
                    .iter()
                    .filter(|&&k| k % 2 == 1)
                    .count()
                    .abs_diff(values.len() / 2)
                    < 1200
        );
    };
    for mean in [1000.0, 1e16] {
        check(filled(Poisson::new(mean), &mut rng(1), 200_000), mean, mean);
    }
    for (n, p) in [(20_000_000, 3e-10), (1 << 62, 0.25), (1 << 62, 1e-17)] {
        check(
            filled(Binomial::new(n, p), &mut rng(2), 200_000),
            n as f64 * p,
            n as f64 * p * (1.0 - p),
        );
    }
}

#[test]
fn the_mass_of_a_tiny_beta_splits_as_its_shapes() {
    for (a, b) in [
        (0.001, 0.001),
        (0.001, 0.003),
        (1e-300, 4e-300),
        (5e-324, 1e-323),
    ] {
        let high = filled(Beta::new(a, b), &mut rng(1), 100_000)
            .into_iter()
            .filter(|&x| x > 0.5)
            .count();
        assert!(
            (high as f64 / 1e5 - a / (a + b)).abs() < 0.008,
            "{a} {b}: {high}"
        );
    }
}

#[test]
fn floats_are_the_doubles_rounded_but_for_the_unit_interval() {
    let doubles = filled(Normal::new(1.0, 2.0), &mut rng(1), 999);
    assert!(
        filled(
            Normal::new(1.0, 2.0).map(Sampler::rounded),
            &mut rng(1),
            999
        )
        .into_iter()
        .eq(doubles.iter().map(|&x| x as f32))
    );
    let mut twin = rng(1);
    assert!(
        filled(Ok(Uniform::UNIT.rounded()), &mut rng(1), 999)
            .into_iter()
            .all(|x| x == twin.next_f32())
    );
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn integers_over_everything_one_value_and_nothing() {
    let words = filled(Integers::<u64>::new(..), &mut rng(1), 99);
    let mut twin = rng(1);
    assert!(words.iter().all(|&word| word == twin.next_u128() as u64));
    let signed = filled(Integers::new(i64::MIN..=i64::MAX), &mut rng(1), 99);
    assert!(
        signed
            .iter()
            .zip(&words)
            .all(|(&signed, word)| signed as u64 == word ^ 1 << 63)
    );
    assert!(
        extremes(Integers::new(i8::MIN..=i8::MIN))
            .iter()
            .all(|&i| i == i8::MIN)
    );
    for high in [1, 999, u32::MAX.into(), 1 << 32, u64::MAX] {
        let values = extremes(Integers::new(0..=high));
        assert!(values[..201] == [0; 201] && values[201..402] == [high; 201]);
    }
    assert!(
        Integers::new(5..5).is_err()
            && Integers::new(5..=4).is_err()
            && Integers::<u8>::new(..0).is_err()
    );
}

#[test]
fn a_weight_of_zero_is_never_chosen() {
    let table = Weighted::new(&[0.0, 0.0, 1e-3, 0.0, 1.0, 5e-324, 0.0]).unwrap();
    assert!(extremes(Ok(&table)).iter().all(|i| [2, 4].contains(i)));
    let table = Weighted::new(&[0.0, 1.0, f64::MAX, 0.0]).unwrap();
    assert!(extremes(Ok(&table)).iter().all(|&i| i == 2));
    for bad in [
        &[][..],
        &[0.0],
        &[1.0, f64::NAN],
        &[2.0, -1.0],
        &[f64::INFINITY],
        &[f64::MAX, f64::MAX],
    ] {
        assert!(
            Weighted::new(bad)
                .unwrap_err()
                .to_string()
                .starts_with("weights must")
        );
    }
}

#[test]
fn a_bad_parameter_is_named_and_moves_nothing() {
    for x in [f64::NAN, f64::INFINITY, -1.0] {
        for (error, name) in [
            (Uniform::new(0.0, x).err(), "high"),
            (Normal::new(0.0, x).err(), "scale"),
            (Normal::new(x / 0.0, 1.0).err(), "loc"),
            (Exponential::new(x).err(), "scale"),
            (LogNormal::new(0.0, x).err(), "sigma"),
            (Gamma::new(x, 1.0).err(), "shape"),
            (Gamma::new(1.0, x).err(), "scale"),
            (Beta::new(x, 1.0).err(), "a"),
            (Beta::new(1.0, x).err(), "b"),
            (ChiSquare::new(x).err(), "df"),
            (StandardT::new(x).err(), "df"),
            (Poisson::new(x).err(), "lam"),
            (Binomial::new(1, x).err(), "p"),
            (Binomial::new(1 << 63, 0.5).err(), "n"),
        ] {
            assert!(
                error
                    .unwrap()
                    .to_string()
                    .starts_with(&format!("{name} must be"))
            );
        }
    }
    let (mut moved, mut counts) = (rng(1), [7; 999]);
    assert!(
        Poisson::fill_each(&mut moved, &mut counts, |i| Poisson::new(997.0 - i as f64)).is_err()
    );
    assert!(
        choose(&mut moved, 998, &mut counts).is_err()
            && permutation(&mut moved, &mut [0u8; 257]).is_err()
    );
    assert!(moved == rng(1) && counts == [7; 999]);
}

#[test]
fn a_shuffle_takes_the_stated_draws_and_equals_the_permutation() {
    for length in (0..8).chain(510..516).chain(65533..65539) {
        let (mut shuffled, mut order): (Vec<u32>, _) =
            ((0..length).collect(), vec![9; length as usize]);
        let (mut first, mut second) = (rng(1), rng(1));
        shuffle(&mut first, &mut shuffled);
        permutation(&mut second, &mut order).unwrap();
        assert!(shuffled == order && first == second);
        second.advance(-(shuffle_draws(length as usize) as i64));
        assert_eq!(second, rng(1), "{length}");
    }
}

#[test]
fn floats_stay_within_bounds_that_are_no_floats() {
    fn assert_within(
        sampler: Result<impl Sampler<Value = f64>, Error>,
        holds: impl Fn(f64) -> bool,
    ) {
        let sampler = sampler.unwrap();
        let doubles = filled(Ok(sampler), &mut rng(1), 20_000);
        assert!(doubles.iter().any(|&x| !holds(f64::from(x as f32))));
        for (float, double) in filled(Ok(sampler.rounded()), &mut rng(1), 20_000)
            .into_iter()
            .zip(doubles)
        {
            assert!(
                holds(float.into()) && (float == double as f32 || !holds(f64::from(double as f32)))
            );
        }
    }
    let (low, high) = (0.7, 0.700_000_3);
    let within = |x| (low..=high).contains(&x);
    assert_within(TruncatedNormal::new(0.0, 0.001, low, 1.0), |x| x >= low);
    assert_within(Uniform::new(low, high), within);
    assert_within(Triangular::new(low, low, high), within);
    assert_within(VonMises::new(std::f64::consts::PI, 1e13), |x| {
        x.abs() <= std::f64::consts::PI
    });
    let edges = [0.0, low, high, 1.0];
    assert_within(
        Ok(&PiecewiseConstant::new(&edges, &[0.0, 1.0, 0.0]).unwrap()),
        within,
    );
    assert_within(
        Ok(&PiecewiseLinear::new(&edges[1..3], &[1.0, 1.0]).unwrap()),
        within,
    );
}

#[test]
fn a_product_that_overflows_spoils_no_value_that_fits() {
    fn assert_scales<S: Sampler<Value = f64>>(make: impl Fn(f64) -> Result<S, Error>) {
        let unit = 2f64.powi(1023);
        let small = filled(make(1.0), &mut rng(1), 2000);
        let scaled: Vec<_> = small.iter().map(|x| x * unit).collect();
        assert_eq!(filled(make(unit), &mut rng(1), 2000), scaled);
    }
    assert_scales(|unit| TruncatedNormal::new(0.0, unit, -1.2 * unit, 1.2 * unit));
    assert_scales(|unit| Normal::new(-1.5 * unit, unit));
    assert_scales(|unit| Laplace::new(-1.5 * unit, unit));
    assert_scales(|unit| Logistic::new(-1.5 * unit, unit));
    assert_scales(|unit| Gumbel::new(-1.5 * unit, unit));
    assert_scales(|unit| Cauchy::new(-1.5 * unit, unit));
}

#[test]
fn a_covariance_may_have_noise_in_proportion_to_its_largest_variance() {
    for (n, rank, scale) in [(2, 1, 1.0), (9, 3, 1e-200), (40, 7, 1e250), (70, 69, 1.0)] {
        let basis = filled(Ok(Normal::STANDARD), &mut rng(1), n * rank);
        let noise = filled(Normal::new(0.0, 1e-11), &mut rng(2), n * n);
        let product = |rows: &[f64], width: usize, at: usize| -> f64 {
            (0..width)
                .map(|k| rows[at / n * width + k] * rows[at % n * width + k])
                .sum()
        };
        let mut cov: Vec<f64> = (0..n * n)
            .map(|at| scale * (product(&basis, rank, at) + noise[at]))
            .collect();
        (0..n).for_each(|i| (cov[i], cov[i * n]) = (noise[i] * scale, 0.0));
        let factor = MultivariateNormal::new(&vec![0.0; n], &cov)
            .unwrap()
            .factor();
        assert!((0..n * n).all(|at| (product(&factor, n, at) - cov[at]).abs() < 1e-10 * scale));
        cov[0] = -1e-3 * scale;
        assert!(MultivariateNormal::new(&vec![0.0; n], &cov).is_err());
    }
    let factor = MultivariateNormal::new(&[0.0; 2], &[1.0, 0.0, 0.0, -1e-16])
        .unwrap()
        .factor();
    assert_eq!(factor, [1.0, 0.0, 0.0, 0.0]);
}
