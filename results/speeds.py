"""The timings in `speed/`, which `measure` wrote."""

import json
from pathlib import Path

MACHINES: dict[str, dict[str, str]] = {}
"""For each part of `measure`, the machine that ran it."""
NS: dict[str, dict[str, dict[str, float]]] = {}
"""Nanoseconds, by group, by work, and by who did it."""

for _path in sorted((Path(__file__).resolve().parent / "speed").glob("*.ndjson")):
    MACHINES[_path.stem], *_records = map(json.loads, _path.read_text("utf-8").splitlines())
    for _record in _records:
        _works = NS.setdefault(_record["group"], {})
        _works.setdefault(_record["work"], {})[_record["who"]] = _record["ns"]


def groups(start: str) -> list[str]:
    return [group for group in NS if group.startswith(start)]


def gain(group: str, work: str, peer: str = "peer", ours: str = "mxg") -> float:
    """Our speed, as a multiple of the peer's."""
    return NS[group][work][peer] / NS[group][work][ours]
