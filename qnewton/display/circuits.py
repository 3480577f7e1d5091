"""Manifests and estimates as tables."""

from collections.abc import Mapping
from typing import Any

from qnewton.display.builders import purpose
from qnewton.display.values import cost, counted, outlook, price, text
from qnewton.tables import Report, Row, Table, abridged

_RESOURCES = {"qubits": "qubits", "cx": "CX", "rotations": "rotations", "depth": "depth"}


def manifest_report(manifest: Mapping[str, Any]) -> Report:
    circuits = manifest["circuits"] or [manifest]
    titles = _RESOURCES | ({"two_qubit_gates": "routed two-qubit gates"} if "backend" in manifest else {})
    last = "shots" if manifest["circuits"] else "error_bound"

    def row(_: int, circuit: Mapping[str, Any]) -> Row:
        return circuit["file"], *(text(circuit["resources"][key]) for key in titles), text(circuit[last], 2)

    what = counted(len(circuits), "circuit") if manifest["circuits"] else f"the stage {manifest['name']}"
    device = f" for {manifest['backend']}" if "backend" in manifest else ""
    table = Table(abridged(circuits, row), ("file", *titles.values(), last))
    return Report(f"Wrote {what}{device} as {manifest['format']}, with a manifest.", [table])


def estimate_report(costs: Mapping[str, Any]) -> Report:
    """The main circuit in full, and a row for each circuit if the round has more."""
    synthesis = f"for a synthesis error of {costs['synthesis_eps']:g} ({costs['rotation_model']})"
    facts = [
        (
            "T gates",
            f"{costs['t_count']:,}, {synthesis}",
        )
    ]
    facts += [
        (key, text(costs[key], 3)) for key in ("success_probability", "shots") if costs[key] is not None
    ]
    if costs.get("expected_fidelity") is not None:
        facts.append((costs["backend"], outlook(costs)))
    if costs.get("forecast"):
        facts.append(("whole run", f"about {price(costs['forecast'], with_shots=True)}"))
        facts.append(("forecast from", costs["forecast"]["basis"]))

    def figures(part: Mapping[str, Any]) -> Row:
        return text(part["calls"]), text(part["cx"]), f"{part['cx'] / max(costs['cx'], 1):.1%}"

    def builder_row(part: Mapping[str, Any]) -> Row:
        return part["builder"], *figures(part), purpose(part["builder"])

    titles = {"name": "circuit", **_RESOURCES, "t_count": "T gates", "shots": "shots"}
    others = costs["circuits"] if len(costs["circuits"]) > 1 else []
    tables = [
        Table(facts),
        Table(
            [(part["label"], *figures(part)) for part in costs["parts"]],
            ("part", "calls", "CX within", "share"),
        ),
        Table([*map(builder_row, costs["breakdown"])], ("builder", "calls", "own CX", "share", "does")),
        Table(abridged(others, lambda _, each: [text(each[key]) for key in titles]), [*titles.values()]),
    ]
    return Report(f"{costs['name']}: {cost(costs)}", tables)
