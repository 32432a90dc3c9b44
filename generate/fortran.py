"""The module `mxg`, with a generic subroutine for each distribution."""

from .rows import Parameter, Row
from .text import NOTICE, listed, wrapped

KINDS = {
    "Real": {"real64": "real(real64)", "real32": "real(real32)"},
    "Integer": {"int64": "integer(int64)", "int32": "integer(int32)"},
    "Bool": {"logical": "logical"},
}
INDICES = ("weighted", "categorical")
"""Their values count from 1 here."""


def _name(p: Parameter) -> str:
    return "items" if p.name == "x" else p.name


def _declaration(p: Parameter) -> str:
    # A mean is one vector here.
    shape = (
        "" if p.rank == "Number" else "(:)" if p.rank == "Vector" or p.name == "mean" else "(:, :)"
    )
    return f"    class(*), intent(in){', optional' if p.default else ''} :: {_name(p)}{shape}\n"


def _given(p: Parameter) -> str:
    if p.rank != "Number":
        return f"call request%add_array({_name(p)}, {_name(p)}_copy)"
    default = (p.default or "").replace("inf", "infinity()").replace(".0", ".0_real64")
    default = default.replace(".5", ".5_real64")
    return f"call request%add({_name(p)}{', ' + default if default else ''})"


def _specific(row: Row, kind: str, declared: str) -> str:
    name, formals = (
        f"{row.name}_{kind}",
        ["rng", "x", *map(_name, row.parameters), "stat", "errmsg"],
    )
    return (
        listed(f"  subroutine {name}(", formals, ")", " &", 100)
        + "    type(mxg_rng), intent(inout) :: rng\n"
        f"    {declared}, intent(inout), contiguous, target :: x(..)\n"
        + "".join(map(_declaration, row.parameters))
        + "    integer, intent(out), optional :: stat\n"
        "    character(*), intent(inout), optional :: errmsg\n"
        + "".join(
            f"    type(mxg_numbers), target :: {_name(p)}_copy\n"
            for p in row.parameters
            if p.rank != "Number"
        )
        + "    type(mxg_request), target :: request\n\n"
        + ("    request%origin = 1\n" if row.name in INDICES else "")
        + "".join(f"    {_given(p)}\n" for p in row.parameters)
        + f"    call request%fill_{kind}(rng, {row.number}, x, stat, errmsg)\n"
        f"  end subroutine {name}\n"
    )


def _interface(row: Row) -> str:
    specifics = ", ".join(f"{row.name}_{kind}" for kind in KINDS[row.type])
    return (
        wrapped(
            row.summary.replace("from 0", "from 1") if row.name in INDICES else row.summary, "  !> "
        )
        + f"  public :: mxg_{row.name}\n  interface mxg_{row.name}\n"
        f"    module procedure {specifics}\n  end interface\n"
    )


def module(rows: list[Row]) -> str:
    interfaces = "\n".join(map(_interface, rows))
    bodies = "\n".join(_specific(row, *kind) for row in rows for kind in KINDS[row.type].items())
    return f"""\
! mxg for Fortran. Compile mxg_core.f90 first. Not for cryptography.
! {NOTICE}
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each subroutine fills x, a scalar or an array of any rank. A parameter may be a real or an
! integer, of 32 or 64 bits. The components of a vector lie along the first dimension of x.
module mxg
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use mxg_core, only: mxg_rng, mxg_request, mxg_numbers, infinity
  implicit none(type, external)
  private
  public :: mxg_rng

{interfaces}
contains

{bodies}
end module mxg
"""
