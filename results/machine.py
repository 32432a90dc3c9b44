"""Prints the first line of a file in speed/: what was measured, and on what. It needs Linux."""

import json
import os
import platform
import subprocess
from importlib.metadata import version
from pathlib import Path

# Virtual machines often call them all "AMD EPYC".
ZEN = {
    ("23", False): "Zen 1 or 2",
    ("25", False): "Zen 3",
    ("25", True): "Zen 4",
    ("26", True): "Zen 5",
}


def main() -> None:
    lines = (line.partition(":") for line in Path("/proc/cpuinfo").read_text().splitlines())
    cpu = {key.strip(): value.strip() for key, _, value in lines}
    is_wide = "avx512bw" in cpu["flags"]
    zen = ZEN.get((cpu["cpu family"], is_wide)) if "AMD" in cpu["vendor_id"] else None
    notes = [zen, "AVX-512" if is_wide else "no AVX-512"]
    r = subprocess.check_output(["Rscript", "-e", "cat(format(getRversion()))"], text=True)
    rust = subprocess.check_output(["rustc", "-V"], text=True).split()[1]
    compiler = subprocess.check_output(["c++", "-dumpfullversion"], text=True).strip()
    packages = [
        f"{name} {version(name)}" for name in ("NumPy", "SciPy", "mkl_random", "randompack")
    ]
    description = {
        "processor": f"{cpu['model name']} ({', '.join(filter(None, notes))})",
        "short": f"AMD {zen}" if zen else cpu["model name"],
        "cores": os.cpu_count(),
        "software": ", ".join(
            [
                f"Rust {rust}",
                f"GCC {compiler}",
                f"R {r}",
                f"Python {platform.python_version()}",
                *packages,
            ]
        ),
    }
    print(json.dumps(description))


if __name__ == "__main__":
    main()
