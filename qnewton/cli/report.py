"""Results and manifests as text for people."""

from collections.abc import Iterator, Mapping
from typing import Any


def result_text(result: Mapping[str, Any]) -> str:
    rows = [
        *(_root_rows(result) if result["kind"] == "roots" else _solution_rows(result)),
        *_run_rows(result),
    ]
    width = max(len(label) for label, _ in rows)
    return "\n".join([result["message"], "", *(f"{label:<{width}}  {text}" for label, text in rows)])


def manifest_text(manifest: Mapping[str, Any]) -> str:
    lines = []
    for circuit in manifest["circuits"] or [manifest]:
        use = (
            f"run with {circuit['shots']:,} shots"
            if "shots" in circuit
            else f"error <= {circuit['error_bound']:.2g}"
        )
        lines.append(f"{circuit['file']}: {_cost(circuit['resources'])}; {use}")
    return "\n".join(lines)


def _root_rows(result: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    yield "verdict", result["verdict"]
    for key in ("min", "max"):
        yield key, "{value:.5g}  in [{low:.5g}, {high:.5g}]".format(**result[key])
    for witness in result["witnesses"]:
        point = ", ".join(f"{name} = {value:.8g}" for name, value in witness["point"].items())
        yield "witness", f"f({point}) = {witness['value']:.5g}"


def _solution_rows(result: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    solution = result["solution"]
    named = solution if isinstance(solution, dict) else {f"x[{i}]": value for i, value in enumerate(solution)}
    for name, value in named.items():
        yield name, f"{value:.12g}"
    yield "residual", f"{result['residual']:.3g}"
    if len(result["history"]) > 1:
        yield "history", " ".join(f"{row['residual']:.2g}" for row in result["history"])


def _run_rows(result: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    count = result["circuits"]
    seed = "" if result["seed"] is None else f", seed {result['seed']}"
    yield (
        "run",
        f"{count} circuit{'s' * (count != 1)} on {result['backend']}, {result['total_shots']:,} shots{seed}",
    )
    if count:
        yield "largest" if count > 1 else "circuit", _cost(result["resources"])
    for number, task in enumerate(result["classical"]):
        yield "" if number else "classical", task


def _cost(resources: Mapping[str, int]) -> str:
    return "{qubits} qubits, {cx:,} CX, {rotations:,} rotations, depth {depth:,}".format(**resources)
