"""Keyed streams, as docs/definition.md defines them."""

from typing import Any

from .samplers import WORD, mix

HALF = 2**32


def philox(key: int, counter: int) -> int:
    """Philox4x32-10. Word 0 of the key, the counter and the result is the lowest."""
    a, b, c, d = ((counter >> 32 * i) % HALF for i in range(4))
    for number in range(10):
        first, second = (
            (key + number * 0x9E3779B9) % HALF,
            (key // HALF + number * 0xBB67AE85) % HALF,
        )
        left, right = 0xD2511F53 * a, 0xCD9E8D57 * c
        a, b, c, d = right // HALF ^ b ^ first, right % HALF, left // HALF ^ d ^ second, left % HALF
    return a + b * HALF + c * HALF**2 + d * HALF**3


def word(part: int | str) -> int:
    if isinstance(part, int) and -(2**63) <= part < WORD:
        return part % WORD
    text = str(part).encode()
    x = mix(len(text), 1)
    for start in range(0, len(text), 8):
        x = mix(x ^ int.from_bytes(text[start : start + 8], "little"), 1)
    return x


def known_answer(address: list[dict[str, str]]) -> dict[str, Any]:
    words = [word(part["text"] if "text" in part else int(part["integer"])) for part in address]
    key, counter = 0, words[0] * WORD
    for x in words[1:]:
        block = philox(key, counter)
        key, counter = block % WORD, x * WORD + (block >> 65)

    def draw(i: int) -> str:
        return f"{philox(key, counter + 1 + i // 2) // WORD ** (i % 2) % WORD:016x}"

    return {
        "address": address,
        "words": [f"{x:016x}" for x in words],
        "key": f"{key:016x}",
        "counter": f"{counter:032x}",
        "draws_0_to_4": list(map(draw, range(5))),
        "draws_from_2^40+1": [draw(2**40 + 1), draw(2**40 + 2)],
        "draw_2^63-1": draw(2**63 - 1),
    }
