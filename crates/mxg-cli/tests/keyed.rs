//! `--keyed`, beside the library's single streams.

mod common;

use common::{assert_refused, command, json, run};
use mxg::Keyed;
use mxg::sample::{self, Gamma, Sampler, Source};

fn lines(values: impl IntoIterator<Item: ToString>) -> String {
    values.into_iter().map(|x| x.to_string() + "\n").collect()
}

#[test]
fn parts_are_integers_or_texts() {
    let root = Keyed::new(-1);
    for (text, mut stream) in [
        ("-1", root),
        ("-1,kick,7", root.at("kick").at(7)),
        ("-1,\"7\",7.0,1e3", root.at("7").at(7).at(1000)),
        ("-1,\"a,\"\"b\",\"\"", root.at("a,\"b").at("")),
        ("-1,18446744073709551616", root.at(1u128 << 64)),
    ] {
        stream.set_position(3);
        let expected = lines((0..10).map(|_| stream.next_draw()));
        assert_eq!(run(&format!("generate --keyed {text} --skip 3")), expected);
    }
}

#[test]
fn ranges_give_a_value_from_each_stream_in_turn() {
    let pairs = (-1..=1).flat_map(|i| (5..=4999).map(move |j| (i, j)));
    let start: Vec<Keyed> = pairs.map(|(i, j)| Keyed::new(i).at("x").at(j)).collect();
    let (mut streams, count) = (start.clone(), start.len());
    let draws = (0..2 * count + 7).map(|i| streams[i % count].next_draw());
    let arguments = format!("--keyed -1..1,x,5..4999 -n {}", 2 * count + 7);
    assert_eq!(run(&format!("generate {arguments}")), lines(draws));

    let (mut streams, gamma) = (start, Gamma::new(2.5, 1.0).unwrap());
    let values = (0..2 * count + 7).map(|i| gamma.draw(&mut streams[i % count]));
    let printed = run(&format!("sample gamma 2.5 {arguments}"));
    assert!(
        printed
            .lines()
            .map(|x| x.parse::<f64>().unwrap())
            .eq(values)
    );
    assert_eq!(run("sample normal --keyed 1,0..99").lines().count(), 100);
}

#[test]
fn one_stream_gives_a_permutation() {
    let mut order = [0u64; 9];
    sample::permutation(&mut Keyed::new(4).at("deck"), &mut order).unwrap();
    assert_eq!(run("sample permutation 9 --keyed 4,deck"), lines(order));
}

#[test]
fn a_battery_reads_the_streams_of_an_address() {
    let result = json(&run("battery linear --size 256 --keyed 1,0.. --json"));
    assert_eq!(result["generator"], "keyed(1,0..)");
    assert_eq!(result["verdict"], "pass");
}

#[test]
fn bad_addresses_are_refused() {
    for (arguments, cause) in [
        ("generate --keyed 1,2.5", "whole"),
        ("generate --keyed 1,,2", "double quotes"),
        ("generate --keyed 1,2026-03-14", "double quotes"),
        ("generate --keyed 1,5..4", "no range"),
        ("generate --keyed 1,\"a", "not closed"),
        ("generate --keyed 1 --seed 2", "cannot be used with"),
        ("generate --keyed 1 --xor", "cannot be used with"),
        ("generate --keyed 1 --skip -1", "from 0 to"),
        ("sample choice 5 --keyed 1,0..3", "one stream"),
        (
            &format!("generate --keyed 1{}", ",1".repeat(64)),
            "64 parts",
        ),
    ] {
        assert_refused(&mut command(arguments), cause);
    }
}
