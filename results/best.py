"""Reads lines of timings, and prints the least for each case, in the order of their first lines."""

import json
import sys


def main() -> None:
    best: dict[tuple[str, str, str], float] = {}
    for timing in map(json.loads, sys.stdin):
        case = timing["group"], timing["work"], timing["who"]
        best[case] = min(best.get(case, timing["ns"]), timing["ns"])
    for (group, work, who), ns in best.items():
        print(json.dumps({"group": group, "work": work, "who": who, "ns": ns}, ensure_ascii=False))


if __name__ == "__main__":
    main()
