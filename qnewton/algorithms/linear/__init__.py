"""Linear solves: one measured step for any iteration, and refinement for a `linear` problem. Internal.

A `LinearSystem` holds the scaled matrix. A `StepMeter` measures a step for it in rounds. For each round,
`planning` picks one of the `routes` for the `Correction` that is still missing, and `reading` turns the plan
into an experiment and its counts into a vector.
"""

__all__: list[str] = []
