"""Messages and forms as Block Kit. All text is plain_text, which Slack never reads as a mention."""

import json
import re
from typing import Any

from bot.messages.form import Field, Form
from bot.messages.frame import split
from bot.messages.ways import MAP
from bot.store.buttons import Key, Keyboard

Json = dict[str, Any]

MODAL = "kinentai"
SECTION_LENGTH = 3000
_LABEL_LENGTH, _ROW_LENGTH, _MOST_BLOCKS, _EDIT_LENGTH = 75, 25, 50, 4000
_OPENS_FORM = "form:"
_MAP_LINK = re.compile(re.escape(MAP) + r"\?[0-9A-Za-z=&%.]+")


def escape(text: str) -> str:
    """Keeps <!channel> and its like from becoming mentions."""
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def unescape(text: str) -> str:
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def message(text: str, keyboard: Keyboard) -> Json:
    """With blocks, the top-level text is what a notification shows."""
    shown = {"blocks": _blocks(text, keyboard)} if keyboard or MAP in text else {}
    return {"text": escape(text), "mrkdwn": False} | shown


def in_blocks(text: str, keyboard: Keyboard) -> Json:
    """For the calls that have no switch for mrkdwn."""
    # The blocks hold all of it. Escaping can make the copy for notifications too long for an edit.
    return {"text": split(escape(text), _EDIT_LENGTH)[0], "blocks": _blocks(text, keyboard)}


def _blocks(text: str, keyboard: Keyboard) -> list[Json]:
    above = [*_sections(text), *_map_links(text)]
    rows = _within_length(keyboard)
    if len(above) + len(rows) > _MOST_BLOCKS:
        rows = _within_length((tuple(key for row in keyboard for key in row),))
    return [*above, *({"type": "actions", "elements": list(map(_button, row))} for row in rows)]


def _within_length(rows: Keyboard) -> Keyboard:
    return tuple(row[at : at + _ROW_LENGTH] for row in rows for at in range(0, len(row), _ROW_LENGTH))


def _map_links(text: str) -> list[Json]:
    """Plain text cannot be tapped, so the bot's own map link is given again."""
    links = ({"type": "mrkdwn", "text": f"<{escape(url)}|地図 / Map>"} for url in _MAP_LINK.findall(text)[:1])
    return [{"type": "section", "text": link} for link in links]


def opens_form(action: Json) -> bool:
    return bool(action["action_id"].startswith(_OPENS_FORM))


def notice_view(text: str, submit: Key | None = None, channel: str = "") -> Json:
    """A modal that only says something, or asks for it to be confirmed."""
    return _modal("kinentai", _sections(text), submit, channel)


def form_view(form: Form[str], submit: Key, channel: str) -> Json:
    inputs = [_input(position, label, field) for position, (label, field) in enumerate(form.fields)]
    return _modal(form.title, [*_sections(form.intro), *inputs], submit, channel)


def submitted(view: Json) -> tuple[str, str, str]:
    """The token, the channel, and the filled fields as the words of a command."""
    token, channel = json.loads(view["private_metadata"])
    words = []
    for block in sorted(view["state"]["values"], key=int):
        for action, state in view["state"]["values"][block].items():
            if value := (state.get("value") or "").strip():
                before, after = json.loads(action)
                words.append(f"{before}{value}{after}")
    return token, channel, " ".join(words)


def first_input(view: Json) -> str | None:
    return min(view["state"]["values"], key=int, default=None)


def _modal(title: str, blocks: list[Json], submit: Key | None, channel: str) -> Json:
    view = {"type": "modal", "callback_id": MODAL, "title": _plain(title[:24]), "blocks": blocks}
    if submit:
        view |= {"submit": _plain(submit.label[:24]), "private_metadata": json.dumps([submit.token, channel])}
    return view


def _input(position: int, label: str, field: Field) -> Json:
    element: Json = {"type": "plain_text_input", "max_length": 500}
    if field.maximum is not None:
        limits = {"min_value": "0", "max_value": str(field.maximum)}
        element = {"type": "number_input", "is_decimal_allowed": False, **limits}
    element["action_id"] = json.dumps([field.before, field.after], ensure_ascii=False)
    if field.initial:
        element["initial_value"] = field.initial
    return {
        "type": "input",
        "block_id": str(position),
        "optional": True,
        "label": _plain(label),
        "element": element,
    }


def _sections(text: str) -> list[Json]:
    return [{"type": "section", "text": _plain(part), "expand": True} for part in split(text, SECTION_LENGTH)]


def _button(key: Key) -> Json:
    action = f"{_OPENS_FORM if key.opens_form else 'tap:'}{key.token}"
    label, half = key.label, _LABEL_LENGTH // 2
    if len(label) > _LABEL_LENGTH:  # labels that begin alike are told apart by their ends
        label = f"{label[:half]}…{label[-half:]}"
    return {"type": "button", "text": _plain(label), "action_id": action, "value": key.token}


def _plain(text: str) -> Json:
    return {"type": "plain_text", "text": text, "emoji": False}
