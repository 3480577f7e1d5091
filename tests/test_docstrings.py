"""Every public name has an example, and every example in a docstring runs.

pytest's own collector imports some modules twice, after which `except` no longer matches their errors.
"""

import doctest
from importlib import import_module

import pytest
from support import ROOT

WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted((ROOT / "qnewton").rglob("*.py"))
    if ">>>" in path.read_text("utf-8")
]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_print_what_they_show(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    failed, attempted = doctest.testmod(import_module(name), verbose=False, optionflags=doctest.ELLIPSIS)
    assert attempted and not failed


@pytest.mark.parametrize("name", ["qnewton", "qnewton.encodings", "qnewton.gates"])
def test_every_public_name_has_an_example(name):
    module = import_module(name)
    public = {each: getattr(module, each) for each in module.__all__}
    assert [key for key, each in public.items() if callable(each) and ">>>" not in (each.__doc__ or "")] == []
