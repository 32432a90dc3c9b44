//! Every fill that version 0.2 had, in that version and in this one, for 20,000 values, by turns.

use mxg::rand_core::SeedableRng;
use mxg_bench::{by_turns, record};
use std::hint::black_box;

const COUNT: usize = 20_000;

/// The cases for one version. `x` is spread evenly from 0 to 1, in a random order.
macro_rules! cases {
    ($version:ident) => {{
        use $version::sample::*;
        type Rng = $version::Mxg19937Me2;
        type Case = (&'static str, Box<dyn FnMut()>);
        fn case<T: Default + Clone + 'static>(
            name: &'static str,
            fill: impl Fn(&mut Rng, &mut [T]) + 'static,
        ) -> Case {
            let (mut rng, mut out) = (Rng::seed_from_u64(1), vec![T::default(); COUNT]);
            (name, Box::new(move || fill(&mut rng, black_box(&mut out))))
        }
        fn fixed<S: Sampler + 'static>(
            name: &'static str,
            sampler: Result<S, $version::Error>,
        ) -> Case {
            let sampler = sampler.unwrap();
            case(name, move |rng, out| sampler.fill(rng, out))
        }
        fn each<S: Sampler + 'static>(
            name: &'static str,
            make: impl Fn(f64) -> Result<S, $version::Error> + 'static,
        ) -> Case {
            let mut x = vec![0.0; COUNT];
            Rng::seed_from_u64(2).fill_slice(&mut x);
            case(name, move |rng, out| {
                S::fill_each(rng, out, |i| make(x[i])).unwrap()
            })
        }
        let weights: Vec<f64> = (1..=1000).map(f64::from).collect();
        [
            fixed("uniform", Uniform::new(0.0, 1.0)),
            fixed("uniform(-1, 3)", Uniform::new(-1.0, 3.0)),
            fixed(
                "uniform as f32",
                Uniform::new(0.0, 1.0).map(Sampler::rounded),
            ),
            fixed("normal", Normal::new(0.0, 1.0)),
            fixed("normal as f32", Normal::new(0.0, 1.0).map(Sampler::rounded)),
            fixed("exponential", Exponential::new(1.0)),
            fixed("lognormal", LogNormal::new(0.0, 1.0)),
            fixed("gamma(2.5)", Gamma::new(2.5, 1.0)),
            fixed("gamma(0.5)", Gamma::new(0.5, 1.0)),
            fixed("beta(2, 5)", Beta::new(2.0, 5.0)),
            fixed("beta(0.5, 0.5)", Beta::new(0.5, 0.5)),
            fixed("chisquare(5)", ChiSquare::new(5.0)),
            fixed("standard_t(5)", StandardT::new(5.0)),
            fixed("standard_t(1)", StandardT::new(1.0)),
            fixed("integers below 1000", Integers::new(0..1000i64)),
            fixed("integers below 100 as u8", Integers::new(0..100u8)),
            fixed("integers below 2^40", Integers::new(0..1i64 << 40)),
            fixed("Poisson(10)", Poisson::new(10.0)),
            fixed("Poisson(1000)", Poisson::new(1000.0)),
            fixed("binomial(20, 0.3)", Binomial::new(20, 0.3)),
            fixed("binomial(1000, 0.3)", Binomial::new(1000, 0.3)),
            fixed(
                "weighted, of 1000",
                Ok(&*Box::leak(Box::new(Weighted::new(&weights).unwrap()))),
            ),
            case("permutation", |rng, out: &mut [u64]| {
                permutation(rng, out).unwrap()
            }),
            case("distinct, of 10^9", |rng, out| {
                choose(rng, 1_000_000_000, out).unwrap()
            }),
            each("uniform, each its own", |x| Uniform::new(-x, x)),
            each("normal, each its own", |x| Normal::new(x, x)),
            each("exponential, each its own", Exponential::new),
            each("lognormal, each its own", |x| LogNormal::new(x, x)),
            each("gamma, each up to 9", |x| Gamma::new(9.0 * x, 1.0)),
            each("beta, each from 1 to 9", |x| Beta::new(1.0 + 8.0 * x, 2.0)),
            each("standard_t, each from 2 to 9", |x| {
                StandardT::new(2.0 + 7.0 * x)
            }),
            each("integers, each its own", |x| {
                Integers::new(0..=x.to_bits() >> 40)
            }),
            each("Poisson, each up to 20", |x| Poisson::new(20.0 * x)),
            each("Poisson, each up to 255", |x| Poisson::new(255.0 * x)),
            each("binomial(100), each its p", |p| Binomial::new(100, p)),
        ]
    }};
}

fn main() {
    let backend = mxg::Mxg19937Me2::seed_from_u64(1).backend();
    for ((name, new), (_, old)) in cases!(mxg).into_iter().zip(cases!(old)) {
        if std::env::args()
            .nth(1)
            .is_some_and(|wanted| !name.contains(&wanted))
        {
            continue;
        }
        for (version, seconds) in ["now", "0.2"]
            .into_iter()
            .zip(by_turns(&mut [new, old], 300, 1))
        {
            record(
                &format!("released on {backend}"),
                name,
                version,
                seconds / COUNT as f64,
            );
        }
    }
}
