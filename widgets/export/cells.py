"""A cell, and each of its outputs, as HTML."""

import re
from collections.abc import Iterator
from html import escape
from typing import Any

from widgets.export.notebook import Cell, tags
from widgets.export.prose import Prose

Output = dict[str, Any]
_COLOURS = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
_PICTURES = ("image/png", "image/jpeg", "image/gif")
_A_CONTROL = '<p class="sb sb-note">An interactive control stands here in the notebook.</p>'


def parts(cell: Cell, prose: Prose, show_code: bool, on_paper: bool = False) -> Iterator[tuple[str, Output]]:
    """Each piece of HTML, with the output that it is of."""
    if "live-only" in tags(cell):
        return
    if cell["cell_type"] == "markdown":
        yield prose.markdown(cell["source"], cell.get("attachments")), {}
    elif cell["cell_type"] == "code":
        if show_code and cell["source"].strip():
            yield _code(cell["source"]), {}
        for output in cell["outputs"]:
            markup = _output(output, prose, on_paper)
            yield f'<div class="sb-shown">{markup}</div>' if markup else "", output


def _code(source: str) -> str:
    from pygments import highlight
    from pygments.formatters import HtmlFormatter
    from pygments.lexers import PythonLexer

    return highlight(source, PythonLexer(), HtmlFormatter(noclasses=True))


def _output(output: Output, prose: Prose, on_paper: bool) -> str:
    data = output.get("data", {})
    picture = next((kind for kind in _PICTURES if kind in data), "")
    if "application/vnd.jupyter.widget-view+json" in data and not picture:
        return "" if on_paper else _A_CONTROL
    if "text/html" in data:
        if not (on_paper and "<script" in data["text/html"]):
            return prose.standalone(data["text/html"])
        if not (picture or "image/svg+xml" in data):  # what a script would draw, as a canvas, is said to be missing
            missing = "" if "<table" in data["text/html"] else "<canvas></canvas>"
            return prose.standalone(data["text/html"]) + missing
    if "text/markdown" in data:
        return prose.markdown(data["text/markdown"])
    if "image/svg+xml" in data:
        return data["image/svg+xml"]
    if "text/latex" in data:
        return prose.latex(data["text/latex"])
    if picture:
        metadata = output.get("metadata", {})
        width = metadata.get(picture, metadata).get("width")
        size = f' width="{escape(str(width))}"' if width else ""
        return f'<img alt="Figure"{size} src="data:{picture};base64,{"".join(data[picture].split())}">'
    if on_paper and any(kind.startswith("application/vnd") and "steelbook" not in kind for kind in data):
        return "<canvas></canvas>"
    text = _COLOURS.sub("", output.get("text") or data.get("text/plain") or "\n".join(output.get("traceback", ())))
    text = re.sub(r"[^\n]*\r(?=[^\n])", "", text)  # a progress bar keeps its last state
    # What `plt.plot(...)` and its like give back says nothing to a reader.
    stray = "text/plain" in data and re.fullmatch(
        r"\[?<(matplotlib\.|Axes|Figure ).*>\]?|Text\(.*\)|<.* at 0x\w+>", text, re.DOTALL
    )
    return f"<pre>{escape(text)}</pre>" if text.strip() and not stray else ""
