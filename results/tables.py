"""The manual's tables of speed, by the names that mark their places."""

import statistics
from collections.abc import Callable, Iterable, Sequence

from speeds import MACHINES, NS, gain, groups

NATIVE = "loops at -O3 -march=native"
USUAL = ["uniform", "normal", "gamma(2.5)", "integers below 1000", "Poisson(10)"]
EACH = ["normal, each its own", "Poisson, each up to 20"]


def figure(value: float) -> str:
    """Two or three digits."""
    return f"{value:.{3 if value < 0.1 else 2 if value < 2 else 1 if value < 30 else 0}f}"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(row) + " |\n" for row in (head, *rows)]
    text = lines[0] + "|---" * len(head) + "|\n" + "".join(lines[1:])
    return text.replace("| <random>", "| `<random>`")


def times(works: dict[str, dict[str, float]], unit: float = 1, code: bool = False) -> str:
    """A row for each work, and a column for each who did any."""
    whos = list(dict.fromkeys(who for ns in works.values() for who in ns))
    rows = (
        [f"`{work}`" if code else work, *(figure(ns[w] / unit) if w in ns else "" for w in whos)]
        for work, ns in works.items()
    )
    return table(["", *whos], rows)


def turned(
    works: dict[str, dict[str, float]], convert: Callable[[float], float] = float
) -> dict[str, dict[str, float]]:
    whos = next(iter(works.values()))
    return {who: {work: convert(ns[who]) for work, ns in works.items()} for who in whos}


def named(group: str, peer: str, start: str = "") -> dict[str, dict[str, float]]:
    return {start + work: {"mxg": ns["mxg"], peer: ns["peer"]} for work, ns in NS[group].items()}


def raw(kind: str) -> dict[str, dict[str, float]]:
    return {work.split()[-1]: ns for work, ns in NS["raw"].items() if work.startswith(kind)}


def machines() -> str:
    parts: dict[str, list[str]] = {}
    for part, m in MACHINES.items():
        parts.setdefault(f"{m['processor']}, {m['cores']} cores. {m['software']}.", []).append(part)
    return "".join(
        f"- {'All parts' if len(parts) == 1 else ', '.join(names)}: {text}\n"
        for text, names in parts.items()
    )


def switch() -> str:
    def row(old: str, new: str, what: str, ratio: float) -> list[str]:
        return [old, f"`{new}`", f"{ratio:.{0 if ratio > 10 else 1}f} times, for {what}"]

    best_loop = min(gain(NATIVE, "Brownian", peer) for peer in ("<random>", "Boost", "Abseil"))
    normals = "20,000 normals"
    rows = [
        row(
            "[NumPy's `Generator`](docs/python.md)",
            "rng = mxg.rng(42)",
            normals,
            gain("fills", "normal", "NumPy"),
        ),
        row(
            "[NumPy's `RandomState`](docs/python.md#moving-from-the-mersenne-twister)",
            "mxg.RandomState(42)",
            "a million normals",
            gain("RandomState", "randn(10**6)"),
        ),
        row(
            "[Python's `random`](docs/python.md#moving-from-the-mersenne-twister)",
            "mxg.Random(42)",
            "one normal",
            gain("Random", "gauss(0, 1)"),
        ),
        row("[R](docs/r.md)", "library(mxg)", normals, gain("R", "rnorm(n)", "base R")),
        row(
            "[`<random>`, Boost or Abseil](docs/cpp.md)",
            "mxg::mxg19937_me2`, with `mxg::normal_distribution",
            "single normals, against the best of them",
            best_loop,
        ),
        row(
            "[GSL](docs/c.md#moving-from-the-mersenne-twister)",
            "gsl_rng_alloc(gsl_rng_mxg19937_me2)",
            "one uniform",
            gain("GSL", "gsl_rng_uniform"),
        ),
        row(
            "[Fortran's `random_number`](docs/fortran.md)",
            "call mxg_uniform(rng, x)",
            "20,000 uniforms",
            gain("Fortran", "an array of uniforms"),
        ),
        row(
            "[Rust's `rand`](docs/rust.md)",
            "Normal::STANDARD.fill(&mut rng, &mut x)",
            normals,
            gain("Rust", "normal", "rand_distr", "Rust"),
        ),
    ]
    return table(["if you use this today", "change to this", "and gain in speed"], rows) + (
        "\nThese [figures](docs/performance.md) are for one core of an "
        f"{MACHINES['fills']['short']}. "
        "Memory limits large arrays: for 10^7\nnormals the gain over NumPy is "
        f"{gain('programs', '10^7 normals', 'NumPy'):.1f} times.\n"
    )


def losses() -> str:
    """Every case in which a peer is more than 5% faster."""
    # For each job: its groups, our names in order of preference, and names that are no peers.
    jobs: dict[str, tuple[list[str], list[str], tuple[str, ...]]] = {
        "Python, arrays": (["fills", "programs"], ["mxg"], ("mxg",)),
        "Python, agents": (["each its own", "keyed", "numba"], ["mxg"], ("mxg",)),
        "Python, calls": ([*groups("size"), "other calls", "RandomState", "Random"], ["mxg"], ()),
        "R": (["R"], ["mxg"], ("mxg", "base R after")),
        "C++, loops and single values": (groups("loops") + groups("singles"), ["mxg"], ()),
        "C++, fixed parameters": (["C++"], ["one at a time"], ("fill",)),
        "GSL and Fortran": (["GSL", "Fortran"], ["mxg"], ()),
        "Rust": (["Rust"], ["Rust, one at a time", "Rust"], ("Rust",)),
        "Rust, beside version 0.2": (groups("released"), ["now"], ("now",)),
        "raw numbers": (["raw"], ["mxg19937-me2"], ("mxg", "memset")),
    }
    lost: dict[tuple[str, str], list[str]] = {}
    for job, (names, ours, others) in jobs.items():
        for group, work, ns in ((g, *item) for g in names for item in NS[g].items()):
            own = next(ns[who] for who in ours if who in ns)
            peers = (who for who in ns if not who.startswith(others))
            peer = min(peers, key=ns.__getitem__, default=None)
            if peer and ns[peer] < 0.95 * own and work != "numeric(n)":
                where = (
                    f" ({group.removeprefix('loops ').removeprefix('singles ')})"
                    if group.startswith(("size", "loops", "singles"))
                    else ""
                )
                key = job, {"peer": "what it replaces", "0.2": "mxg 0.2"}.get(peer, peer)
                lost.setdefault(key, []).append(f"`{work}`{where} {ns[peer] / own:.2f}")
    rows = ([*key, "; ".join(cases)] for key, cases in lost.items())
    return table(["job", "the faster peer", "our speed, as a part of theirs"], rows)


def spread(head: list[str], ratios: dict[str, dict[str, float]]) -> str:
    """For each group, how many cases it has, their geometric mean, and the worst."""
    rows = []
    for name, cases in ratios.items():
        worst = min(cases, key=cases.__getitem__)
        mean = figure(statistics.geometric_mean(cases.values()))
        rows.append([name, str(len(cases)), mean, f"{cases[worst]:.2f}, for `{worst}`"])
    return table([*head, "geometric mean", "least"], rows)


def some(group: str, works: list[str], *whos: str) -> dict[str, dict[str, float]]:
    return {
        work: {who: ns for who, ns in NS[group][work].items() if who in whos or not whos}
        for work in works
    }


def at_each_level(start: str) -> str:
    return "\n".join(f"At `{g.partition(' at ')[2]}`:\n\n{times(NS[g])}" for g in groups(start))


def tables() -> dict[str, str]:
    grid = {
        g.split()[1].replace("None", "a single value"): {work: gain(g, work) for work in NS[g]}
        for g in groups("size")
    }
    released = {
        g.split()[-1]: {work: gain(g, work, "0.2", "now") for work in NS[g]}
        for g in groups("released")
    }
    singles = {
        f"rng.{call}": NS["size None"][work]
        for call, work in [
            ("random()", "random(n)"),
            ("normal(0, 1)", "normal(0, 1, n)"),
            ("exponential(1)", "exponential(1, n)"),
            ("integers(1000)", "integers(1000, size=n)"),
        ]
    }
    calls = (
        singles | named("RandomState", "peer", "RandomState.") | named("Random", "peer", "Random.")
    )
    threads = {work: ns["mxg"] for work, ns in NS["threads"].items()} | NS["jumps"]["256 MiB"]
    return {
        "machine": machines(),
        "switch": switch(),
        "losses": losses(),
        "python": times(NS["fills"]),
        "programs": times(NS["programs"], 1e6),
        "calls": times(calls, code=True),
        "grid": spread(["size", "calls"], grid),
        "others": times(named("other calls", "NumPy"), 1e3, code=True),
        "each": times(NS["each its own"], code=True),
        "keyed": times(NS["keyed"], code=True),
        "numba": times(NS["numba"], code=True),
        "boost": at_each_level("singles"),
        "short_python": times(some("fills", USUAL + EACH, "mxg", "NumPy", "MKL", "randompack")),
        "short_r": times(some("R", [*NS["R"]][1:], "mxg", "base R", "dqrng"), code=True),
        "short_cpp": times(some(NATIVE, ["Ising", "Brownian", "Gillespie", "tau-leap near 5"])),
        "short_rust": times(some("Rust", USUAL)),
        "r": times(NS["R"], code=True),
        "loops": at_each_level("loops"),
        "cpp": times(NS["C++"]),
        "drop_ins": times(NS["GSL"] | NS["Fortran"]),
        "rust": times(NS["Rust"]),
        "released": spread(["back end", "fills"], released),
        "parallel": times(turned({"ns a value": threads})),
        "fills": times(turned(raw("fill,"), lambda ns: 8 / ns)),
        "singles": times(turned(raw("next_u64,"))),
        "jumps": times(turned({"µs": NS["jumps"]["jumps"]}), 1e3),
        "lab": times(NS["lab"], 1e6),
        "growth": times(NS["growth"], 1e6),
    }
