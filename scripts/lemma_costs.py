"""Measures the figures of docs/explanation/paper.md again. scripts/refresh runs it.

The page is its own source. Its Python block sets the instances up, and in each row that ends in a call and
three figures, the call is run and the figures are replaced.
"""

import re
from pathlib import Path

import qnewton

PAGE = Path(__file__).resolve().parents[1] / "docs" / "explanation" / "paper.md"
_ROW = re.compile(r"^(\|.*\| `([^`]+)` \|)(?:[^|`\n]*\|){3}$", re.MULTILINE)


def figures(built: object) -> tuple[int, int, str]:
    """Qubits, CX and alpha of an encoding, or the first two of a run's largest circuit."""
    if isinstance(built, qnewton.BlockEncoding):
        return built.num_qubits, built.resources["cx"], f"{built.alpha:.3g}"
    if isinstance(built, qnewton.Result):
        return built.resources["qubits"], built.resources["cx"], "-"
    cx, qubits = max((circuit.count_ops().get("cx", 0), circuit.num_qubits) for circuit in built.circuits)
    return qubits, cx, "-"


def measured(page: str) -> str:
    names: dict[str, object] = {}
    for block in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(block, names)

    def row(match: re.Match[str]) -> str:
        qubits, cx, alpha = figures(eval(match[2], names))
        return f"{match[1]} {qubits:,} | {cx:,} | {alpha} |"

    return _ROW.sub(row, page)


if __name__ == "__main__":
    PAGE.write_text(measured(PAGE.read_text()))
