"""The final state of a routine, worked out from its emitted gates. Internal.

`lowering` multiplies runs of gates out into `pieces`, and `fusion` merges those for as long as it saves time.
Nothing here knows what a routine is meant to compute: only its gates are read.
"""

__all__: list[str] = []
