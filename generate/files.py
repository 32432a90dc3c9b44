"""Keeps generated files fresh."""

import sys
from collections.abc import Mapping

from .rows import ROOT


def refresh(files: Mapping[str, str]) -> int:
    """Writes the files that differ. With --check it only says so, by the exit status."""
    stale = [
        name
        for name, text in files.items()
        if not (ROOT / name).exists() or (ROOT / name).read_text(encoding="utf-8") != text
    ]
    for name in stale:
        print(f"{name} is out of date")
        if "--check" not in sys.argv:
            (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
            (ROOT / f"{name}.new").write_text(files[name], encoding="utf-8")
            (ROOT / f"{name}.new").replace(ROOT / name)
    return bool(stale) and "--check" in sys.argv
