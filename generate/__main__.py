"""Writes the generated files. With --check it compares them instead."""

import sys

from . import c, cpp, fortran, manual, python, r
from .files import refresh
from .rows import constants, rows

sys.exit(
    refresh(
        {
            "bindings/c/include/mxg/catalogue.h": c.header(rows()),
            "bindings/c/include/mxg/constants.hpp": cpp.constants(constants()),
            "bindings/c/include/mxg/distributions.hpp": cpp.header(rows()),
            "bindings/python/python/mxg/_methods.py": python.methods(rows()),
            "bindings/python/python/mxg/_methods.pyi": python.stubs(rows()),
            "bindings/r/R/catalogue.R": r.catalogue(rows()),
            "bindings/r/man/mxg_sample.Rd": r.help_page(rows()),
            "docs/catalogue.md": manual.page(rows()),
            "bindings/c/fortran/mxg.f90": fortran.module(rows()),
        }
    )
)
