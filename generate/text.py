"""Helpers for the layout of generated source."""

import textwrap

NOTICE = "Written by `python -m generate` from the catalogue. Do not edit it."


def wrapped(text: str, prefix: str, width: int = 100) -> str:
    """A paragraph, with the prefix before each line."""
    lines = textwrap.wrap(text, width - len(prefix), break_on_hyphens=False)
    return "".join(f"{prefix}{line}\n" for line in lines)


def listed(start: str, items: list[str], end: str, more: str = "", width: int = 120) -> str:
    """A list in brackets, whose further lines stand below its first item. `more` ends a line."""
    lines = [start]
    for i, item in enumerate(items):
        item += ", " if i + 1 < len(items) else ""
        if i and len(lines[-1] + item + end + more) > width:
            lines[-1] = lines[-1].rstrip() + more
            lines.append(" " * min(len(start), 48))
        lines[-1] += item
    return "\n".join(lines) + end + "\n"
