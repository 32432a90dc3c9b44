//! `sample`. The tests in Python hold it to the known answers, and read its arrays with NumPy.

mod common;

use assert_cmd::assert::OutputAssertExt;
use common::*;

#[test]
fn text_reads_back_as_the_raw_values() {
    for arguments in ["gamma 0.002", "uniform -1e300 1e300", "normal -.5 1e-3"] {
        let arguments = format!("sample {arguments} --seed 1 -n 9000");
        let text = run(&arguments);
        let expected: Vec<u8> = text
            .lines()
            .flat_map(|line| line.parse::<f64>().unwrap().to_le_bytes())
            .collect();
        assert!(
            command(&format!("{arguments} --format raw"))
                .assert()
                .get_output()
                .stdout
                == expected
                && expected.len() == 72_000
        );
    }
}

#[test]
fn the_defaults_are_those_of_numpy() {
    for (short, long) in [
        ("uniform", "uniform 0 1 -g mxg19937-me2 -n 10"),
        ("uniform -2", "uniform -2 1"),
        ("NORMAL 3", "normal 3 1"),
        ("exponential", "exponential 1"),
        ("lognormal", "lognormal 0 1"),
        ("gamma 2.5", "gamma 2.5 1"),
        ("poisson", "poisson 1"),
        ("integers 1e3", "integers 0 1000"),
        ("binomial 10.0 .5", "binomial 10 0.5"),
        ("multinomial 5 1 2", "multinomial 5 1,2"),
        ("standard-t 3", "standard_t 3"),
    ] {
        assert_eq!(
            run(&format!("sample {short} --seed 1")),
            run(&format!("sample --seed 1 {long}"))
        );
    }
}

#[test]
fn a_saved_state_goes_on_with_the_next_value() {
    let folder = tempfile::tempdir().unwrap();
    let first = run_in(
        &folder,
        "sample beta 2 3 --seed 1 --stream 2 -g mxg521-32 -n 99 --save-state s",
    );
    let rest = run_in(&folder, "sample beta 2 3 --load-state s -n 9");
    assert_eq!(
        first + &rest,
        run("sample beta 2 3 --seed 1 --stream 2 -g mxg521-32 -n 108")
    );
}

#[test]
fn bad_parameters_are_named() {
    for (arguments, cause) in [
        ("normal 0 -1", "scale must be"),
        ("normal -inf", "loc must be"),
        ("normal 0 1 2", "normal [LOC=0] [SCALE=1]"),
        ("gamma", "gamma SHAPE"),
        ("gamma 2,5", "no comma"),
        ("poisson nan", "lam must be"),
        ("binomial 2.5 0.5", "n is 2.5"),
        ("binomial -1 0.5", "n is -1"),
        ("integers 5 5", "above low"),
        ("integers -1 2^64", "neither"),
        ("integers 1-6", "integers 1 7"),
        ("integers 1..6", "integers 1 7"),
        ("normal --from weights", "takes 0"),
        ("multivariate_normal 0,0 1,2;3", "has 1 numbers"),
        ("multivariate_normal 0,0 1,2;2,1", "semi-definite"),
        ("multivariate_normal 0,0 1,0.5;0,1", "symmetric"),
        ("dirichlet 1 -1", "dirichlet got -1.0 at index 1"),
        ("negative_binomial 1 1e-19", "below 2^63"),
        ("weighted_choice 1 0 -n 2", "only 1"),
        ("weighted 0 0", "weights must be"),
        ("choice 5 -n 6", "only 5"),
        ("permutation 5 -n 4", "choice 5"),
        ("permutation 2^62", "no memory"),
        ("normal --format raw --save-state s", "give -n"),
    ] {
        assert_refused(&mut command(&format!("sample {arguments} --seed 1")), cause);
    }
}

#[test]
fn files_read_as_people_save_them() {
    let folder = tempfile::tempdir().unwrap();
    let save = |bytes: &[u8]| std::fs::write(folder.path().join("m"), bytes).unwrap();
    let expected = run("sample multivariate_normal -1,2 2,0.5;0.5,1 --seed 1");
    assert!(expected.lines().all(|line| line.split(' ').count() == 2));
    let arguments = "sample multivariate_normal -1,2 --from m --seed 1";
    for text in [
        "2 0.5\n0.5 1",
        "\u{feff}# cov\r\n 2, 0.5 \r\n\r\n\"0.5\",1,\r\n",
        "2;0.5\r.5;1\r",
        "2;0,5\n0,5;1",
        "sep=;\nx;y\n2;0,5\n0,5;1,0",
        ",0,1\n0,2.0,0.5\n1,0.5,1.0\n",
        "\"\",\"V1\",\"V2\"\n\"1\",2,0.5\n\"2\",0.5,1\n",
        "\"V1\" \"V2\"\n\"1\" 2 0.5\n\"2\" 0.5 1\n",
        "     [,1] [,2]\n[1,]  2.0  0.5\n[2,]  0.5  1.0\n",
        "Covariance of returns,,\n,,\n,\"gold,\n# 1\",oil\ngold,2,0.5\noil,0.5,1\n",
        ",2,0.5\n,0.5,1\n",
        "  2.0D+00  5.0d-01\n  0.5000+000  1.0D0\n",
        "2\t\t5E-1\n0.5\t1 # end",
    ] {
        let utf16 = text
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>();
        for bytes in [text.as_bytes(), &utf16] {
            save(bytes);
            assert_eq!(run_in(&folder, arguments), expected, "{text}");
        }
    }
    for (text, cause) in [
        ("2 0.5\n\n0.5 x", "line 3"),
        ("2;0,5\n0.5;1", "decimal commas and also points"),
        ("2,0;0,1", "each row of the matrix"),
        ("NA 0.5\n0.5 1", "line 1"),
        ("2,,1", "line 1"),
        ("2,0\n#DIV/0!,1\n0,1", "line 2"),
        ("2,0,#N/A\n0,1", "line 1"),
        ("", "no number"),
    ] {
        save(text.as_bytes());
        assert_refused(command(arguments).current_dir(&folder), cause);
    }
    save(("0\n".repeat(299_999) + "1").as_bytes());
    assert_eq!(
        run_in(&folder, "sample weighted --from m -n 1 --seed 1"),
        "299999\n"
    );
}

#[test]
fn a_column_is_read_without_its_labels_or_gets_a_message() {
    let folder = tempfile::tempdir().unwrap();
    let reading = |text: &str| {
        std::fs::write(folder.path().join("w"), text).unwrap();
        command_in(&folder, "sample permuted --from w --seed 1 -n 1")
    };
    let typed = |numbers: &str| run(&format!("sample permuted {numbers} --seed 1 -n 1"));
    for text in [
        ",0\n0,3\n1,1200.25\n",
        "id,weight\n0,3\n1,1200.25\n",
        "weight\n3\n\"1,200.25\"\n",
        "\"x\"\n\"1\" 3\n\"2\" 1200.25\n",
        "\"\";\"x\"\n\"1\";3\n\"2\";1200,25\n",
        "sep=;\n3\n1.200,25\n",
        "Weights\n\ntown\tweight\nNew York\t3\nRome\t1200,25\n",
        "day,weight\n2026-01-01,3\n2026-01-02,1200.25\n",
        "a,b\n3,1200.25\n",
        "[1] 3\n[2] 1200.25\n",
    ] {
        assert_eq!(
            stdout(reading(text).assert().success().stderr("")),
            typed("3,1200.25"),
            "{text}"
        );
    }
    for (text, numbers, cause) in [
        ("3\n1,200.25\n", "3,1,200.25", "thousands"),
        ("3\n1,5\n", "3,1,5", "decimal commas"),
        ("0,3.5\n1,1\n", "0,3.5,1,1", "counts the rows"),
        ("0\n3.0\n1.0\n", "0,3,1", "numbers the columns"),
        ("Weights of 2026\n3\n1\n", "3,1", "heading"),
    ] {
        assert_eq!(assert_warned(&mut reading(text), cause), typed(numbers));
    }
    for (text, cause) in [
        ("weight\n3,5\n1,200.25\n", "more cells than the heading"),
        ("\"1,200\"\n3\n", "thousands"),
        ("a,b\n3,1\n5,2\n", "2 columns"),
        (",a,b\n0,3,1\n1,5,2\n", "2 columns"),
        (",0\n0,3\n1,\n", "no number"),
        ("O.5\n1\n", "line 1"),
        ("weight\nNA\n1\n", "line 2"),
    ] {
        assert_refused(&mut reading(text), cause);
    }
}

#[test]
fn the_help_lists_the_catalogue() {
    let help = run("sample --help");
    assert!(
        mxg_catalogue::ROWS
            .iter()
            .all(|row| help.contains(&format!("- {}:", row.name()))
                && help.contains(&row.draws().to_string()))
    );
}
