"""A routed circuit as IBM's Sampler posts it when it twirls.

The Sampler groups the two-qubit gates into layers between barriers, and puts a general one-qubit gate on each
active qubit between layers. Those gates and waits lower the fidelity, so the check must see them.
"""

from dataclasses import replace

from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.routing import on_used_qubits
from qnewton.backends.extras import import_extra


def twirled(routed: Routed) -> Routed:
    """The same circuit to send, with the figures of what will run. The options are the Sampler's defaults."""
    samplomatic = import_extra("samplomatic", "ibm", "twirling")
    boxing = import_extra("samplomatic.transpiler", "ibm", "twirling").generate_boxing_pass_manager(
        enable_gates=True, enable_measures=True, twirling_strategy="active_accum"
    )
    sent = routed.circuit()
    template, _ = samplomatic.build(boxing.run(sent))
    starts, ends = routed.on_device(routed.starts), routed.on_device(routed.ends)
    posted = on_used_qubits(template, routed.device, starts, ends, routed.measured)
    return replace(posted, sent=sent, is_twirled=True)
