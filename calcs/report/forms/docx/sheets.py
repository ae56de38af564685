"""A Word file's styles, pictures and sections, each under its title block."""

import io
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt, RGBColor

from calcs.files.carried import word_part
from calcs.files.logo import fitted_size, picture_of
from calcs.report.content import submittal
from calcs.report.forms.docx.markup import ACCENT, INK, MUTED, WASH, Cell, field, paragraph, run, table
from calcs.report.forms.pdf.pictures import as_png

_PAPERS = {"letter": (612.0, 792.0), "a4": (595.3, 841.9)}
_LEFT, _RIGHT, _EDGE = 61.2, 46.8, 36.0
# Size, colour, and the space before and after, in points.
_STYLES = {
    "Normal": (10, INK, 0, 3),
    "Title": (30, INK, 90, 14),
    "Heading 1": (17, INK, 0, 4),
    "Heading 2": (12, ACCENT, 8, 2),
    "Heading 3": (10.5, INK, 10, 2),
    "Caption": (8.5, MUTED, 2, 4),
    "List Bullet": (9, INK, 0, 1),
    "Table Text": (8.5, INK, 0.8, 0.8),
    "Verdict": (11, INK, 4, 4),
    "Step": (9.5, INK, 5, 1),
    "Equation": (10, INK, 0, 1),
    "Note": (9.5, MUTED, 4, 4),
    "Gap": (3, INK, 0, 0),
}


class Sheets:
    def __init__(self, title: str, paper: str) -> None:
        self._file: Any = docx.Document()
        self._started, self._pictures = False, 0
        section = self._file.sections[0]
        section.page_width, section.page_height = map(Pt, _PAPERS[paper])
        section.left_margin, section.right_margin = Pt(_LEFT), Pt(_RIGHT)
        section.header_distance = section.footer_distance = Pt(_EDGE)
        section.top_margin, section.bottom_margin = Pt(_EDGE + 56), Pt(_EDGE + 16)
        self.width = _PAPERS[paper][0] - _LEFT - _RIGHT
        about = self._file.core_properties
        about.title, about.author, about.comments = submittal.one_line(title, 250), "", f"Made with {submittal.PROGRAM}"
        about.last_modified_by, about.created = "", datetime.now(UTC)
        about.modified = about.created
        self._set_styles()

    def _set_styles(self) -> None:
        styles = self._file.styles
        for name, (size, colour, before, after) in _STYLES.items():
            if name not in styles:
                styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
            style = styles[name]
            for themed in style.element.xpath(".//w:rFonts"):
                themed.getparent().remove(themed)
            style.font.name, style.font.size = "Times New Roman", Pt(size)
            style.font.color.rgb = RGBColor.from_string(colour)
            shape = style.paragraph_format
            shape.space_before, shape.space_after, shape.line_spacing = Pt(before), Pt(after), 1
        styles["Caption"].font.bold, styles["Note"].font.italic = False, True
        styles["Step"].paragraph_format.keep_with_next = True
        styles["Step"].paragraph_format.tab_stops.add_tab_stop(Pt(self.width), WD_TAB_ALIGNMENT.RIGHT)

    def start(self, block: Mapping[str, str], running: str) -> None:
        """Begin a new sheet, under this title block."""
        section = self._file.add_section() if self._started else self._file.sections[0]
        self._started = True
        section.header.is_linked_to_previous = section.footer.is_linked_to_previous = False
        words = f"{submittal.one_line(running, 90)}  ·  {submittal.PROGRAM}"
        for story, markup in (
            (section.header, self._title_block(block, section.header.part)),
            (section.footer, paragraph(run(words, colour=MUTED, size=8), "TableText")),
        ):
            story._element[:] = _elements(markup)

    def _title_block(self, block: Mapping[str, str], part: Any) -> str:
        def labelled(name: str, span: int = 1) -> Cell:
            label = paragraph(run(submittal.PROJECT_LABELS[name].upper(), colour=MUTED, size=6), "TableText")
            return Cell(label + paragraph(run(block[name], bold=name == "name", size=9.5), "TableText"), span)

        count = run("Sheet ", bold=True) + field("PAGE") + run(" of ", bold=True) + field("NUMPAGES")
        number = Cell(paragraph(count, "TableText", align="center"), 1, WASH, "restart", centred=True)
        below = Cell(paragraph(), merged="continue")
        rows = [
            [labelled("name", 2), labelled("number"), labelled("revision"), number],
            [*map(labelled, ("location", "engineer", "checker", "date")), below],
        ]
        firm = [run(block["firm"], bold=True)] if block["firm"] else []
        if logo := block["logo"]:
            firm.insert(
                0, self._picture(part, picture_of(logo), fitted_size(logo, *submittal.logo_room(block))[0], "Logo")
            )
        if firm:
            paragraphs = "".join(paragraph(runs, "TableText", align="center") for runs in firm)
            rows = [[Cell(paragraphs, merged="restart", centred=True), *rows[0]], [below, *rows[1]]]
        shares = (2.7, 2, 2, 1.9, 2.2)
        return table(self.width, (2.9, *shares) if firm else shares, rows, boxed=True)

    def _picture(self, part: Any, png: bytes, width: float, description: str) -> str:
        inline = part.new_pic_inline(io.BytesIO(png), Pt(width), None)
        self._pictures += 1
        inline.docPr.set("id", str(self._pictures))
        inline.docPr.set("descr", submittal.one_line(description))
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"

    def drawn(self, svg: str, caption: str, tallest: float) -> str:
        png, width, height = as_png(svg)
        return self._picture(self._file.part, png, width * min(1, self.width / width, tallest / height), caption)

    def add(self, markup: str) -> None:
        end = self._file.element.body[-1]
        for element in _elements(markup):
            end.addprevious(element)

    def content(self, cases: bytes, has_contents: bool) -> bytes:
        main = self._file.part
        carried = Part(PackURI("/customXml/item2.xml"), "application/xml", word_part(cases), main.package)
        main.relate_to(carried, RELATIONSHIP_TYPE.CUSTOM_XML)
        settings = self._file.settings.element
        compatibility = settings.find(qn("w:compat"))
        for mode in compatibility.xpath("w:compatSetting[@w:name='compatibilityMode']", namespaces=settings.nsmap):
            mode.set(qn("w:val"), "15")
        if has_contents:  # only Word knows on which sheet a case will start
            compatibility.addprevious(_elements('<w:updateFields w:val="true"/>')[0])
        buffer = io.BytesIO()
        self._file.save(buffer)
        return buffer.getvalue()


def _elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r')}>{markup}</w:body>"))
