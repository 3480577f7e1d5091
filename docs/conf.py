"""Sphinx's settings. scripts/docs builds the site."""

import logging
import re

import qnewton

logging.getLogger("qiskit").setLevel(logging.WARNING)  # a theme's import turns on all logging

project = "qnewton"
release = qnewton.__version__
html_show_copyright = False

extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "sphinx-mathjax-offline",  # so that formulas need no network
    "sphinx_copybutton",
]
exclude_patterns = ["_build"]
default_role = "code"

myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 4
nb_execution_mode = "off"  # the tests run the notebooks, and scripts/refresh stores their output

autodoc_typehints = "none"
autodoc_member_order = "bysource"
napoleon_use_ivar = True

html_theme = "furo"
html_title = "qnewton"
copybutton_prompt_text = r">>> |\.\.\. "
copybutton_prompt_is_regexp = True


def _as_rest(app, what, name, obj, options, lines):
    """Docstrings are written for `help`: |x| and A* stand for themselves, and $...$ is a formula."""

    def converted(match):
        text = match[0]
        return f":math:`{text.strip('$')}`" if text[0] == "$" else rf"\{text}" if text in "|*" else text

    is_code = False
    for number, line in enumerate(lines):
        is_code = line.lstrip().startswith(">>>") or (is_code and bool(line.strip()))
        if not is_code and not (line.strip().startswith("**") and ":" in line):
            lines[number] = re.sub(r"`+[^`]*`+|\$+[^$]+\$+|[|*]", converted, line)


def setup(app):
    app.connect("autodoc-process-docstring", _as_rest, priority=400)  # before Napoleon adds its own markup
