"""The rows of `mxg-catalogue`, as the command prints them."""

import json
import os
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Parameter:
    name: str
    about: str
    rule: str
    default: str | None
    type: str
    """Real or Integer."""
    rank: str
    """Number, Vector or Matrix."""

    def read(self, text: str) -> Any:
        kind = float if self.type == "Real" else int
        matrix = [[kind(number) for number in line.split(",")] for line in text.split(";")]
        return {"Number": matrix[0][0], "Vector": matrix[0], "Matrix": matrix}[self.rank]


@dataclass(frozen=True)
class Row:
    number: int
    name: str
    parameters: list[Parameter]
    joint_rules: list[list[str]]
    type: str
    """Real, Integer or Bool."""
    length: str | None
    draws: str
    most_draws: int | None
    is_index: bool
    is_numbers: bool
    summary: str
    formula: str
    support: list[str]
    cases: list[str]
    exact: str

    @property
    def names(self) -> list[str]:
        return [parameter.name for parameter in self.parameters]

    def arguments(self, case: str) -> list[Any]:
        return [p.read(text) for p, text in zip(self.parameters, case.split(), strict=True)]


@cache
def _catalogue() -> Any:
    """The variable MXG may name the command, which is otherwise built."""
    command = (
        [os.environ["MXG"]] if "MXG" in os.environ else ["cargo", "run", "-q", "--release", "--"]
    )
    return json.loads(subprocess.check_output([*command, "catalogue"], cwd=ROOT))


@cache
def rows() -> list[Row]:
    return [
        Row(number, **row | {"parameters": [Parameter(**p) for p in row["parameters"]]})
        for number, row in enumerate(_catalogue()["rows"])
    ]


def constants() -> dict[str, int]:
    """What a front end needs where it repeats a common path."""
    return dict(_catalogue()["constants"])
