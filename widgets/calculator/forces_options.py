"""The Schedule tab's controls for an analysis program's export."""

from collections.abc import Callable
from typing import Any

import ipywidgets as ipw

from widgets.kit.parts import box, button, html, make, on_change, set_class
from widgets.kit.transfer import File, Upload

_ABOUT = (
    '<p class="sb-note">Forces may come from ETABS, SAP2000, STAAD.Pro, Robot or SAF. The schedule then names each '
    "row’s member in a column “frame”, or a joint’s braces in “frame_1” and “frame_2”.</p>"
)
_TEXTS = {
    "units": ("Units", "as exported, or kN, m"),
    "strong_axis": ("Strong-axis moment", "as exported, or a column"),
    "sheet": ("Sheet of forces", "found by itself"),
    "columns": ("Read its columns as", "Bar=frame; LC=case; N=axial; My=major_moment"),
}


class ForcesOptions:
    def __init__(self, changed: Callable[[], None]) -> None:
        self.file: File | None = None
        self._changed = changed
        self.upload = Upload("Open forces", self._open, ".xlsx,.csv,.tsv,.txt")
        self.cases = self._text("Load cases", "all, or such as LRFD*; !SERV*")
        self.stated: dict[str, Any] = {}  # made when first shown
        self._layout = box([], "sb-controls", "sb-hidden")
        buttons = [button("Layout options", self._toggle), button("Remove forces", self._remove)]
        self._with_a_file = [box(buttons, "sb-row", "sb-hidden"), box([self.cases], "sb-controls", "sb-hidden")]
        files = box([self.upload.widget, self._with_a_file[0]], "sb-row")
        self.widget = box([html(_ABOUT), files, self._with_a_file[1], self._layout], "sb-stack")

    def _text(self, label: str, placeholder: str, *classes: str) -> Any:
        text = make(ipw.Text, *classes, description=label, placeholder=placeholder, continuous_update=False)
        on_change(text, lambda _: self._changed())
        return text

    def _open(self, name: str, content: bytes) -> str:
        self.file = File(name, content)
        for part in self._with_a_file:
            set_class(part, "sb-hidden", False)
        self._changed()
        return name

    def _remove(self) -> None:
        self.file = None
        self.upload.clear()
        for part in (*self._with_a_file, self._layout):
            set_class(part, "sb-hidden", True)
        self._changed()

    def _toggle(self) -> None:
        if "sb-hidden" in self._layout._dom_classes:
            self.unfold()
        else:
            set_class(self._layout, "sb-hidden", True)

    def unfold(self) -> None:
        if not self.stated:
            signs = [("as exported", ""), ("negative", "negative"), ("positive", "positive")]
            self.stated["compression"] = make(ipw.Dropdown, options=signs, description="Compression is")
            on_change(self.stated["compression"], lambda _: self._changed())
            for name, words in _TEXTS.items():
                self.stated[name] = self._text(*words, "sb-wide") if name == "columns" else self._text(*words)
            self._layout.children = tuple(self.stated.values())
        set_class(self._layout, "sb-hidden", not self.file)

    def keywords(self) -> dict[str, Any]:
        """For `schedule`."""
        if not self.file:
            return {}
        from calcs.files.forces.layouts import ForceReading
        from calcs.files.schedule.header import read_mapping

        stated = {name: control.value.strip() for name, control in self.stated.items()}
        stated["columns"] = read_mapping(stated.get("columns", "").split(";"))
        return {"forces": tuple(self.file), "cases": self.cases.value.strip(), "force_reading": ForceReading(**stated)}
