//! The samplers beside those of `rand_distr` on xoshiro256++, for 20,000 values, by turns.

use mxg::Mxg19937Me2;
use mxg::rand_core::SeedableRng;
use mxg::sample::{self, Sampler};
use mxg_bench::{by_turns, record};
use rand::distr::Distribution;
use rand::seq::SliceRandom;
use rand_xoshiro::Xoshiro256PlusPlus;
use std::fmt::Debug;
use std::hint::black_box;

const COUNT: usize = 20_000;

#[derive(Default)]
struct Cases {
    names: Vec<(&'static str, &'static str)>,
    works: Vec<Box<dyn FnMut()>>,
}

impl Cases {
    fn add<R: SeedableRng + 'static, T: Clone + Default + 'static>(
        &mut self,
        work: &'static str,
        who: &'static str,
        fill: impl Fn(&mut R, &mut [T]) + 'static,
    ) {
        let (mut rng, mut out) = (R::seed_from_u64(1), vec![T::default(); COUNT]);
        self.names.push((work, who));
        self.works
            .push(Box::new(move || fill(&mut rng, black_box(&mut out))));
    }

    fn fixed<S: Sampler + 'static, T: Clone + Default + 'static>(
        &mut self,
        work: &'static str,
        ours: Result<S, mxg::Error>,
        theirs: Result<impl Distribution<T> + 'static, impl Debug>,
    ) {
        let (ours, theirs) = (ours.unwrap(), theirs.unwrap());
        self.add(work, "Rust", move |rng: &mut Mxg19937Me2, out| {
            ours.fill(rng, out)
        });
        self.add(
            work,
            "Rust, one at a time",
            move |rng: &mut Mxg19937Me2, out| out.fill_with(|| ours.draw(rng)),
        );
        self.add(
            work,
            "rand_distr",
            move |rng: &mut Xoshiro256PlusPlus, out| out.fill_with(|| theirs.sample(rng)),
        );
    }

    /// The parameter is spread evenly from 0 to `top`, in a random order.
    fn each<S: Sampler + 'static, T: Clone + Default + 'static, D: Distribution<T>, E: Debug>(
        &mut self,
        work: &'static str,
        top: f64,
        ours: impl Fn(f64) -> Result<S, mxg::Error> + 'static,
        theirs: impl Fn(f64) -> Result<D, E> + 'static,
    ) {
        let x = vec![0.0; COUNT].leak();
        sample::Uniform::new(0.0, top)
            .unwrap()
            .fill(&mut Mxg19937Me2::seed_from_u64(2), x);
        let x = &*x;
        self.add(work, "Rust", move |rng: &mut Mxg19937Me2, out| {
            S::fill_each(rng, out, |i| ours(x[i])).unwrap()
        });
        self.add(
            work,
            "rand_distr",
            move |rng: &mut Xoshiro256PlusPlus, out: &mut [T]| {
                out.iter_mut()
                    .zip(x)
                    .for_each(|(out, &x)| *out = theirs(x).unwrap().sample(rng));
            },
        );
    }
}

fn main() {
    use rand_distr as peer;
    let (mut cases, always) = (Cases::default(), Ok::<_, ()>(()));
    cases.fixed::<_, f64>(
        "uniform",
        Ok(sample::Uniform::UNIT),
        always.map(|()| peer::StandardUniform),
    );
    cases.fixed::<_, f64>(
        "normal",
        Ok(sample::Normal::STANDARD),
        always.map(|()| peer::StandardNormal),
    );
    cases.fixed::<_, f64>(
        "exponential",
        sample::Exponential::new(1.0),
        always.map(|()| peer::Exp1),
    );
    cases.fixed(
        "lognormal",
        sample::LogNormal::new(0.0, 1.0),
        peer::LogNormal::new(0.0, 1.0),
    );
    cases.fixed(
        "gamma(2.5)",
        sample::Gamma::new(2.5, 1.0),
        peer::Gamma::new(2.5, 1.0),
    );
    cases.fixed(
        "gamma(0.5)",
        sample::Gamma::new(0.5, 1.0),
        peer::Gamma::new(0.5, 1.0),
    );
    cases.fixed(
        "beta(2, 5)",
        sample::Beta::new(2.0, 5.0),
        peer::Beta::new(2.0, 5.0),
    );
    cases.fixed(
        "beta(0.5, 0.5)",
        sample::Beta::new(0.5, 0.5),
        peer::Beta::new(0.5, 0.5),
    );
    cases.fixed(
        "chisquare(5)",
        sample::ChiSquare::new(5.0),
        peer::ChiSquared::new(5.0),
    );
    cases.fixed(
        "standard_t(5)",
        sample::StandardT::new(5.0),
        peer::StudentT::new(5.0),
    );
    cases.fixed(
        "integers below 1000",
        sample::Integers::new(0..1000i64),
        peer::Uniform::new(0, 1000i64),
    );
    cases.fixed(
        "integers below 2^40",
        sample::Integers::new(0..1i64 << 40),
        peer::Uniform::new(0, 1i64 << 40),
    );
    cases.fixed(
        "Poisson(10)",
        sample::Poisson::new(10.0),
        peer::Poisson::new(10.0),
    );
    cases.fixed(
        "Poisson(1000)",
        sample::Poisson::new(1000.0),
        peer::Poisson::new(1000.0),
    );
    cases.fixed(
        "binomial(20, 0.3)",
        sample::Binomial::new(20, 0.3),
        peer::Binomial::new(20, 0.3),
    );
    cases.fixed(
        "binomial(1000, 0.3)",
        sample::Binomial::new(1000, 0.3),
        peer::Binomial::new(1000, 0.3),
    );
    let weights: Vec<f64> = (1..=1000).map(f64::from).collect();
    let table = &*Box::leak(Box::new(sample::Weighted::new(&weights).unwrap()));
    cases.fixed(
        "weighted, of 1000",
        Ok(table),
        peer::weighted::WeightedAliasIndex::new(weights),
    );

    cases.add(
        "permutation",
        "Rust",
        |rng: &mut Mxg19937Me2, out: &mut [u64]| sample::permutation(rng, out).unwrap(),
    );
    cases.add(
        "permutation",
        "rand_distr",
        |rng: &mut Xoshiro256PlusPlus, out: &mut [u64]| out.shuffle(rng),
    );
    let distinct = "distinct, of 10^9";
    cases.add(distinct, "Rust", |rng: &mut Mxg19937Me2, out| {
        sample::choose(rng, 1_000_000_000, out).unwrap()
    });
    cases.add(
        distinct,
        "rand_distr",
        |rng: &mut Xoshiro256PlusPlus, _: &mut [u64]| {
            black_box(rand::seq::index::sample(rng, 1_000_000_000, COUNT));
        },
    );

    cases.each(
        "normal, each its own",
        9.0,
        |x| sample::Normal::new(x, x),
        |x| peer::Normal::new(x, x),
    );
    cases.each(
        "gamma, each up to 9",
        9.0,
        |x| sample::Gamma::new(x, 1.0),
        |x| peer::Gamma::new(x, 1.0),
    );
    cases.each(
        "Poisson, each up to 20",
        20.0,
        sample::Poisson::new,
        peer::Poisson::new,
    );
    cases.each(
        "Poisson, each up to 255",
        255.0,
        sample::Poisson::new,
        peer::Poisson::new,
    );
    cases.each(
        "binomial(100), each its p",
        1.0,
        |p| sample::Binomial::new(100, p),
        |p| peer::Binomial::new(100, p),
    );

    for ((work, who), seconds) in cases.names.iter().zip(by_turns(&mut cases.works, 150, 1)) {
        record("Rust", work, who, seconds / COUNT as f64);
    }
}
