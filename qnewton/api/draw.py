"""The tree of the parts of a problem's circuit."""

from qnewton.display.tree import BuilderTree
from qnewton.runs.building import build_circuits
from qnewton.runs.loading import ProblemLike


def builder_tree(problem: ProblemLike, stage: str | None) -> BuilderTree:
    """Of one stage, or of the main circuit that `compile_problem` writes."""
    main = build_circuits(problem, stage, {}).experiments[0]
    return BuilderTree(main.name, main.stage.routine)
