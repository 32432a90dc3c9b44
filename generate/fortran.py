"""The module `mxg`, with a generic subroutine for each distribution.

Each needs many specific procedures, because gfortran loses the strides of a `class(*)` array, and a
generic cannot tell an argument of assumed rank from a scalar.
"""

from collections.abc import Iterator
from itertools import product

from .rows import Parameter, Row
from .text import NOTICE, listed, wrapped

TYPES = {
    "real64": "real(real64)",
    "real32": "real(real32)",
    "int64": "integer(int64)",
    "int32": "integer(int32)",
    "logical": "logical",
}
"""In the order of the library's codes. A logical of 32 bits has the code after the last."""
KINDS = {"Real": ["real64", "real32"], "Integer": ["int64", "int32"], "Bool": ["logical"]}
NUMBERS = KINDS["Real"] + KINDS["Integer"]
RANKS = range(1, 5)
STATUS = [
    "integer, intent(out), optional :: stat",
    "character(*), intent(inout), optional :: errmsg",
]

Way = tuple[list[str], list[str]]
"""A parameter's declarations, and the statements that take it. `{}` stands for its place."""


def _code(kind: str) -> str:
    code = list(TYPES).index(kind)
    return (
        f"merge({code + 1}_c_int, {code}_c_int, storage_size(x) == 32)"
        if kind == "logical"
        else f"{code}_c_int"
    )


def _name(p: Parameter) -> str:
    return "items" if p.name == "x" else p.name


def _number(p: Parameter, declared: str, shape: str, taker: str) -> Way:
    default = (
        (p.default or "").replace("inf", "infinity()")
        if "inf" in (p.default or "")
        else f"{p.default}_real64"
    )
    optional = p.default and not shape.startswith("(:")
    return (
        [f"{declared}{', optional' if optional else ''} :: {p.name}{shape}"],
        [f"call {taker}({{}}, {p.name}{', ' + default if optional else ''})"],
    )


def _scalar(p: Parameter) -> Way:
    return _number(p, "class(*), intent(in)", "", "take_number")


def _array(p: Parameter, shape: str) -> Way:
    return _number(p, "type(*), intent(in), target", f"({shape})", "take_array")


def _list(p: Parameter, kind: str) -> Way:
    # A mean is one vector here. gfortran 12 misreads an associate name if the dummy is contiguous.
    name, shape = _name(p), ":" if p.rank == "Vector" or p.name == "mean" else ":, :"
    return (
        [
            f"{TYPES[kind]}, intent(in) :: {name}({shape})",
            f"{TYPES[kind]}, allocatable, target :: {name}_copy({shape})",
        ],
        [
            f"allocate ({name}_copy, source={name})",
            f"call take_list({{}}, {name}_copy, {_code(kind)}, shape({name}, int64))",
        ],
    )


def _forms(row: Row) -> Iterator[tuple[str, list[Way]]]:
    """The kind of x, which is empty for any type, and the way of each parameter."""
    parameters = row.parameters
    choices = [
        [_scalar(p)] if p.rank == "Number" else [_list(p, k) for k in NUMBERS] for p in parameters
    ]
    for kind, ways in product(KINDS[row.type], product(*choices)):
        yield kind, list(ways)
    for i, rank in product(range(len(parameters) if row.is_numbers else 0), RANKS):
        first = _array(parameters[i], ", ".join(":" * rank))
        yield (
            "",
            [*map(_scalar, parameters[:i]), first, *(_array(p, "..") for p in parameters[i + 1 :])],
        )


def _procedure(name: str, formals: list[str], declarations: list[str], body: list[str]) -> str:
    lines = ["class(mxg_source), intent(inout) :: rng", *declarations, *body]
    return (
        listed(
            f"  pure recursive subroutine {name}(",
            ["rng", *formals, "stat", "errmsg"],
            ")",
            " &",
            120,
        )
        + "".join(f"    {line}\n" for line in lines)
        + f"  end subroutine {name}\n"
    )


def _specific(row: Row, name: str, kind: str, ways: list[Way]) -> str:
    return _procedure(
        name,
        ["x", *map(_name, row.parameters)],
        [
            f"{TYPES.get(kind, 'type(*)')}, intent(inout), target :: x(..)",
            *(line for lines, _ in ways for line in lines),
            *STATUS,
            f"type(mxg_array) :: given({len(ways)})",
        ],
        [
            *(line.format(f"given({i})") for i, (_, lines) in enumerate(ways, 1) for line in lines),
            f"call fill{kind and '_' + kind}(rng, {row.number}, x, given, stat, errmsg)",
        ],
    )


def _fill(kind: str) -> str:
    """Under a compiler whose descriptors the library cannot read, x goes by way of a copy."""
    copies = (f"rank ({rank})\n      x = reshape(values, shape(x, int64))" for rank in range(1, 16))
    return _procedure(
        f"fill_{kind}",
        ["which", "x", "given"],
        [
            "integer, intent(in) :: which",
            f"{TYPES[kind]}, intent(inout), target :: x(..)",
            "type(mxg_array), intent(in), contiguous :: given(:)",
            *STATUS,
            f"{TYPES[kind]}, allocatable, target :: values(:)",
        ],
        [
            "if (reads_descriptors) then",
            "  call fill(rng, which, x, given, stat, errmsg)",
            "  return",
            "end if",
            "allocate (values(size(x, kind=int64) + 1))",
            "call fill_at(rng, which, c_loc(values), &",
            f"             {_code(kind)}, shape(x, int64), given, stat, errmsg)",
            "if (present(stat)) then",
            "  if (stat /= 0) return",
            "end if",
            "select rank (x)",
            "rank (0)\n      x = values(1)",
            *copies,
            "end select",
        ],
    )


def _orders() -> Iterator[tuple[str, str, dict[str, str]]]:
    def order(name: str, kind: str, start: bool) -> str:
        return _procedure(
            f"{name}_{kind}",
            ["x"],
            [
                f"{TYPES[kind]}, intent(inout) :: x(:)",
                *STATUS,
                "type(mxg_array) :: none(0)",
                f"{TYPES[kind]}, allocatable, target :: items(:)",
                *[f"{TYPES[kind]} :: i"] * start,
            ],
            [
                "allocate (items(size(x, kind=int64) + 1))",
                *(
                    [f"do i = 1, size(x, kind={kind})", "  items(i) = i", "end do"]
                    if start
                    else ["items(:size(x, kind=int64)) = x"]
                ),
                f"call fill_at(rng, shuffling, c_loc(items), {_code(kind)}, shape(x, int64), &",
                "             none, stat, errmsg)",
                "x = items(:size(x, kind=int64))",
            ],
        )

    for name, about, kinds in (
        ("shuffle", "Puts the elements of x in a random order.", NUMBERS),
        ("permutation", "The integers from 1 to size(x), in a random order.", KINDS["Integer"]),
    ):
        yield name, about, {f"{name}_{k}": order(name, k, name == "permutation") for k in kinds}


def _generics(rows: list[Row]) -> Iterator[tuple[str, str, dict[str, str]]]:
    """Each has its name, its summary, and its specific procedures by name."""
    for row in rows:
        forms = {f"{row.name}_{i}": form for i, form in enumerate(_forms(row), 1)}
        about = row.summary.replace("from 0", "from 1") if row.is_index else row.summary
        yield row.name, about, {name: _specific(row, name, *form) for name, form in forms.items()}
    yield from _orders()


def module(rows: list[Row]) -> str:
    generics = list(_generics(rows))
    interfaces = "\n".join(
        wrapped(about, "  !> ")
        + f"  public :: mxg_{name}\n  interface mxg_{name}\n"
        + listed("    module procedure ", list(specifics), "", " &", 120)
        + "  end interface\n"
        for name, about, specifics in generics
    )
    specifics = [text for *_, texts in generics for text in texts.values()]
    bodies = "\n".join([*map(_fill, TYPES), *specifics])
    return f"""\
! mxg for Fortran. Compile mxg_core.f90 first. Not for cryptography.
! {NOTICE}
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each subroutine fills x, a scalar or an array of any rank, from a generator or from keyed streams.
! A parameter may be a real or an integer, of 32 or 64 bits, and a scalar or an array with the shape
! of x. The components of a vector lie along the first dimension of x.
module mxg
  use, intrinsic :: iso_c_binding, only: c_int, c_loc
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use mxg_core, only: fill, fill_at, infinity, mxg_array, mxg_keyed, mxg_keyed_array, mxg_rng, &
                      mxg_source, reads_descriptors, shuffling, take_array, take_list, take_number
  implicit none(type, external)
  private
  public :: mxg_keyed, mxg_keyed_array, mxg_rng, mxg_source

{interfaces}
contains

{bodies}
end module mxg
"""
