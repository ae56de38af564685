"""The front page: each calc by the question that it answers, and a card for each workbook, in reading order."""

import tomllib
from html import escape
from importlib import import_module
from itertools import groupby
from typing import NamedTuple

from calcs import Calc, all_calcs, all_papers
from calcs.registry import own_faults
from calcs.typeset.mathml import prose_html
from widgets.host import WORKBOOKS
from widgets.kit.page import Html, link, page_style

# Shows what has the most of the words asked for, so that a whole question finds something too.
_SEARCH = r"""const front = this.parentElement;
const small = /^(a|an|and|are|be|can|do|does|for|how|i|in|is|it|its|my|of|on|or|the|this|to|what|will|with)$/;
const words = (text) => (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).filter((word) => !small.test(word));
const asked = words(this.value).map((word) => word.replace(/(?<=...)(ing|ed|es|s)$/, ''));
let found = 0;
for (const kind of ['.sb-calc-link', '.sb-card']) {
  const items = [...front.querySelectorAll(kind)];
  const scores = items.map((item) => {
    const has = words([...item.childNodes].map((part) => part.textContent).join(' ') + ' ' + item.dataset.words);
    return asked.filter((word) => has.some((own) => own.startsWith(word))).length;
  });
  const best = Math.max(...scores, Math.ceil(asked.length / 2));
  items.forEach((item, index) => (found += !(item.hidden = scores[index] < best)));
}
this.nextSibling.textContent = found ? '' : 'Nothing matches. Try fewer or other words.';"""

_OWN = "Your own calcs"


class Card(NamedTuple):
    id: str
    subject: str
    title: str
    question: str
    source: str
    cover: str = ""  # the module whose `cover()` it shows


def cards() -> list[Card]:
    """In reading order. A paper that contents.toml does not list yet ends its subject."""
    contents = tomllib.loads((WORKBOOKS / "contents.toml").read_text(encoding="utf-8"))
    rank = {name: index for index, name in enumerate(contents.pop("order"))}
    found = [
        Card(p.id, p.subject, p.title, p.question, p.citation, f"calcs.papers.{p.id}.drawings") for p in all_papers()
    ]
    found += [Card(name, **card) for name, card in contents.items()]
    found.sort(key=lambda card: rank.get(card.id, len(rank)))
    subjects = [card.subject for card in found]
    return sorted(found, key=lambda card: subjects.index(card.subject))


def lesson_of(found: Calc) -> str:
    """The workbook that teaches a calc, if there is one: its paper's, or else the first with its dashboard."""
    if found.paper and (WORKBOOKS / link(found.paper.id)).exists():
        return found.paper.id
    call = f'dashboard(\\"{found.id}\\"'
    books = (book for book in sorted(WORKBOOKS.glob("*.ipynb")) if call in book.read_text(encoding="utf-8"))
    return next((book.stem for book in books), "")


def _card_html(number: int, card: Card, folder: str) -> str:
    drawings = import_module(card.cover) if card.cover else None
    picture = drawings.cover().svg() if drawings else '<span class="sb-tick">✓</span>'
    return (
        f'<a class="sb-card" href="{folder}{link(card.id)}" data-words="{escape(card.subject)}">'
        f'<div class="sb-cover" aria-hidden="true">{picture}</div>'
        f"<h3><span>{number}</span>{prose_html(card.title)}</h3><p>{prose_html(card.question)}</p>"
        f"<cite>{escape(card.source)}</cite></a>"
    )


def lessons_html(shown: list[Card], folder: str) -> str:
    return "".join(
        f"<section><h3>{escape(subject)}</h3>"
        f'<div class="sb-cards">{"".join(_card_html(*item, folder) for item in group)}</div></section>'
        for subject, group in groupby(enumerate(shown, 1), lambda item: item[1].subject)
    )


def _calc_html(found: Calc, subject: str, calcs: str) -> str:
    lesson = lesson_of(found)
    address = f"{calcs}{found.id}" if calcs else link(lesson) if lesson else ""
    words = escape(" ".join((found.id, subject, found.source.authors, *found.standards, *found.results.values())))
    asked, title = (found.question, found.title) if found.question else (found.title, "")
    below = prose_html(title) if calcs else f'<code>dashboard("{found.id}")</code>'
    target = f' href="{address}"' if address else ""
    return f'<a class="sb-calc-link"{target} data-words="{words}">{prose_html(asked)}<small>{below}</small></a>'


def _calcs_html(shown: list[Card], calcs: str) -> str:
    """Under the subjects of their lessons, and in their order."""
    lessons = {card.id: (rank, card.subject) for rank, card in enumerate(shown)}
    subjects: dict[str, list[str]] = {}
    if faults := own_faults():
        subjects[_OWN] = [f'<p class="sb-message sb-advice"><b>Not loaded</b> {escape(str(f))}</p>' for f in faults]
    placed = [
        ((-1, _OWN) if found.source_hash else lessons.get(lesson_of(found), (len(shown), "Others")), found)
        for found in all_calcs()
    ]
    for (_, subject), found in sorted(placed, key=lambda item: item[0]):
        subjects.setdefault(subject, []).append(_calc_html(found, subject, calcs))
    return "".join(f"<section><h3>{escape(name)}</h3>{''.join(links)}</section>" for name, links in subjects.items())


def front_page(folder: str = "", calcs: str = "") -> Html:
    """`folder` is the address of the workbooks, if the page is not among them, and `calcs` that of the calcs' pages."""
    shown = [card for card in cards() if (WORKBOOKS / link(card.id)).exists()]
    return Html(
        f'{page_style()}<header class="sb sb-header"><h1>steelbook</h1>'
        '<p class="sb-question">Structural steel calculations that show every step, from AISC’s standards and its '
        "<i>Engineering Journal</i>.</p>"
        '<p class="sb-citation">Open a calculator, enter your case, and download a calculation to submit. To learn, '
        'read the <a href="#lessons">lessons</a> in the order numbered; each subject also stands alone. The engineer '
        'of record remains responsible for any design.</p></header><main class="sb sb-front">'
        '<input type="search" aria-label="Search the calculators and lessons" '
        f'placeholder="Search: gusset length, weld, fire…" oninput="{escape(_SEARCH)}">'
        '<p class="sb-note" role="status"></p>'
        f'<section><h2>Calculators</h2><div class="sb-calc-list">{_calcs_html(shown, calcs)}</div></section>'
        f'<section><h2 id="lessons">Lessons</h2>{lessons_html(shown, folder)}</section></main>'
    )
