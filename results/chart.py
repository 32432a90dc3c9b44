"""The README's chart."""

from html import escape

from speeds import MACHINES, NS


def chart() -> str:
    python = NS["fills"]["normal"]
    times = {f"{who}, from Python": ns for who, ns in python.items() if who != "NumPy"} | {
        "NumPy": python["NumPy"],
        "rand_distr, in Rust": NS["Rust"]["normal"]["rand_distr"],
        "<random>, in C++": NS["C++"]["normal"]["<random>"],
        "base R": NS["R"]["rnorm(n)"]["base R"],
    }
    rates = sorted(((1e3 / ns, name) for name, ns in times.items()), reverse=True)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="640" height="{40 + 24 * len(rates)}" '
        'font-family="sans-serif" font-size="14">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="10" y="20">Millions of normal values a second, in arrays of 20,000, '
        f"on one core of an {escape(MACHINES['fills']['short'])}</text>",
    ]
    for row, (rate, name) in enumerate(rates):
        y, width, ours = 35 + 24 * row, 385 * rate / rates[0][0], name.startswith("mxg")
        weight, colour = ("bold", "#0072b2") if ours else ("normal", "#999999")
        parts += [
            f'<text x="10" y="{y + 14}" font-weight="{weight}">{escape(name)}</text>',
            f'<rect x="195" y="{y}" width="{width:.1f}" height="18" fill="{colour}"/>',
            f'<text x="{201 + width:.0f}" y="{y + 14}" font-weight="{weight}">{rate:.0f}</text>',
        ]
    return "\n".join([*parts, "</svg>\n"])
