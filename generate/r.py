"""The R package's catalogue, and its help page."""

from .rows import Row
from .text import NOTICE, listed

DROP_INS = {
    "uniform": "runif",
    "normal": "rnorm",
    "exponential": "rexp",
    "lognormal": "rlnorm",
    "gamma": "rgamma",
    "beta": "rbeta",
    "chisquare": "rchisq",
    "noncentral_chisquare": "rchisq",
    "standard_t": "rt",
    "f": "rf",
    "cauchy": "rcauchy",
    "logistic": "rlogis",
    "weibull": "rweibull",
    "poisson": "rpois",
    "binomial": "rbinom",
    "geometric": "rgeom",
    "negative_binomial": "rnbinom",
    "gamma_poisson": "rnbinom",
    "hypergeometric": "rhyper",
    "multinomial": "rmultinom",
    "integers": "sample.int",
    "weighted": "sample.int",
    "multivariate_normal": "rmvnorm",
    "truncated_normal": "rtruncnorm",
    "dirichlet": "rdirichlet",
}


def _formals(row: Row) -> list[str]:
    return [
        p.name + (f" = {p.default.removesuffix('.0').replace('inf', 'Inf')}" if p.default else "")
        for p in row.parameters
    ]


def _entry(row: Row) -> str:
    flags = {"real": row.type == "Real", "numbers": row.is_numbers, "vectors": bool(row.length)}
    example = f"\n    draws = {row.most_draws}, example = list({row.cases[0].replace(' ', ', ')})"
    example = example if row.is_numbers else f" index = {str(row.is_index).upper()}"
    function = f"function({', '.join(_formals(row))})"
    body = f"list({', '.join(row.names)})"
    body = f" {body}" if len(function + body) < 80 else f" {{\n      {body}\n    }}"
    return (
        f"  {row.name} = list(\n    number = {row.number}L, "
        + ", ".join(f"{name} = {str(flag).upper()}" for name, flag in flags.items())
        + f",{example},\n    parameters = {function}{body}\n  )"
    )


def catalogue(rows: list[Row]) -> str:
    entries = ",\n".join(map(_entry, rows))
    about = "The C code reads the first three fields of an entry by their places."
    return f"# {NOTICE}\n# {about}\n\ncatalogue <- list(\n{entries}\n)\n"


def help_page(rows: list[Row]) -> str:
    def item(row: Row) -> str:
        text = " ".join([row.summary, row.formula]).replace(
            "from 0", "from 1" if row.is_index else "from 0"
        )
        parts = text.split("`")
        text = "".join(f"\\code{{{part}}}" if i % 2 else part for i, part in enumerate(parts))
        return listed(
            f"    \\item{{\\code{{{row.name}(", _formals(row), f")}}}}{{{text}}}", width=999
        )

    items = "".join(map(item, sorted(rows, key=lambda row: row.name)))
    return f"""\
% {NOTICE}
\\name{{mxg_sample}}
\\alias{{mxg_sample}}
\\title{{Any Distribution of the Catalogue}}
\\description{{Draws from a distribution by the name and parameters that it has in the other
languages.}}
\\usage{{mxg_sample(distribution, count, ..., rng = NULL)}}
\\arguments{{
  \\item{{distribution}}{{one of the names below.}}
  \\item{{count}}{{the number of values.}}
  \\item{{\\dots}}{{its parameters, in order or by name. Those that are numbers are recycled.
    A bad one is an error.}}
  \\item{{rng}}{{a generator from \\code{{\\link{{mxg_rng}}}} or \\code{{\\link{{mxg_keyed}}}},
    or \\code{{NULL}} to follow R's
    seed.}}
}}
\\details{{
  \\describe{{
{items}  }}
}}
\\value{{A vector, or a matrix with a row for each value if those are vectors.}}
\\examples{{
mxg_sample("wald", 3, mean = 1, scale = 2, rng = mxg_rng(42))
}}
"""
