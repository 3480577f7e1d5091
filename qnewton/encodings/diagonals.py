"""The diagonal matrix of an encoded vector."""

from dataclasses import replace

import numpy as np

from qnewton.encodings.block import BlockEncoding
from qnewton.errors import InputError
from qnewton.gates.routine import Routine, call, gate


def diagonal(vector: BlockEncoding) -> BlockEncoding:
    """diag(v) from one query to v, with the same alpha (the paper's diagonal lemma).

    v is prepared on flag qubits and the system index is added to them. They return to zero only in the
    branch that holds that index, whose amplitude is v's entry.
    """
    size, columns = vector.shape
    if columns != 1:
        raise InputError(f"diagonal needs a vector, not shape {vector.shape}. For a list, use state(list).")
    system = len(vector.system_qubits)
    width = system + vector._routine.width
    ops = [
        call(vector._routine, range(system, width)),
        *(gate("cx", bit, system + bit) for bit in range(system)),
    ]
    return replace(
        vector,
        _routine=Routine("diagonal", width, ops),
        shape=(size, size),
        _meaning=lambda: np.diag(vector.matrix[:, 0]),
        _parts=(vector,),
    )
