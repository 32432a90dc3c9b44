//! The known answers of generators, jumps, saved states and samplers, on every back end.
//!
//! `.ci/platforms` runs this file on other processors, also without an operating system. So it
//! needs nothing but `alloc`, and reads its files itself: each has an object of strings on a line.

extern crate alloc;

use alloc::{format, vec, vec::Vec};
use mxg::rand_core::Rng;
use mxg::sample::*;
use mxg::{AnyMxg, Backend, Distance, Error, Keyed, KeyedArray, Part, Seed};

fn cases(file: &str) -> impl Iterator<Item = &str> {
    file.lines().filter(|line| line.starts_with('{'))
}

/// The value of a key, or the items of its list.
fn list<'a>(case: &'a str, key: &str) -> Vec<&'a str> {
    let (_, rest) = case.split_once(&format!("\"{key}\": ")).unwrap();
    let value = match rest.strip_prefix('[') {
        Some(items) => items.split_once(']').unwrap().0,
        None => rest.split(", ").next().unwrap(),
    };
    value
        .split(", ")
        .map(|item| item.trim_end_matches([',', '}']).trim_matches('"'))
        .collect()
}

fn field<'a>(case: &'a str, key: &str) -> &'a str {
    list(case, key)[0]
}

/// The 64-bit words of a decimal number's magnitude, least significant first.
fn words(decimal: &str) -> Vec<u64> {
    let mut words = vec![0; decimal.len() / 19 + 1];
    for digit in decimal.chars().filter_map(|c| c.to_digit(10)) {
        words.iter_mut().fold(u128::from(digit), |carry, word| {
            let sum = 10 * u128::from(*word) + carry;
            *word = sum as u64;
            sum >> 64
        });
    }
    words
}

fn start(case: &str, xorgens: bool) -> AnyMxg {
    let mut key: Vec<u32> = words(field(case, "seed"))
        .iter()
        .flat_map(|&word| [word as u32, (word >> 32) as u32])
        .collect();
    while key.pop_if(|word| *word == 0).is_some() {}
    let seed = if xorgens {
        Seed::Xorgens(field(case, "seed").parse().unwrap())
    } else {
        Seed::Key(&key)
    };
    AnyMxg::new(field(case, "generator").parse().unwrap(), seed).unwrap()
}

fn draw(rng: &mut AnyMxg) -> u64 {
    if rng.params().draw_bits() == 32 {
        rng.next_u32().into()
    } else {
        rng.next_u64()
    }
}

/// Without an operating system this runs in a slow emulator, and for the sake of one back end.
fn on_every_backend(rng: AnyMxg) -> impl Iterator<Item = AnyMxg> {
    let others = if cfg!(mxg_bare) {
        Backend::available().count() - 1
    } else {
        0
    };
    Backend::available()
        .skip(others)
        .map(move |backend| rng.clone().with_backend(backend).unwrap())
}

#[cfg_attr(test, test)]
/// Panics unless every generator and jump gives its known answers.
pub fn generators_and_jumps() {
    let files = [
        include_str!("data/vectors.json"),
        include_str!("data/fitted-vectors.json"),
        include_str!("data/successor-vectors.json"),
        include_str!("data/tapped-vectors.json"),
    ];
    assert_eq!(files.map(|file| cases(file).count()), [604, 24, 12, 36]);
    for case in files.into_iter().flat_map(cases) {
        let rng = start(case, field(case, "seeding") == "xorgens")
            .with_output(field(case, "output").parse().unwrap());
        let skip = Distance::from_words(&words(field(case, "skip")));
        let skip = if field(case, "skip").starts_with('-') {
            -skip
        } else {
            skip
        };
        for mut rng in on_every_backend(rng) {
            rng.advance(skip.clone());
            for expected in list(case, "draws") {
                assert_eq!(format!("{:x}", draw(&mut rng)), expected, "{rng:?}: {case}");
            }
        }
    }
}

/// The kernels convert their output themselves, and must agree with single calls.
#[cfg_attr(test, test)]
pub fn fills_of_every_type() {
    fn check<T: mxg::Value + Default + PartialEq>(rng: &AnyMxg, single: fn(&mut AnyMxg) -> T) {
        let (mut twin, mut values) = (rng.clone(), vec![T::default(); 1111]);
        rng.clone().fill_slice(&mut values);
        assert!(
            values.into_iter().all(|value| value == single(&mut twin)),
            "{rng:?}"
        );
    }
    for rng in mxg::Params::all()
        .iter()
        .flat_map(|&params| on_every_backend(AnyMxg::new(params, 1).unwrap()))
    {
        check(&rng, AnyMxg::next_u32);
        check(&rng, AnyMxg::next_u64);
        check(&rng, AnyMxg::next_u128);
        check(&rng, AnyMxg::next_f32);
        check(&rng, AnyMxg::next_f64);
    }
}

/// The file was written by version 1 of the format, and must never change.
#[cfg_attr(test, test)]
pub fn version_1_states() {
    let file = include_str!("data/states-v1.tsv");
    assert_eq!(file.lines().count(), 5);
    for line in file.lines() {
        let [name, output, skip, state] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let mut expected = AnyMxg::new(name.parse().unwrap(), 42)
            .unwrap()
            .with_output(output.parse().unwrap());
        (0..skip.parse().unwrap()).for_each(|_: u32| _ = draw(&mut expected));
        assert_eq!(expected.save_hex(), state);
        assert_eq!(AnyMxg::load(state.as_bytes()), Ok(expected));
    }
}

fn filled<S: Sampler>(
    sampler: Result<S, Error>,
    rng: &mut AnyMxg,
    out: &mut [u64],
    bits: fn(S::Value) -> u64,
) {
    let (sampler, mut values) = (sampler.unwrap(), vec![S::Value::default(); out.len()]);
    let (singles, rest) = values.split_at_mut(out.len() / 8);
    singles.fill_with(|| sampler.draw(rng));
    sampler.fill(rng, rest);
    out.iter_mut()
        .zip(values)
        .for_each(|(out, value)| *out = bits(value));
}

/// Writes the bits of the values that a known answer asks for.
fn answer(name: &str, parameters: &[&str], rng: &mut AnyMxg, out: &mut [u64]) {
    let x: Vec<f64> = parameters
        .iter()
        .map(|text| text.parse().unwrap())
        .collect();
    let (whole, bits) = (
        |i: usize| parameters[i].parse::<i128>().unwrap(),
        f64::to_bits,
    );
    match name {
        "uniform" => filled(Uniform::new(x[0], x[1]), rng, out, bits),
        "normal" => filled(Normal::new(x[0], x[1]), rng, out, bits),
        "exponential" => filled(Exponential::new(x[0]), rng, out, bits),
        "lognormal" => filled(LogNormal::new(x[0], x[1]), rng, out, bits),
        "gamma" => filled(Gamma::new(x[0], x[1]), rng, out, bits),
        "beta" => filled(Beta::new(x[0], x[1]), rng, out, bits),
        "chisquare" => filled(ChiSquare::new(x[0]), rng, out, bits),
        "standard_t" => filled(StandardT::new(x[0]), rng, out, bits),
        "integers" => filled(
            Integers::new(whole(0) as i64..=(whole(1) - 1) as i64),
            rng,
            out,
            |i| i as u64,
        ),
        "poisson" => filled(Poisson::new(x[0]), rng, out, |k| k),
        "binomial" => filled(Binomial::new(whole(0) as u64, x[1]), rng, out, |k| k),
        "weighted" => filled(Ok(&Weighted::new(&x).unwrap()), rng, out, |i| i as u64),
        "permutation" => permutation(rng, out).unwrap(),
        "choice" => choose(rng, whole(0) as u64, out).unwrap(),
        _ => panic!("{name}"),
    }
}

#[cfg_attr(test, test)]
/// Panics unless every sampler gives its known answers.
pub fn samplers() {
    let file = include_str!("data/sample-vectors.json");
    assert_eq!(cases(file).count(), 52);
    let fold = |digest: u64, bits: u64| {
        let z = (digest ^ bits).wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    };
    for case in cases(file) {
        for mut rng in on_every_backend(start(case, false)) {
            let mut values = vec![0; field(case, "count").parse().unwrap()];
            answer(
                field(case, "sampler"),
                &list(case, "parameters"),
                &mut rng,
                &mut values,
            );
            let found = [values.into_iter().fold(0, fold), rng.next_u64()]
                .map(|word| format!("{word:016x}"));
            assert_eq!(
                found,
                [field(case, "digest"), field(case, "next_draw")],
                "{rng:?}: {case}"
            );
        }
    }
}

/// The text that JSON's escapes stand for.
fn unescaped(text: &str) -> alloc::string::String {
    let mut pieces = text.split("\\u");
    let start = pieces.next().unwrap().into();
    pieces.fold(start, |mut text, piece| {
        text.extend(char::from_u32(
            u32::from_str_radix(&piece[..4], 16).unwrap(),
        ));
        text + &piece[4..]
    })
}

#[cfg_attr(test, test)]
/// Panics unless keyed streams give their known answers, alone and as arrays.
pub fn keyed_streams() {
    for case in cases(include_str!("data/keyed-vectors.json")) {
        let hex = |key| -> Vec<u64> {
            list(case, key)
                .iter()
                .map(|word| u64::from_str_radix(word, 16).unwrap())
                .collect()
        };
        let address = case
            .split_once("[{")
            .unwrap()
            .1
            .split_once("}]")
            .unwrap()
            .0
            .split("}, {");
        let parts: Vec<Part> = address
            .map(|part| match part.split('"').collect::<Vec<_>>()[..] {
                [_, "integer", _, digits, _] => digits
                    .parse::<i128>()
                    .map_or_else(|_| digits.parse::<u128>().unwrap().into(), Part::from),
                [_, "text", _, text, _] => unescaped(text).as_str().into(),
                _ => panic!("{part}"),
            })
            .collect();
        assert_eq!(
            parts.iter().map(|part| part.word()).collect::<Vec<_>>(),
            hex("words")
        );
        for (position, key) in [
            (0, "draws_0_to_4"),
            ((1 << 40) + 1, "draws_from_2^40+1"),
            (Keyed::LENGTH - 1, "draw_2^63-1"),
        ] {
            let (expected, mut stream) = (
                hex(key),
                parts[1..]
                    .iter()
                    .fold(Keyed::new(parts[0]), |stream, &part| stream.at(part)),
            );
            stream.set_position(position);
            let mut long = [0; 99];
            stream.clone().fill_draws(&mut long);
            assert!(
                long.starts_with(&expected) && long.iter().all(|&draw| draw == stream.next_u64()),
                "{case}"
            );
            for backend in Backend::available() {
                let first = KeyedArray::new([parts[0]; 53])
                    .unwrap()
                    .with_backend(backend)
                    .unwrap();
                let array = parts[1..]
                    .iter()
                    .fold(first, |array, &part| array.at(part).unwrap());
                let mut found = vec![0; 53 * expected.len()];
                array
                    .draws(position, expected.len() as u64)
                    .fill_draws(&mut found);
                assert!(
                    found.chunks(expected.len()).all(|own| own == expected),
                    "{backend}: {case}"
                );
            }
        }
    }
}
