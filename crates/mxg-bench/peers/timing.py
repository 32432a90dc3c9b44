"""What the Python benchmarks share. Each prints the best nanoseconds as lines of JSON."""

import json
import os
import re
import sys
import timeit
from typing import Any

Cases = list[tuple[str, str, timeit.Timer]]
"""Each has the work, who does it, and its code."""


def call(code: str, names: dict[str, Any]) -> timeit.Timer:
    return timeit.Timer(code, globals=names)


def measure(group: str, cases: Cases, rounds: int, values: int = 1) -> None:
    """The cases take turns, which evens out drift. Of those that share a name, the best counts.

    The program may be given a regular expression, which picks cases by "group: work". If a back
    end is forced, only mxg is timed.
    """
    cases = [case for case in cases if re.search("".join(sys.argv[1:]), f"{group}: {case[0]}")]
    if backend := os.getenv("MXG_BACKEND"):
        cases = [(work, f"mxg, on {backend}", run) for work, who, run in cases if who == "mxg"]
    # A turn lasts half a millisecond, or one call.
    repeats = [int(5e-4 / min(run.repeat(2, 1))) + 1 for *_, run in cases]
    best: dict[tuple[str, str], float] = {}
    for _ in range(rounds):
        for (work, who, run), number in zip(cases, repeats, strict=True):
            seconds = run.timeit(number) / number
            best[work, who] = min(best.get((work, who), seconds), seconds)
    for (work, who), seconds in best.items():
        ns = float(f"{1e9 * seconds / values:.4g}")
        print(json.dumps({"group": group, "work": work, "who": who, "ns": ns}), flush=True)
