"""The fixed parts of a workbook: its head, tables, limits and exercises."""

from html import escape

from calcs import Result, all_papers, calc, paper
from calcs.core.formatting import fill
from calcs.core.kinds import System
from calcs.core.records import Table
from calcs.papers.published import compare_paper
from calcs.report.forms.html.result import departures_html, list_html, verdict_html
from calcs.report.forms.html.steps import sections_html, step_html, table_html
from calcs.report.forms.html.verification import paper_html, verification_html
from calcs.typeset.mathml import lesson_html, prose_html
from calcs.typeset.steps import MathML
from widgets.kit.answer import answer_box
from widgets.kit.page import Html, in_view, is_static, link, page_style


def header(paper_id: str = "", *, title: str = "", question: str = "", related: tuple[str, ...] = ()) -> Html:
    """The head of a page, with the stylesheet. A page that has no paper gives its own title and question."""
    citation = ""
    if paper_id:
        source = paper(paper_id)
        title, question, related = source.title, source.question, source.related
        citation = f'<p class="sb-citation">{escape(source.citation)}</p>'
    titles = {found.id: found.title for found in all_papers()}
    links = [("index", "All workbooks")]
    links += [(name, titles.get(name) or name.replace("_", " ").capitalize()) for name in related]
    navigation = "".join(
        f'<a href="{link(name)}" target="_self">{escape(text)}</a>' for name, text in links if not is_static()
    )
    return Html(
        f'{page_style()}<header class="sb sb-header"><nav><b>steelbook</b>{navigation}</nav>'
        f'<h1>{prose_html(title)}</h1><p class="sb-question">{prose_html(question)}</p>{citation}</header>'
    )


def steps(result: Result, *names: str) -> Html:
    """The named steps of a result; without names, its verdict and all of them."""
    if names:
        by_name = {step.term.name: step for step in result.steps}
        setter = MathML(result.units, result.calc.symbols)
        body = "".join(step_html(by_name[result.term(name).name], setter) for name in names)
    else:
        body = verdict_html(in_view(result)) + "".join(sections_html(result))
    return Html(f'<div class="sb sb-excerpt">{body}</div>', about=in_view(result))


def table(*tables: Table, units: System = "US") -> Html:
    """Tables, side by side where they fit."""
    return Html(f'<div class="sb sb-tables">{"".join(f"<div>{table_html(t, units)}</div>" for t in tables)}</div>')


def published_values(paper_id: str) -> Html:
    """The paper's printed values beside ours: those that differ first, and a long remainder folded away."""
    return Html(f'<div class="sb">{paper_html(compare_paper(paper_id))}</div>')


def verification() -> Html:
    """Every paper's printed values beside ours."""
    return Html(
        f'<div class="sb">{verification_html({found: compare_paper(found.id) for found in all_papers()})}</div>'
    )


def limits(paper_id: str) -> Html:
    """What the paper's calcs do not cover, where they differ from it, and what cannot be reproduced."""
    source = paper(paper_id)
    scope = dict.fromkeys(text for name in source.calcs for text in calc(name).scope)
    body = "<h4>Assumed, or not checked</h4>" + list_html(scope)
    if source.departures:
        body += "<h4>Where steelbook differs from the paper</h4>" + departures_html(source.departures)
    if source.not_reproduced:
        body += "<h4>Not reproduced</h4>" + list_html(source.not_reproduced)
    return Html(f'<div class="sb">{body}</div>')


def exercise(
    question: str,
    answer: str,
    result: Result | None = None,
    *show: str,
    asks: str = "",
    label: str = "",
    hint: str = "",
    within: float = 0.01,
) -> Html:
    """A question with its answer folded away. `{name}` in the answer is a value of `result`; `show` names steps.

    `asks` names the value of `result` that the student enters, under `label`. It is right `within` that share.
    """
    if asks and not result:
        raise TypeError("an exercise that asks for a value needs the result that holds it")
    box = answer_box(result, asks, label, within) if result and asks else ""
    helping = ""
    if hint:
        helping = f'<details class="sb-hint"><summary>Hint</summary><p>{_filled(hint, result)}</p></details>'
    working = steps(result, *show).markup if result and show else ""
    return Html(
        f'<div class="sb sb-exercise"><p>{lesson_html(question)}</p>{box}{helping}'
        f'<details class="sb-solution"><summary>Answer</summary><p>{_filled(answer, result)}</p>{working}</details>'
        "</div>"
    )


def _filled(text: str, result: Result | None) -> str:
    if result:
        prose = text.split("$")  # braces inside mathematics are LaTeX's
        text = "$".join(part if n % 2 else fill(part, result.units, result.text) for n, part in enumerate(prose))
    return lesson_html(text)
