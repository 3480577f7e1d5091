"""An implicit path in a form that a polynomial can fit: with no denominator, and no lone square root."""

from typing import NamedTuple

from qnewton.algorithms.roots.cells import Box
from qnewton.algorithms.roots.zeros import is_plainly_continuous
from qnewton.problems.algebra import derivative, number, numerator, substituted
from qnewton.problems.enclosure import enclose
from qnewton.problems.expression import Expression, apply

_ROOT = Expression("symbol", name="√")


class Path(NamedTuple):
    """On the path `written` = 0, `smooth` is zero and `branch`, if there is one, is not positive."""

    written: Expression
    smooth: Expression
    branch: Expression | None = None

    @classmethod
    def of(cls, written: Expression) -> "Path":
        """a + b sqrt(u) is zero where a^2 - b^2 u is and a b is not positive."""
        whole = numerator(written)
        roots = _square_roots(whole)
        radicands = {root.args[0] for root in roots}
        linear = substituted(whole, dict.fromkeys(roots, _ROOT))
        if len(radicands) != 1 or linear.degree(_ROOT.name) != 1:
            return cls(written, whole)
        a, b = substituted(linear, {_ROOT: number(0)}), derivative(linear, _ROOT.name)
        return cls(written, numerator(a * a - b * b * radicands.pop()), a * b)

    def passes_through(self, box: Box) -> bool:
        """Whether every zero of `smooth` in the box is proved to be on the path."""
        on_branch = self.branch is None or bool(enclose(self.branch, box).high <= 0)
        return on_branch and is_plainly_continuous(self.written, box)

    def reaches(self, box: Box) -> bool:
        """The same to within the box's size. Where a square root ends, its two branches join."""
        if self.branch is None:
            return self.passes_through(box)
        mirrored = {root: apply("sqrt", apply("abs", root.args[0])) for root in _square_roots(self.written)}
        is_defined = is_plainly_continuous(substituted(self.written, mirrored), box)
        may_be_real = all(enclose(root.args[0], box).high >= 0 for root in mirrored)
        return is_defined and may_be_real and bool(enclose(self.branch, box).low <= 0)


def _square_roots(function: Expression) -> list[Expression]:
    nodes = (node for node, _ in function.steps)
    return [node for node in nodes if node.op == "sqrt" or (node.op == "^" and node.args[1] == number(0.5))]
