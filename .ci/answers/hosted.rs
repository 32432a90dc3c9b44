//! Checks the known answers, and prints the back ends. With an argument, it runs users' extreme
//! parameters instead, for a memory checker to watch.

#[path = "../../crates/mxg/tests/answers.rs"]
mod answers;
#[path = "../../crates/mxg-catalogue/tests/answers.rs"]
mod catalogue;

use mxg::sample::{Beta, Binomial, Integers, Normal, Poisson, Sampler};
use mxg::{AnyMxg, Backend, Output, Params};

/// The least and greatest sizes, steps, shifts and taps, and those at which the kernel changes.
fn extreme_params() -> Vec<Params> {
    let mut all = Vec::new();
    for w in [32, 64, 128] {
        for p in [
            2 * w + 1,
            3 * w,
            9 * w,
            8191,
            8192,
            8193,
            32768,
            32769,
            Params::MAX_STATE_BITS,
        ] {
            let (n, lags) = (
                p.div_ceil(w),
                [8, 16, 24, 64, 72, 512].map(|bytes| bytes * 8 / w),
            );
            let reach = (n - 2) * w;
            for m in [1, 2, n - 1]
                .into_iter()
                .chain(lags.map(|lag| n.saturating_sub(lag)))
            {
                let sets = [
                    Params::new(w, p, m, [1, w - 1, w - 1, 1]),
                    Params::new(w, p, m, [w - 1, 1, 1, w - 1])
                        .and_then(|set| set.with_taps(&[8, reach])),
                    Params::with_feedback(w, p, m, w - 1, w),
                    Params::with_feedback(w, p, m, 1, reach)
                        .and_then(|set| set.with_taps(&[reach; 8])),
                ];
                all.extend(sets.into_iter().flatten());
            }
        }
    }
    all
}

/// Every output is its own allocation, so that a checker sees a write beyond it.
fn extremes() {
    for params in extreme_params().iter().chain(Params::all()) {
        let outputs = Backend::available().map(|backend| {
            let mut rng = AnyMxg::new(*params, 1)
                .unwrap()
                .with_backend(backend)
                .unwrap();
            // Twice around the ring.
            let length = params.state_bits() as usize / 4 + 2311;
            let (mut bytes, mut floats, mut doubles) =
                (vec![0u8; length], vec![0f32; 777], vec![0f64; 512]);
            rng.fill_slice(&mut bytes);
            rng.fill_slice(&mut floats);
            rng.advance(-3);
            rng = rng.with_output(Output::Tempered);
            rng.fill_slice(&mut doubles);
            (bytes, floats, doubles, rng)
        });
        assert!(
            outputs
                .collect::<Vec<_>>()
                .windows(2)
                .all(|pair| pair[0] == pair[1]),
            "{params}"
        );
    }
    for (backend, length) in Backend::available()
        .flat_map(|backend| [12, 13, 255, 256, 257, 1031].map(|length| (backend, length)))
    {
        let mut rng = AnyMxg::new(mxg::Mxg19937Me2::PARAMS, 1)
            .unwrap()
            .with_backend(backend)
            .unwrap();
        let (mut reals, mut counts) = (vec![0.0; length], vec![0; length]);
        let x = |i: usize| [5e-324, 0.5, 1.0, 31.9, 32.0, 9e18][i % 6];
        Normal::STANDARD
            .rounded()
            .fill(&mut rng, &mut vec![0.0; length]);
        Beta::fill_each(&mut rng, &mut reals, |i| Beta::new(x(i), x(i / 6))).unwrap();
        Poisson::fill_each(&mut rng, &mut counts, |i| Poisson::new(x(i))).unwrap();
        Binomial::fill_each(&mut rng, &mut counts, |i| {
            Binomial::new(x(i) as u64, x(i / 6).min(1.0))
        })
        .unwrap();
        Integers::fill_each(&mut rng, &mut counts, |i| Integers::new(..=x(i) as u64)).unwrap();
        assert!(reals.iter().all(|x| (0.0..=1.0).contains(x)));
    }
}

fn main() {
    if std::env::args().len() > 1 {
        extremes();
    } else {
        answers::generators_and_jumps();
        answers::fills_of_every_type();
        answers::version_1_states();
        answers::samplers();
        answers::keyed_streams();
        catalogue::catalogue();
        catalogue::floating_point_modes();
    }
    let backends: Vec<String> = Backend::available()
        .map(|backend| backend.to_string())
        .collect();
    println!("passed on {}", backends.join(", "));
}
