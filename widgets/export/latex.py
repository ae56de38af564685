"""LaTeX, as people write it in a notebook, to MathML."""

import re
from html import escape, unescape

from calcs.typeset.mathml import mathml_body

_ALIGNED = re.compile(r"\\(begin|end)\{(?:aligned|(?:fl)?align\*?|split|eqnarray\*?|gather(?:ed|\*)?|multline\*?)\}")
_UNSEEN = re.compile(
    r"\\(?:begin|end)\{(?:equation\*?|displaymath)\}|\\no(?:number|tag)|\\label\{[^}]*\}"
    r"|(?<=\\\\)\[[\d.]+(?:pt|em|ex|mm)\]|(?<!\\)%[^\n]*\n"
)
_BRACED = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_DEFINITION = re.compile(rf"\\(?:re)?newcommand\s*(?:\{{\\\w+\}}|\\\w+)\s*(?:\[\d\])?\s*{_BRACED}")
_TEXT = re.compile(rf"(\\(?:text|textrm|textbf|textit|mbox))\s*({_BRACED})")
_IN_TEXT = {r"\degree": "°", r"\textdegree": "°", r"\,": "\xa0", r"\;": "\xa0", "\\\xa0": "\xa0"}
_COMMAND = re.compile(r"\\[A-Za-z]+")


class Latex:
    """One notebook's mathematics, in which a command that is defined stays so."""

    def __init__(self) -> None:
        self._definitions = ""

    def html(self, latex: str, block: bool) -> str:
        """What cannot be converted is left as its source, marked with the cause."""
        self._definitions += "".join(_DEFINITION.findall(latex)).replace(r"\renew", r"\new")
        bare = _UNSEEN.sub("", _DEFINITION.sub("", latex)).strip()
        if not bare:
            return ""
        try:
            body = self._mathml(bare, block)
            unknown = _COMMAND.search(unescape(body))
            cause = unknown and f"the command {unknown[0]} is not known"
        except Exception:  # latex2mathml has an exception for each mistake, with no base class
            cause = "its LaTeX is not valid"
        if cause:
            said = f"{cause}, in “{' '.join(latex.split())[:120]}”"
            return f'<code class="sb-unset" title="{escape(said)}">{escape(latex)}</code>'
        return f'<math display="block">{body}</math>' if block else f"<math>{body}</math>"

    def _mathml(self, latex: str, block: bool) -> str:
        depth = re.sub(r"\\.", "", latex)
        if depth.count("{") != depth.count("}"):
            raise ValueError
        if block and r"\\" in latex and r"\begin" not in latex and r"\substack" not in latex:
            latex = rf"\begin{{aligned}}{latex}\end{{aligned}}"
        aligned = _ALIGNED.match(latex)
        latex = re.sub(r"\\tag\*?\{([^}]*)\}", r"\\qquad\\text{(\1)}", latex)
        latex = _TEXT.sub(_with_its_mathematics, latex).replace(r"\degree", r"^\circ")
        # latex2mathml mangles aligned environments, but sets an array well.
        latex = _ALIGNED.sub(lambda m: r"\begin{array}{rlllllllllll}" if m[1] == "begin" else r"\end{array}", latex)
        body = re.sub("<mtext[^>]*>.*?</mtext>", _plain_text, mathml_body(self._definitions + latex))
        return body.replace("<mtable", '<mtable class="aligned"', 1) if aligned else body


def _with_its_mathematics(text: re.Match[str]) -> str:
    parts = re.split(r"(?<!\\)\$", text[2][1:-1].replace(r"\degree", "°"))
    return "".join(part if index % 2 else f"{text[1]}{{{part}}}" for index, part in enumerate(parts) if part)


def _plain_text(element: re.Match[str]) -> str:
    opening, _, text = element[0].removesuffix("</mtext>").partition(">")
    text = unescape(text)
    for command, character in _IN_TEXT.items():
        text = text.replace(command, character)
    text = re.sub(r"\\([%_&$#{}])", r"\1", text)
    return f"{opening}>{escape(text, quote=False)}</mtext>"
