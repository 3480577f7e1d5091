"""SymPy objects as text and numbers. SymPy is touched only if the user has imported it."""

import math
import sys
from typing import Any

from qnewton.errors import InputError, LimitError
from qnewton.problems.calls import NEED_BRACKETS
from qnewton.problems.limits import MAX_NESTING
from qnewton.problems.names import unknowns_named
from qnewton.problems.tokens import IMAGINARY_UNIT


class SympyText(str):
    """Remembers its symbols, so that an undeclared e or xy is not taken for a constant or a product."""

    symbols: list[str]

    def check_symbols(self, names: tuple[str, ...]) -> None:
        declared = unknowns_named(names)
        if strangers := [name for name in self.symbols if not declared.find(name)]:
            raise InputError(
                f"the symbol {strangers[0]!r} has no start or domain. Give it one, or a value in let."
            )


def from_sympy(value: Any) -> Any:
    """A number for a constant, text for a symbol, expression or Eq, and lists for a matrix.

    Anything that is not SymPy's comes back as it is.
    """
    sympy = sys.modules.get("sympy")
    if sympy is None or not isinstance(value, sympy.Basic | sympy.MatrixBase):
        return value
    if isinstance(value, sympy.MatrixBase | sympy.Tuple):
        rows = value.tolist() if isinstance(value, sympy.MatrixBase) and 1 not in value.shape else None
        return [list(map(from_sympy, row)) for row in rows] if rows else list(map(from_sympy, value))
    try:
        return _converted(sympy, value.as_expr() if isinstance(value, sympy.Poly) else value)
    except RecursionError:
        raise LimitError(f"a SymPy expression nests past the limit of {MAX_NESTING}. Expand it.") from None


def _converted(sympy: Any, value: Any) -> Any:
    if not isinstance(value, sympy.Expr | sympy.Eq):
        raise InputError(f"SymPy made this {value}, which is no expression or equation. Give one, or an Eq.")
    if calls := value.atoms(sympy.core.function.AppliedUndef):
        raise InputError(f"{calls.pop()} is an undefined function. Use a Symbol for each unknown.")
    if value.is_number and value.is_real:
        return int(value) if value.is_Integer else float(value)

    class Printer(sympy.printing.str.StrPrinter):
        def _print_Float(self, number: Any) -> str:
            return repr(float(number)).replace("e-", "e-0").replace("e+", "e+0")  # clear beside an unknown e

        def _print_ImaginaryUnit(self, _: Any) -> str:
            return IMAGINARY_UNIT

        def _print_Function(self, call: Any) -> str:
            name = call.func.__name__  # the prefix keeps an unknown called gamma from hiding the function
            return f"{'sympy.' * (name in NEED_BRACKETS)}{name}({self.stringify(call.args, ', ')})"

        def _print_Exp1(self, _: Any) -> str:
            return "exp(1)"

        def _print_Pi(self, _: Any) -> str:
            return repr(math.pi)

    sides = value.args if isinstance(value, sympy.Eq) else [value]
    text = SympyText(" = ".join(map(Printer().doprint, sides)))
    text.symbols = sorted(map(str, value.free_symbols))
    return text
