"""Writes the files that come from the models. With --check it compares them instead."""

import json
import sys

from generate.files import refresh

from . import catalogue_answers, generators, sample_answers, ziggurat


def _rows(cases: list[dict[str, object]]) -> str:
    return "[\n" + ",\n".join(map(json.dumps, cases)) + "\n]\n"


def _vectors(*names: str) -> str:
    return _rows([case for name in names for case in generators.known_answers(name)])


def main() -> int:
    files = {
        "mxg/src/sample/methods/ziggurat/normal.rs": ziggurat.source("normal"),
        "mxg/src/sample/methods/ziggurat/exponential.rs": ziggurat.source("exponential"),
        "mxg/tests/data/fitted-vectors.json": _vectors("mxg2281-me", "mxg19937-me"),
        "mxg/tests/data/successor-vectors.json": _vectors("mxg19937-me2"),
        "mxg/tests/data/tapped-vectors.json": _vectors(
            *(name for name in generators.DESIGNS if ":" in name)
        ),
        "mxg/tests/data/sample-vectors.json": _rows(sample_answers.known_answers()),
        "mxg-catalogue/tests/data/answers.tsv": catalogue_answers.known_answers(),
    }
    return refresh({f"crates/{name}": text for name, text in files.items()})


if __name__ == "__main__":
    sys.exit(main())
