import pytest

from bot.operations.core.codes import mask_codes, new_code


@pytest.mark.parametrize(
    "text",
    [
        "備考 連絡先 DMAT 2345-6789",
        "DMAT:23456789",
        "2345-6789 JMAT",
        "DMAT TEAM 2345",
        "JA22 2345-6789",
        "消火2(3) NBC2 救助3 4名 5:25 6 7 8 9",
    ],
)
def test_ordinary_text_is_not_masked(text):
    assert mask_codes(text) == text


@pytest.mark.parametrize("joint", ["-", "", " ", "ー", " - ", "_", "、", "\n", "\u200b", " ハイフン "])
def test_a_code_is_masked_however_it_is_joined(joint):
    for code in (new_code().replace("-", joint) for _ in range(200)):
        wide = "".join(chr(ord(each) + 0xFEE0) if "!" <= each <= "~" else each for each in code)
        assert {mask_codes(f"これ {typed} です") for typed in (code, code.lower(), wide)} == {
            "これ **** です"
        }


@pytest.mark.parametrize(
    ("typed", "masked"),
    [
        ("A B 2 C D E 3 F G H 4 J", "****"),
        ("AB2 CDE 3FG H4J", "****"),
        ("/joinAB2CDE3FGH4J", "/join****"),
        ("codeAB2C-DE3F-GH4Jok", "code****ok"),
        ("2345 6789 AB2C-DE3F-GH4J", "2345 ****"),
        ("ABCD-EFGH-2345", "****"),
        ("abcd ef2h jkmn", "****"),
    ],
)
def test_no_part_of_a_code_is_left(typed, masked):
    assert mask_codes(typed) == masked
