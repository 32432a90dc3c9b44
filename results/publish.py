"""Rewrites the manual's tables, its chart and the log of battery runs from the result files.

With --check it only compares. A table stands between `<!-- NAME -->` and `<!-- end -->`. The
command `mxg` must be on PATH.
"""

import re
import subprocess
import sys
from pathlib import Path

from chart import chart
from tables import tables

RESULTS = Path(__file__).resolve().parent
ROOT = RESULTS.parent


def main() -> int:
    texts = tables() | {
        "report": subprocess.check_output(["mxg", "report", RESULTS], encoding="utf-8")
    }
    files = {ROOT / "docs/images/normals.svg": chart()}
    for page in ROOT / "README.md", *RESULTS.glob("**/README.md"), *(ROOT / "docs").glob("*.md"):
        files[page] = re.sub(
            r"<!-- (\w+) -->\n.*?<!-- end -->",
            lambda found: f"<!-- {found[1]} -->\n{texts[found[1]]}\n<!-- end -->",
            page.read_text("utf-8"),
            flags=re.S,
        )
    stale = [
        path for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text
    ]
    for path in stale:
        print(f"{path.relative_to(ROOT)} differs from the results")
        if "--check" not in sys.argv:
            path.with_suffix(".new").write_text(files[path], "utf-8")
            path.with_suffix(".new").replace(path)
    return bool(stale) and "--check" in sys.argv


if __name__ == "__main__":
    sys.exit(main())
