"""The glyphs that one PDF needs, as a TrueType font.

Noto Sans CJK has PostScript outlines. Embedded as they are, they need a custom encoding, from which some
readers get garbled text.
"""

from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from noto_cjk_sans_jp_regular import FONT_PATH

_TOLERANCE = 1.0  # in thousandths of an em


def write_font(characters: set[str], path: Path) -> dict[str, float]:
    """Gives the width in ems of each character that it has a glyph for."""
    with TTFont(FONT_PATH, lazy=True) as source:
        known, outlines, em = source.getBestCmap(), source.getGlyphSet(), source["head"].unitsPerEm
        names = {ord(c): known[ord(c)] for c in sorted(characters) if ord(c) in known}
        glyphs = {}
        for name in dict.fromkeys([".notdef", *names.values()]):
            outlines[name].draw(Cu2QuPen(pen := TTGlyphPen(None), _TOLERANCE, reverse_direction=True))
            glyphs[name] = pen.glyph()
        builder = FontBuilder(em, isTTF=True)
        builder.setupGlyphOrder(list(glyphs))
        builder.setupCharacterMap(names)
        builder.setupGlyf(glyphs)
        builder.setupHorizontalMetrics(
            {n: (outlines[n].width, getattr(g, "xMin", 0)) for n, g in glyphs.items()}
        )
        builder.setupHorizontalHeader(ascent=source["hhea"].ascent, descent=source["hhea"].descent)
        builder.setupNameTable({"familyName": "Noto Sans JP", "styleName": "Regular"})
        builder.setupOS2(fsType=0)
        builder.setupPost(keepGlyphNames=False)
        builder.save(path)
        return {chr(code): outlines[name].width / em for code, name in names.items()}
