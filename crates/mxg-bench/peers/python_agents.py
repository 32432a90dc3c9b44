"""Calls in which each element has its own parameters, or its own keyed stream."""

from collections.abc import Callable
from typing import Any

import jax
import numpy as np
from timing import Cases, call, measure

import mxg

N = 20_000
U, V = np.random.default_rng(2).random((2, N))
NAMES: dict[str, Any] = {
    "mxg": mxg,
    "n": N,
    "loc": 9 * U,
    "scale": 1 + V,
    "p": 0.05 + 0.9 * U,
    "low": U,
    "high": 2 + V,
    "bounds": (1 + 999 * V).astype(int),
    "below_tenth": U / 10,
    "up_to_20": 20 * U,
    "floats": (1 + V).astype("f4"),
    "strided": np.repeat(1 + V, 2)[::2],
    "ids": np.random.default_rng(3).choice(10**9, N, replace=False),
}
# Each call of ours has the code beside it, on our own generator or else on NumPy's.
OWN = {
    "normal(loc, scale)": "loc + scale * r.normal(size=n)",
    "exponential(scale)": "scale * r.exponential(size=n)",
    "gamma(2.5, scale)": "scale * r.gamma(2.5, size=n)",
    "bernoulli(p)": "r.random(n) < p",
    "laplace(loc, scale)": "loc + scale * r.laplace(size=n)",
    "normal(loc, 2)": "loc + r.normal(0, 2, n)",
    "normal(loc, floats)": "loc + floats * r.normal(size=n)",
    "normal(bounds, scale)": "bounds + scale * r.normal(size=n)",
    "normal(loc, strided)": "loc + strided * r.normal(size=n)",
}
NUMPY = [
    "uniform(low, high)",
    "integers(bounds)",
    "poisson(below_tenth)",
    "poisson(up_to_20)",
    "binomial(1, p)",
    "binomial(bounds, below_tenth)",
    "negative_binomial(5, p)",
]
JAX: dict[str, Callable[[Any, Any], Any]] = {
    "random()": lambda key, _: jax.random.uniform(key),
    "normal()": lambda key, _: jax.random.normal(key),
    "gamma(2.5)": lambda key, _: jax.random.gamma(key, 2.5),
    "poisson(up_to_20)": jax.random.poisson,
}


def folded(draw: Callable[[Any, Any], Any]) -> Callable[[], Any]:
    def one(key: Any, identity: Any, mean: Any) -> Any:
        return draw(jax.random.fold_in(key, identity), mean)

    compiled = jax.jit(jax.vmap(one, (None, 0, 0)))
    given = jax.random.key(42), *map(jax.numpy.asarray, (NAMES["ids"], NAMES["up_to_20"]))
    return lambda: compiled(*given).block_until_ready()


def main() -> None:
    jax.config.update("jax_enable_x64", True)
    ours, theirs = NAMES | {"r": mxg.rng(1)}, NAMES | {"r": np.random.default_rng(1)}
    cases: Cases = []
    for work in *OWN, *NUMPY:
        peer = (
            ("our plain fill", call(OWN[work], ours))
            if work in OWN
            else ("NumPy", call(f"r.{work}", theirs))
        )
        cases += [(work, "mxg", call(f"r.{work}", ours)), (work, *peer)]
    measure("each its own", cases, 40, N)

    cases = []
    for work, draw in JAX.items():
        cases += [
            (work, "mxg", call(f"mxg.keyed(42, 'kick', 7, ids).{work}", NAMES)),
            (work, "mxg, the ids earlier", call(f"mxg.keyed(42, 'kick', ids, 7).{work}", NAMES)),
            (work, "JAX", call("draw()", {"draw": folded(draw)})),
        ]
    measure("keyed", cases, 20, N)
    for power in 6, 7:
        names = NAMES | {"ids": np.arange(10**power) * 7}
        timer = call("mxg.keyed(42, ids).normal()", names)
        measure("keyed", [(f"normal(), of 10^{power} ids", "mxg", timer)], 5, 10**power)


if __name__ == "__main__":
    main()
