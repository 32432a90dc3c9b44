//! Arrays of keyed streams against single ones. `answers.rs` has the known answers.

use mxg::sample::*;
use mxg::{Backend, Error, Keyed, KeyedArray, Part};
use proptest::prelude::*;
use std::fmt::Debug;

/// Takes so many values from each stream, with fixed parameters or each with its own.
fn assert_step<S: Sampler<Value: PartialEq + Debug>>(
    (array, singles): (&mut KeyedArray, &mut [Keyed]),
    (each, varies): (usize, bool),
    make: impl Fn(usize) -> Result<S, Error>,
) {
    let make = |i| make(if varies { i } else { 0 });
    let mut found = vec![S::Value::default(); each * singles.len()];
    match varies {
        true => array.fill_each(&mut found, make).unwrap(),
        false => array.fill(make(0).unwrap(), &mut found).unwrap(),
    }
    let expected: Vec<_> = (0..found.len())
        .map(|i| make(i).unwrap().draw(&mut singles[i / each]))
        .collect();
    assert_eq!(found, expected);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: prop::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn each_element_is_its_single_stream(
        ids in prop::collection::vec(any::<u64>(), 0..300),
        depth in 0..3,
        steps in prop::collection::vec((0..6, prop::sample::select(vec![0usize, 1, 1, 1, 2, 3, 70]), any::<bool>()), 1..8),
    ) {
        for backend in Backend::available() {
            let parent = Keyed::new(42).at("test");
            let mut array = parent.at_each(ids.iter().copied()).unwrap().with_backend(backend).unwrap();
            let mut singles: Vec<_> = ids.iter().map(|&id| parent.at(id)).collect();
            if depth > 0 {
                array = array.at("later").unwrap();
                singles.iter_mut().for_each(|single| *single = single.at("later"));
            }
            if depth > 1 {
                array = array.at_each(0..2 * ids.len()).unwrap();
                singles = (0..2 * ids.len()).map(|i| singles[i / 2].at(i)).collect();
            }
            for &(law, each, varies) in &steps {
                let (streams, how) = ((&mut array, &mut singles[..]), (each, varies));
                match law {
                    0 => assert_step(streams, how, |_| Ok(Uniform::UNIT)),
                    1 => assert_step(streams, how, |i| Normal::new(i as f64, 2.0)),
                    2 => assert_step(streams, how, |i| Gamma::new(0.5 + (i % 3) as f64, 1.0)),
                    3 => assert_step(streams, how, |i| StandardT::new(3.0 + i as f64)),
                    4 => assert_step(streams, how, |i| NegativeBinomial::new(5.0, 0.3 + (i % 7) as f64 / 10.0)),
                    _ => assert_step(streams, how, |i| Integers::new(0..(1u64 << 40) + i as u64)),
                }
            }
            prop_assert!((0..singles.len()).all(|i| array.get(i) == Some(singles[i])));
        }
    }
}

#[test]
fn what_is_refused_leaves_the_position_alone() {
    let mut array = KeyedArray::new(0..20).unwrap();
    assert!(array.fill(Normal::STANDARD, &mut [0.0; 21]).is_err());
    assert!(
        array
            .fill_each(&mut [0; 20], |i| Integers::new(0..1u64 << (20 + i)))
            .is_err()
    );
    assert!(
        array
            .fill_each(&mut [0; 20], |i| Poisson::new(18.0 - i as f64))
            .is_err()
    );
    assert!(array.at_each(0..3).is_err());
    assert_eq!(array.get(7), Some(Keyed::new(7)));
    for number in [0.5, f64::NAN, f64::INFINITY, 2f64.powi(53) + 2.0] {
        assert!(Part::try_from(number).is_err());
    }
    assert_eq!(
        Part::from(i128::MIN),
        Part::from("-170141183460469231731687303715884105728")
    );
}

#[test]
fn a_stream_is_a_generator_of_rand() {
    use rand::RngExt;
    let (mut stream, mut twin) = (Keyed::new(1), Keyed::new(1u8));
    assert_eq!(stream.random::<u64>(), twin.next_draw());
    assert_eq!(stream.random::<u32>(), (twin.next_draw() >> 32) as u32);
}
