"""The gallery page, and the picture of each example's run."""

import qnewton
from manual import DOCS, ROOT
from qnewton.api.examples import examples

_SEED = 1


def write() -> None:
    blocks = [
        "<!-- Generated from circuits/ by scripts/refresh. -->",
        "# Gallery",
        "`qnewton examples NAME` copies one of these problems into your directory. Each picture comes from "
        f"`qnewton run NAME.toml --seed {_SEED} --plot NAME.png`.",
    ]
    for name, example in examples().items():
        result = qnewton.run(ROOT / "circuits" / f"{name}.toml", seed=_SEED)
        if not result.answered:
            raise SystemExit(f"{name} has no answer: {result.message}")
        result.plot(DOCS / "pictures" / f"{name}.png")
        about = example.about.replace("*", r"\*")
        blocks += [f"## {name}", about, f"![The result of {name}](../pictures/{name}.png)"]
    (DOCS / "tutorials" / "gallery.md").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
