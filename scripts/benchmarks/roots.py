"""The price of root questions on Aer, and the families of Alefeld, Potra and Shi by isolation."""

import math
from collections.abc import Iterator

import qnewton
from benchmarks.tables import Table

CUBIC = "x*(x - 0.5)*(x + 0.7)"
QUESTIONS = [
    (CUBIC, "x", {"construction": "paper"}),
    (CUBIC, "x", {"isolate": True}),
    ("x^2 + 0.5", "x", {}),
    ("x^2 + 0.03", "x", {}),
    ("(x - y)^2 + (y - z)^2 + 0.17", "xyz", {}),
]


def aps_formula(family: int, *parameters: float) -> str:
    """A family of Algorithm 748 as an expression. SciPy's test utilities give its parameters and bracket."""
    n, a = (*parameters, 0, 0)[:2]
    return {
        1: "sin(x) - x/2",
        2: "-2*({})".format(" + ".join(f"{(2 * i - 5) ** 2}/(x - {i * i})^3" for i in range(1, 21))),
        3: f"({n})*x*exp(({a})*x)",
        4: f"x^{n} - {a}",
        5: "sin(x) - 1/2",
        6: f"2*x*exp(-{n}) - 2*exp(-{n}*x) + 1",
        7: f"(1 + (1 - {n})^2)*x - (1 - {n}*x)^2",
        8: f"x^2 - (1 - x)^{n}",
        9: f"(1 + (1 - {n})^4)*x - (1 - {n}*x)^4",
        10: f"exp(-{n}*x)*(x - 1) + x^{n}",
        11: f"({n}*x - 1)/(({n} - 1)*x)",
        12: f"x^(1/{n}) - {n}^(1/{n})",
        13: "x/exp(1/x^2)",
        14: f"{n}/20*(max(x, 0)/1.5 + sin(max(x, 0)) - 1)",
        15: f"exp(({n} + 1)*500*min(max(x, 0), 0.002/(1 + {n}))) - 1.859",
    }[family]


def aps_cases() -> list[dict]:
    """Each family at its first parameter: SciPy's own case, with its `formula`."""
    from scipy.optimize._tstutils import get_tests

    firsts = [case for case in get_tests("aps") if case["ID"].endswith(".00")]
    return [case | {"formula": aps_formula(int(case["ID"].split(".")[1]), *case["args"])} for case in firsts]


def _row(name: str, result: qnewton.Result) -> list[object]:
    outcome = f"roots: {len(result.roots)}" if "roots" in result else result.verdict
    return [name, outcome, result.total_rounds, result.circuits, result.total_shots, f"{result.total_cx:.1e}"]


def measure() -> Iterator[Table]:
    columns, rows = ["Result", "Rounds", "Circuits", "Shots", "total_cx"], []
    for function, names, settings in QUESTIONS:
        result = qnewton.roots(function, dict.fromkeys(names, (-1, 1)), seed=1, **settings)
        rows.append(_row(", ".join([f"`{function}`", *settings]), result))
    yield Table("Root questions", ["Question", *columns], rows)

    rows = []
    for case in aps_cases():
        result = qnewton.roots(case["formula"], {"x": case["bracket"]}, isolate=True, seed=1)
        errors = [abs(root["point"]["x"] - case["root"]) for root in result.roots]
        rows.append(
            [*_row(case["ID"], result), f"{max(errors, default=math.nan):.0e}", len(result.inconclusive)]
        )
    yield Table(
        "Alefeld, Potra and Shi, by isolation", ["Case", *columns, "Error", "Inconclusive parts"], rows
    )
