"""The tree of builders of a problem's circuit."""

from dataclasses import replace

from qnewton.api import dispatch
from qnewton.api.loading import ProblemLike, load
from qnewton.display.tree import BuilderTree
from qnewton.problems.traits import BackendTraits


def builder_tree(problem: ProblemLike, stage: str | None) -> BuilderTree:
    """Of one stage, or of the main circuit of a run's first round."""
    loaded = replace(load(problem, {}), backend=BackendTraits(single_round=True))
    if stage is not None:
        return BuilderTree(stage, dispatch.stage(loaded, stage).routine)
    main = dispatch.first_round(loaded)[0]
    return BuilderTree(main.name, main.stage.routine)
