"""The distributions of numbers, under NumPy's rules for `size`, `out` and broadcasting."""

import contextlib
import math
import zlib
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ._arrays import Array, checked_out, real_type
from ._filler import Drawing, checked, prepared, raw, varying
from ._native import CHUNK, ROWS, Elements, Sampler

ROW = {name: number for number, name in enumerate(ROWS)}


def _unshared(parameter: Array, out: Array) -> Array:
    """A parameter that writing to `out` does not change before it is read."""
    if not np.may_share_memory(parameter, out):
        return parameter
    layouts = [(x.ctypes.data, x.shape, x.strides) for x in (parameter, out)]
    return parameter if layouts[0] == layouts[1] else parameter.copy()


def _from_numpy(name: str, parameters: Sequence[Array], seed: int) -> Any:
    method = getattr(np.random.default_rng(seed), name)
    if name == "zipf":
        # NumPy 1.26 never returns for infinity. This gives 1 too, as later versions do.
        parameters = [np.minimum(parameters[0], 1000.0)]
    with np.errstate(all="ignore"):
        # NumPy's Weibull distribution has no scale.
        return method(*parameters[: 1 if name == "weibull" else None])


def _not_finite(name: str, parameters: Sequence[Array], elements: Elements, error: str) -> Array:
    """Marks the refused elements, if each has a NaN or an infinity that NumPy accepts."""
    indices, marks = elements.refusals(), np.zeros(np.broadcast(*parameters).shape, bool)
    refused = [np.broadcast_to(x, marks.shape).flat[indices] for x in parameters]
    is_finite = np.isfinite(refused).all(axis=0)
    if is_finite.any():
        index = indices[is_finite.argmax()]
        raise ValueError(elements.check(index, index + 1)[1])
    try:
        _from_numpy(name, refused, 0)
    except (AttributeError, ValueError):
        raise ValueError(error) from None
    marks.flat[indices] = True
    return marks


def draw(
    rng: Drawing,
    row: int,
    parameters: Sequence[Array],
    size: Any,
    dtype: Any,
    out: Any,
    is_open: bool = False,
    refuse: Callable[[str], str] | None = None,
) -> Any:
    """Values of a row. If `refuse` is given, it words the error for any refused element."""
    shape = np.broadcast(*parameters).shape
    if out is None:
        values = np.empty(shape if size is None else size, dtype)
    else:
        values = checked_out(out, dtype, size, any_order=not shape)
        parameters = [_unshared(parameter, out) for parameter in parameters]
    # Nothing is drawn before all parameters are checked.
    elements, count = Elements(row, parameters, shape, is_open), math.prod(shape)
    error = (elements.check(0, count) if count <= CHUNK else checked(elements, [(0, count)]))[1]
    if error and refuse:
        raise ValueError(refuse(error))
    marks = _not_finite(ROWS[row], parameters, elements, error) if error else None
    if not shape and marks is None:
        fixed = [x.astype(np.float64 if x.dtype.kind == "f" else np.int64) for x in parameters]
        prepared(rng, Sampler(row, fixed), values)
    else:
        target = values if values.flags.c_contiguous else values.T
        if shape != target.shape:
            elements = _spread(row, parameters, target.shape, is_open)
        if marks is not None:
            marks = np.broadcast_to(marks, target.shape)
            parameters = [np.broadcast_to(x, target.shape)[marks] for x in parameters]
        varying(rng, elements, target)
        if marks is not None:
            # Even an infinity can have a random sign, which the values that it replaces decide.
            target[marks] = _from_numpy(ROWS[row], parameters, zlib.crc32(target[marks].tobytes()))
    return values.item() if size is None and out is None and not shape else values


def _spread(
    row: int, parameters: Sequence[Array], size: tuple[int, ...], is_open: bool
) -> Elements:
    with contextlib.suppress(ValueError):
        return Elements(row, parameters, size, is_open)
    raise ValueError(
        f"Output size {size} is not compatible with broadcast dimensions "
        f"of inputs {np.broadcast(*parameters).shape}."
    )


def uniforms(rng: Drawing, size: Any, dtype: Any, out: Any) -> Any:
    """The generator's own floats."""
    dtype = real_type("random", dtype)
    if out is not None:
        return raw(rng, checked_out(out, dtype, size, any_order=True))
    values = raw(rng, np.empty(() if size is None else size, dtype))
    return values.item() if size is None else values
