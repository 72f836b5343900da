"""A replica that stalled past its claim reports late, and must not undo what another has sent since."""

import pytest

from bot.delivery.platform import Parcel, SendError, TryLater
from bot.delivery.settling import settle
from bot.messages.message import say
from bot.rules.routes.route import Closure
from bot.store import outbox

CLOSURE = Closure("東名", ("御殿場IC", "裾野IC"))


@pytest.mark.parametrize("late", [TryLater("timed out"), SendError("refused")])
def test_a_late_failure_leaves_a_sent_letter_sent(peacetime, late):
    with peacetime.desk.work() as work:
        work.post().direct(["大磯町消防本部"], say("notice.road_opened", closure=CLOSURE))
        (letter,) = outbox.waiting(work.connection)
        stalled = Parcel(letter, letter.text, work.now, True, None)
    assert peacetime("wait 10s").recipients == ["大磯"]
    with peacetime.desk.work() as work:
        sent = outbox.letter(work.connection, letter.id)
        settle(work.connection, stalled, late, work.now)
        assert (sent.state, outbox.letter(work.connection, letter.id)) == ("sent", sent)
    assert not peacetime("wait 5m")
