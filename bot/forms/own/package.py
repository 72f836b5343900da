"""An xlsx file as its parts. A part that is not edited goes out byte for byte as it came in.

openpyxl would rebuild the whole workbook, and lose its shapes, pictures and printer settings.
"""

import io
import posixpath
from dataclasses import dataclass
from typing import NoReturn
from urllib.parse import unquote
from xml.etree.ElementTree import Element, SubElement, TreeBuilder, tostring
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZipFile

from bot.forms.own.flaws import Flaw

MOST_UNPACKED, MOST_PARTS = 10_000_000, 500
_TYPES = "[Content_Types].xml"


@dataclass(frozen=True)
class Link:
    id: str
    kind: str
    part: str


class Package:
    def __init__(self, parts: dict[str, bytes]) -> None:
        self.parts = dict(parts)
        self._types = self.read(_TYPES)

    @classmethod
    def opened(cls, content: bytes) -> "Package":
        with ZipFile(io.BytesIO(content)) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            if len(entries) > MOST_PARTS or sum(entry.file_size for entry in entries) > MOST_UNPACKED:
                raise Flaw("too_large")
            return cls({entry.filename: archive.open(entry).read(entry.file_size) for entry in entries})

    def saved(self) -> bytes:
        self.write(_TYPES, self._types)
        with ZipFile(saved := io.BytesIO(), "w", ZIP_DEFLATED) as archive:
            for name, content in self.parts.items():
                archive.writestr(name, content)
        return saved.getvalue()

    def read(self, part: str) -> Element:
        """Prefixes stay as they are written, because Excel refuses a file in which they have been renamed."""
        parser, builder = expat.ParserCreate(), TreeBuilder()
        parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.data, _no_doctype
        parser.Parse(self.parts[part], True)
        root = builder.close()
        prefix = root.tag.rpartition(":")[0]
        if prefix and "spreadsheetml" in root.get(f"xmlns:{prefix}", ""):  # some programs write <x:row>
            root.set("xmlns", root.attrib[f"xmlns:{prefix}"])
            for element in root.iter():
                element.tag = element.tag.removeprefix(f"{prefix}:")
        return root

    def write(self, part: str, root: Element) -> None:
        text = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + tostring(root, "unicode")
        self.parts[part] = text.encode()

    def type_of(self, part: str) -> str:
        own = (each for each in self._types if each.get("PartName") == f"/{part}")
        usual = (each for each in self._types if each.get("Extension") == part.rpartition(".")[2])
        return next((each.attrib["ContentType"] for each in (*own, *usual)), "")

    def links(self, part: str) -> list[Link]:
        """Return the parts that this one uses. The package itself is the part with no name."""
        links = []
        for each in self.read(links_part(part)) if links_part(part) in self.parts else ():
            target = posixpath.join("/", posixpath.dirname(part), unquote(each.attrib["Target"]))
            target = posixpath.normpath(target).lstrip("/")
            if each.get("TargetMode") != "External" and target in self.parts:
                links.append(Link(each.attrib["Id"], each.attrib["Type"].rpartition("/")[2], target))
        return links

    def drop(self, owner: str, link: Link) -> None:
        del self.parts[link.part]
        self._types[:] = [each for each in self._types if each.get("PartName") != f"/{link.part}"]
        links = self.read(links_part(owner))
        links[:] = [each for each in links if each.get("Id") != link.id]
        self.write(links_part(owner), links)

    def copy_from(self, source: "Package", part: str, number: int) -> str:
        """Add a copy of a part and of all that it uses, and return its name. Pictures are shared."""
        stem, ending = posixpath.splitext(part)
        if (name := f"{stem}_copy{number}{ending}") in self.parts:
            return name
        self.parts[name] = source.parts[part]
        SubElement(self._types, "Override", PartName=f"/{name}", ContentType=source.type_of(part))
        if links_part(part) in source.parts:
            links = source.read(links_part(part))
            own = {link.id: link.part for link in source.links(part) if link.kind != "image"}
            for each in (each for each in links if each.get("Id") in own):
                each.set("Target", "/" + self.copy_from(source, own[each.attrib["Id"]], number))
            self.write(links_part(name), links)
        return name


def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def local(name: str) -> str:
    """Return a tag without its prefix."""
    return name.rpartition(":")[2]


def link_attribute(element: Element) -> str:
    return next(name for name in element.attrib if name.endswith(":id"))


def ensure(parent: Element, tag: str, before: str) -> Element:
    """Return a child, which is added ahead of the tags in `before` if it is absent. Excel minds the order."""
    if (found := parent.find(tag)) is None:
        later = (n for n, child in enumerate(parent) if local(child.tag) in before.split())
        parent.insert(next(later, len(parent)), found := Element(tag))
    return found


def _no_doctype(*_: object) -> NoReturn:
    raise Flaw("not_xlsx")
