//! What Rust programs expect of a distribution: other generators, serde, getters and rich errors.

use mxg::rand_core::{Rng, SeedableRng};
use mxg::sample::*;
use mxg::{Error, Mxg19937Me2};

fn rng() -> Mxg19937Me2 {
    Mxg19937Me2::seed_from_u64(42)
}

fn gammas(source: &mut (impl Source + ?Sized)) -> [f64; 100] {
    let (gamma, mut values) = (Gamma::new(2.5, 1.0).unwrap(), [0.0; 100]);
    values[0] = gamma.draw(source);
    gamma.fill(source, &mut values[1..]);
    values
}

#[test]
fn every_kind_of_source_gives_the_same_values() {
    fn step<R: Rng + ?Sized>(rng: &mut R) -> [f64; 100] {
        gammas(&mut FromRand(rng))
    }
    let expected = gammas(&mut rng());
    assert_eq!(step(&mut rng() as &mut dyn Rng), expected);
    assert_eq!(gammas(&mut rng() as &mut dyn Source), expected);
    assert_eq!(gammas(&mut Box::new(rng())), expected);
    assert_eq!(gammas(&mut (Box::new(rng()) as Box<dyn Source>)), expected);
}

#[cfg(feature = "rand_core_09")]
#[test]
fn ndarray_rand_takes_our_samplers() {
    use ndarray_rand::RandomExt;
    let gamma = Gamma::new(2.5, 1.0).unwrap();
    let array = ndarray::Array::random_using((10, 10), gamma, &mut rng());
    assert_eq!(array.as_slice().unwrap(), gammas(&mut rng()));
}

#[cfg(feature = "serde")]
#[test]
fn serde_keeps_a_sampler_and_checks_it_on_the_way_in() {
    fn assert_kept<T>(value: Result<T, Error>)
    where
        T: serde::Serialize + serde::de::DeserializeOwned + PartialEq + std::fmt::Debug,
    {
        let value = value.unwrap();
        let text = serde_json::to_string(&value).unwrap();
        assert_eq!(serde_json::from_str::<T>(&text).unwrap(), value);
        let bytes = postcard::to_allocvec(&value).unwrap();
        assert_eq!(postcard::from_bytes::<T>(&bytes).unwrap(), value);
    }
    assert_kept(Binomial::new(20, 0.25));
    assert_kept(TruncatedNormal::new(0.0, 1.0, 3.0, f64::INFINITY));
    assert_kept(Integers::new(-5..=5i8));
    assert_kept(Weighted::new(&[3.0, 0.0, 1.0]));
    assert_kept(Dirichlet::new(&[2.0, 0.5]));
    assert_kept(MultivariateNormal::new(&[0.0, 1.0], &[1.0, 0.0, 0.0, 4.0]));
    let error = serde_json::from_str::<Normal>(r#"{"loc": 0, "scale": -2}"#).unwrap_err();
    assert!(error.to_string().contains("normal got -2"), "{error}");
}

#[test]
fn parameters_can_be_read_and_weights_may_be_integers() {
    let gamma = Gamma::new(2.5, 3.0).unwrap();
    assert_eq!((gamma.shape(), gamma.scale()), (2.5, 3.0));
    let weighted = Weighted::from_weights([3u32, 0, 1]).unwrap();
    assert!(weighted.probabilities().eq([0.75, 0.0, 0.25]));
}

#[test]
fn an_error_names_the_distribution_the_parameter_its_value_and_its_index() {
    let scales = [1.0, 2.0, -3.5];
    let error = Laplace::fill_each(&mut rng(), &mut [0.0; 3], |i| Laplace::new(0.0, scales[i]));
    let text = error.unwrap_err().to_string();
    for part in ["laplace", "scale", "-3.5", "index 2"] {
        assert!(text.contains(part), "{text}");
    }
    assert!(matches!(
        Normal::try_from((0.0, -1.0)),
        Err(Error::Refused(_))
    ));
    assert!(matches!(
        Normal::new(0.0, -1.0),
        Err(Error::Parameter { name: "scale", .. })
    ));
}
