//! `battery` and `report`, with the real batteries where they are installed.
#![cfg(unix)]

mod common;

use assert_cmd::assert::OutputAssertExt;
use common::*;
use std::fs;
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

/// The JSON result, or `None` after saying that the battery is absent. `MXG_REQUIRE` names those
/// that must not be.
fn real(battery: &str, options: &str, status: i32) -> Option<serde_json::Value> {
    let output = command(&format!("battery {battery} {options} --json"))
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    let required = std::env::var("MXG_REQUIRE").is_ok_and(|names| names.contains(battery));
    if !required && (message.contains("cannot find") || message.contains("cannot load")) {
        // Unlike `eprintln!`, this is not captured.
        let notice = format!("SKIPPED: {battery} {options}: the battery is not installed\n");
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
        return None;
    }
    Some(json(&stdout(output.assert().code(status))))
}

#[test]
fn dieharder_passes_a_good_generator_and_fails_a_bad_one() {
    if let Some(result) = real("dieharder", "--tests 0,15,100 -j 3", 0) {
        assert_eq!(
            result["tests"][1]["attempts"][0]["statistics"]
                .as_array()
                .unwrap()
                .len(),
            2
        );
        assert_eq!(real("dieharder", "--tests 0,15,100 -j 1", 0), Some(result));
        assert_eq!(
            real(
                "dieharder",
                "--tests 0 -g xg96-32:1,16,16,16,16 --output plain",
                1
            )
            .unwrap()["verdict"],
            "fail"
        );
    }
}

#[test]
fn crush_finds_the_plain_output_linear() {
    for (output, status, verdict) in [("plain", 1, "fail"), ("weyl", 0, "pass")] {
        if let Some(result) = real(
            "crush",
            &format!("--tests 71 --part 1 --output {output}"),
            status,
        ) {
            assert_eq!(result["verdict"], verdict);
        }
    }
}

#[test]
fn practrand_finds_the_plain_output_linear() {
    for (output, status, verdict) in [("plain", 1, "fail"), ("weyl", 0, "pass")] {
        if let Some(result) = real(
            "practrand",
            &format!("-g mxg521-64 --length 64MiB --output {output}"),
            status,
        ) {
            assert_eq!(result["verdict"], verdict);
        }
    }
}

#[test]
fn a_missing_battery_says_what_to_install() {
    assert_refused(
        &mut command("battery crush --testu01 no/such.so"),
        "libtestu01-0-dev",
    );
    assert_refused(
        &mut command("battery practrand --practrand no/such"),
        "planet36/PractRand",
    );
    assert_refused(
        &mut command("battery dieharder --dieharder no/such"),
        "package dieharder",
    );
    assert_refused(&mut command("battery crush --tests 97"), "use 1..96");
    assert_refused(
        &mut command("battery practrand --length 3GiB"),
        "powers of two",
    );
}

/// Runs `battery` with a shell script in the place of the program.
fn mocked(folder: &Path, battery: &str, script: &str, options: &str) -> assert_cmd::assert::Assert {
    // The file is written by another process: one that this process had open could not be run yet.
    let text = format!("#!/bin/sh\n{script}\n");
    std::process::Command::new("sh")
        .args(["-c", "printf %s \"$0\" > mock", &text])
        .current_dir(folder)
        .assert()
        .success();
    fs::set_permissions(folder.join("mock"), fs::Permissions::from_mode(0o755)).unwrap();
    command_in(
        folder,
        &format!("battery {battery} --{battery} mock {options}"),
    )
    .assert()
}

#[test]
fn a_crashed_or_cut_short_battery_is_never_a_pass() {
    let folder = tempfile::tempdir().unwrap();
    let report = "echo 'length= 1 mebibyte (2^20 bytes), time= 1'; echo '  no anomalies in 9 test result(s)'";
    let result = "echo 'runs|0|1|1|0.5|PASSED'";
    for (battery, script, options, status) in [
        ("practrand", report, "--length 1MiB", 0),
        ("practrand", report, "--length 2MiB", 2),
        (
            "practrand",
            &format!("{report}; kill -9 $$"),
            "--length 1MiB",
            2,
        ),
        ("practrand", "true", "", 2),
        ("dieharder", result, "--tests 0", 0),
        ("dieharder", result, "--tests 15", 2),
        ("dieharder", &format!("{result}; exit 3"), "--tests 0", 2),
    ] {
        let text = stdout(mocked(folder.path(), battery, script, options).code(status));
        assert_eq!(text.contains("PASS"), status == 0, "{text}");
    }
}

#[test]
fn a_suspect_test_is_repeated_on_new_streams_and_resumes() {
    let folder = tempfile::tempdir().unwrap();
    let script =
        "od -An -N8 -tx8 | grep '[0-9a-f]' >> inputs; n=$(grep -c . inputs); [ $n -eq 3 ] && exit 1
        p=0.$n; [ $n -eq 1 ] && p=0.0002; echo \"t<b>|0|1|1|$p|x\"";
    let battery = || {
        mocked(
            folder.path(),
            "dieharder",
            script,
            "--tests 0 --checkpoint c.jsonl",
        )
    };
    battery().code(2);
    assert!(stdout(battery().success()).contains("p = 2.0e-4, 0.200, 0.400, 0.500"));
    let inputs = fs::read_to_string(folder.path().join("inputs")).unwrap();
    let inputs: Vec<&str> = inputs.lines().collect();
    assert!(
        inputs[2] == inputs[3]
            && inputs
                .iter()
                .collect::<std::collections::HashSet<_>>()
                .len()
                == 4
    );
    assert!(
        run_in(&folder, "report .")
            .contains("| 1 of 27 tests | incomplete | test 0, t\\<b\\> 0: p = ")
    );
    assert_refused(
        &mut command_in(
            &folder,
            "battery dieharder --dieharder mock --seed 2 --checkpoint c.jsonl",
        ),
        "another battery",
    );
}

#[test]
fn only_many_generators_share_a_row() {
    let folder = tempfile::tempdir().unwrap();
    let report_with = |bits: &[u32]| {
        for (p, part) in bits.iter().flat_map(|p| [(p, 0), (p, 1)]) {
            let header = serde_json::json!({"format": "mxg-battery", "version": 1, "run": {
                "battery": "smallcrush", "generator": format!("mxg{p}-64"), "output": "weyl",
                "seeding": "seedseq", "seed": "1", "view": {"part": part},
            }});
            let records = (1..=10).map(|test| {
                serde_json::json!({
                    "test": test, "attempt": 0, "tool": "mock", "mxg": "0.1.0",
                    "statistics": [{"name": "mock", "p": 0.5}],
                })
            });
            let lines = [header].into_iter().chain(records);
            let text: String = lines.map(|line| line.to_string() + "\n").collect();
            fs::write(folder.path().join(format!("{p}-{part}.jsonl")), text).unwrap();
        }
        run_in(&folder, "report .")
    };
    let few = report_with(&[521, 607, 1279]);
    assert!(few.contains("| mxg607-64 | part 1 | 1 | 10 tests | pass |"));
    let many = report_with(&[2203, 2281, 3217]);
    assert!(many.contains("| 6 generators | 12 parts in all | 1 | 10 tests | pass |"));
}

/// The file was written by version 1 of the format, and must never change.
#[test]
fn a_version_1_checkpoint_opens() {
    assert!(
        run("report tests/data/battery-v1.jsonl").contains(
            "| Crush | mxg19937-64 | part 1, plain output | 1 | 2 of 96 tests | **fail** |"
        )
    );
}

#[test]
fn practrand_fails_on_suspicion_under_changing_names() {
    let folder = tempfile::tempdir().unwrap();
    let script = "echo >> runs; echo 'length= 1 mebibyte (2^20 bytes), time= 1'
        echo \"  BCFN($(wc -l < runs | tr -d ' '))  R= +14.2  p =  3.1e-7   VERY SUSPICIOUS\"; echo '  ...and 9 test result(s) without anomalies'";
    mocked(folder.path(), "practrand", script, "--length 1MiB").code(1);
}

#[test]
fn dieharder_may_lean_towards_one() {
    let folder = tempfile::tempdir().unwrap();
    for (p, status) in [
        ("0.99997", 0),
        ("0.9999990", 1),
        ("1.00000000", 1),
        ("0.0004", 1),
    ] {
        mocked(
            folder.path(),
            "dieharder",
            &format!("echo 't|0|1|1|{p}|x'"),
            "--tests 0",
        )
        .code(status);
    }
}

#[test]
fn a_tuple_size_does_not_depend_on_what_the_last_one_read() {
    let starts = ["0", "999999"].map(|more| {
        let folder = tempfile::tempdir().unwrap();
        let script =
            format!("od -An -N8 -tx8 | grep '[0-9a-f]' >> inputs; head -c {more} > /dev/null; echo 't|0|1|1|0.5|x'");
        mocked(folder.path(), "dieharder", &script, "--tests 201").success();
        fs::read_to_string(folder.path().join("inputs")).unwrap()
    });
    assert_eq!(starts[0], starts[1]);
    assert_eq!(
        starts[0]
            .lines()
            .collect::<std::collections::HashSet<_>>()
            .len(),
        4
    );
}

#[test]
fn a_checkpoint_with_a_nan_reopens() {
    let folder = tempfile::tempdir().unwrap();
    for script in ["echo 't|0|1|1|-nan|x'", "exit 1"] {
        assert!(
            stdout(
                mocked(
                    folder.path(),
                    "dieharder",
                    script,
                    "--tests 0 --checkpoint c.jsonl"
                )
                .code(1)
            )
            .contains("p = NaN")
        );
    }
    assert!(run_in(&folder, "report c.jsonl").contains("**fail**"));
}

#[test]
fn smokerand_is_read_to_the_end_of_its_report() {
    let folder = tempfile::tempdir().unwrap();
    let report = |row: &str, end: &str| {
        format!(
            "[ \"$*\" = 'default stdin64' ] || exit 3; echo 'SmokeRand version: 0.49-gcc'; echo '  1 freq  0.9  0.283 Ok  0'; echo '  2 gap  9  {row}  0'; {end}"
        )
    };
    let counts = "echo 'Passed: 1'; echo 'Failed: 1'";
    for (row, end, status, shown) in [
        ("0.5 Ok", counts, 0, "PASS"),
        ("0 FAIL", &format!("{counts}; exit 1"), 1, "gap: p = 0"),
        ("1 - 2.00e-04 SUSPICIOUS", counts, 1, "1-2.0e-4, 1-2.0e-4"),
        ("NAN Ok", counts, 1, "NaN"),
        ("0.5 Ok", "exit 1", 2, "INCOMPLETE"),
        ("0.5 Ok", "echo 'Passed: 3'", 2, "INCOMPLETE"),
    ] {
        assert!(
            stdout(mocked(folder.path(), "smokerand", &report(row, end), "").code(status))
                .contains(shown),
            "{row}"
        );
    }
    let starved = mocked(
        folder.path(),
        "smokerand",
        "echo 'not enough memory' >&2; exit 1",
        "",
    )
    .code(2);
    let output = starved.get_output();
    assert!(
        String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat())
            .contains("not enough memory")
    );
    assert_refused(
        &mut command("battery smokerand --smokerand no/such"),
        "alvoskov/SmokeRand",
    );
}

#[test]
fn the_linear_battery_finds_the_flaws_that_we_know() {
    let rank = |options: &str, status| {
        stdout(
            command(&format!("battery linear {options}"))
                .assert()
                .code(status),
        )
    };
    assert!(rank("-g mxg2281-me --tests 1", 1).contains("short of full: p = 0\n"));
    assert!(rank("-g mxg19937-me2 --tests 1,2,4", 0).contains("stride 1024"));
    // Bits 0, 29 and 58, or the three above those, which are linear too. The test is told neither.
    let found = rank("-g mxg2281-me --size 5120 --tests 3", 1);
    assert!(found.contains("mask 0x400000020000001:") || found.contains("mask 0x800000040000002:"));
    let clean = rank("-g mxg19937-me2 --size 5120 --tests 3", 0);
    assert!(clean.contains("sums of bits") && clean.contains("short sums"));
    assert!(rank("-g mxg2281-me --tests 4", 1).contains("stride 1024: complexity 35050 "));
    assert!(rank("-g mxg521-32 --tests 2", 1).contains("complexity 66058 of 262144 for mask 0x1:"));
    assert!(
        rank(
            "-g mxg521-64 --output plain --part 1 --reverse --size 320 --tests 3",
            1
        )
        .contains("complexity 521 ")
    );
    assert_refused(&mut command("battery linear --size 1000"), "multiple of 64");
    assert_refused(&mut command("battery linear --size 2^18"), "131072");
    assert_refused(
        &mut command("battery crush --size 1024"),
        "leave out --size",
    );
}

#[test]
fn runs_gather_in_one_file_and_own_generators_are_counted_once() {
    let folder = tempfile::tempdir().unwrap();
    let gather = |m: u32, options: &str| {
        run_in(
            &folder,
            &format!(
                "battery linear --size 256 -g mxg19937-64:{m},35,29,28,35 --checkpoint all.jsonl --gather {options}"
            ),
        )
    };
    gather(2, "--part 0 --tests 1");
    for part in ["--part 1", "--part 0"] {
        (2..5).for_each(|m| _ = gather(m, part));
    }
    let few = run_in(&folder, "report all.jsonl");
    assert!(
        few.matches("| size 256 | pass |").count() == 6 && !few.contains("generators"),
        "{few}"
    );
    for part in ["--part 1", "--part 0"] {
        (2..8).for_each(|m| _ = gather(m, part));
    }
    assert!(run_in(&folder, "report all.jsonl").contains("| 6 generators | 12 parts in all |"));
}

#[test]
fn the_parts_of_a_run_are_read_as_one() {
    let folder = tempfile::tempdir().unwrap();
    let battery = "battery linear --size 256 -g mxg19937-me2 --checkpoint";
    let path = |name: &str| folder.path().join(name);
    for part in ["a --tests 1,2", "b --tests 3,4", "again --tests 2"] {
        run_in(&folder, &format!("{battery} {part}"));
    }
    let whole = run_in(&folder, "report a b");
    assert!(whole.contains("| size 256 | pass |") && !whole.contains("incomplete"));
    assert_eq!(
        run_in(&folder, "report a again")
            .matches("incomplete")
            .count(),
        2
    );

    // The marks show that no test is run again.
    let joined = ["a", "b"].map(|name| fs::read_to_string(path(name)).unwrap());
    fs::write(path("c"), joined.concat().replace("built in", "kept")).unwrap();
    run_in(&folder, &format!("{battery} c"));
    let resumed = fs::read_to_string(path("c")).unwrap();
    assert_eq!(resumed.matches("kept").count(), 4);
    assert_eq!(resumed.lines().count(), 5);
}
