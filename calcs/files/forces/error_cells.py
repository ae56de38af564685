"""The cells of a worksheet that hold an error such as #N/A, for which python-calamine gives a blank."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

_ERROR = re.compile(rb"""<(?:\w+:)?c (?=[^>]*\bt=["']e["'])[^>]*\br=["']([A-Z]+)(\d+)["']""")
_CHUNK, _OVERLAP = 1 << 22, 200


def column_number(letters: bytes) -> int:
    """1 for A, and 27 for AA."""
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def error_cells(archive: zipfile.ZipFile, title: str) -> Iterator[tuple[int, int]]:
    """The row and the column of each, from 1. One may come twice."""
    with archive.open(_part(archive, title)) as sheet:
        text = b""
        while more := sheet.read(_CHUNK):
            text = text[-_OVERLAP:] + more
            if b'"e"' in text or b"'e'" in text:
                yield from ((int(row), column_number(letters)) for letters, row in _ERROR.findall(text))


def _part(archive: zipfile.ZipFile, title: str) -> str:
    book, links = (ElementTree.fromstring(archive.read(f"xl/{n}")) for n in ("workbook.xml", "_rels/workbook.xml.rels"))
    sheet = next(sheet for sheet in book.iterfind(".//{*}sheet") if sheet.get("name") == title)
    link = next(value for name, value in sheet.attrib.items() if name.endswith("}id"))
    target = next(one.attrib["Target"] for one in links if one.get("Id") == link)
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
