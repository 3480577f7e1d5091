"""What a result says of a setting that its algorithm honours only in part, or has no use for."""

from qnewton.errors import InputError
from qnewton.problems.kinds.base import Problem


def paper_remark(problem: Problem) -> str:
    return " Unlike the paper's, each Newton step was measured." * (problem.construction == "paper")


def idle_remark(problem: Problem, where: str, *settings: str) -> str:
    """Names those of the settings that the user chose."""
    chosen = [name for name in settings if problem.source.get(name, "auto") != "auto"]
    return f" Setting {' and '.join(chosen)} has no effect {where}." * bool(chosen)


def refuse_paper_route(problem: Problem, advice: str) -> None:
    """For an algorithm that measures each step, which the paper never does."""
    if problem.construction == "paper":
        raise InputError(
            "construction = paper is the paper's Newton iteration inside one circuit, and the paper has no "
            f"route that measures each step. Drop it, or {advice}."
        )
