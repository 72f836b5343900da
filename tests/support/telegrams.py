"""Made-up telegrams in the weather agency's format."""

from datetime import timedelta
from itertools import count
from pathlib import Path

from bot.plan.prefectures import prefecture_by_code
from bot.plan.regions import regions
from tests.support.drill import THREE_AM

CODES = {name: code for code, name in prefecture_by_code().items()}
EPICENTRES = {epicentre.name: code for code, epicentre in regions().epicentres.items()}
ORIGIN = THREE_AM - timedelta(minutes=3)
_files = count()


def telegram(title, body, event="E1", minute=0, origin=ORIGIN, status="通常", cancels=False):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/"><Control><Title>{title}</Title>
<DateTime>{(origin + timedelta(minutes=minute + 2)).isoformat()}</DateTime><Status>{status}</Status></Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/"><EventID>{event}</EventID>
<TargetDateTime>{origin.isoformat()}</TargetDateTime>
<InfoType>{"取消" if cancels else "発表"}</InfoType></Head>
<Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">{"" if cancels else body}</Body></Report>"""


def _earthquake(name, magnitude, origin):
    size = '"Ｍ８を超える巨大地震">NaN' if magnitude == "giant" else f'"Ｍ">{magnitude}'
    return f"""<Earthquake><OriginTime>{origin.isoformat()}</OriginTime><Hypocenter><Area><Name>{name}</Name>
<Code>{EPICENTRES.get(name, 999)}</Code></Area></Hypocenter>
<Magnitude description={size}</Magnitude></Earthquake>"""


def _intensities(readings):
    """Such as 静岡県=6+ 23区=5- 14130=5+, the last being a municipality's code."""
    prefectures = {}
    for place, value in (reading.split("=") for reading in readings.split()):
        code = 13 if place == "23区" else int(place) // 1000 if place.isdecimal() else CODES[place]
        city = f"<City><Code>{place}00</Code><MaxInt>{value}</MaxInt></City>" if place.isdecimal() else ""
        area = f"<Area><Code>{350 if place == '23区' else 1}</Code><MaxInt>{value}</MaxInt>{city}</Area>"
        prefectures[code] = prefectures.get(code, "") + area
    listed = "".join(f"<Pref><Code>{code:02}</Code>{areas}</Pref>" for code, areas in prefectures.items())
    return f"<Intensity><Observation>{listed}</Observation></Intensity>"


def flash(readings, **head):
    return telegram("震度速報", _intensities(readings), **head)


def quake(epicentre, readings, magnitude=7.0, **head):
    body = _earthquake(epicentre, magnitude, head.get("origin", ORIGIN)) + _intensities(readings)
    return telegram("震源・震度に関する情報", body, **head)


def tsunami(epicentre, coasts, kind=52, magnitude=7.9, **head):
    items = "".join(
        f"<Item><Area><Code>{coast}</Code></Area><Category><Kind><Code>{kind}</Code></Kind>"
        "<LastKind><Code>52</Code></LastKind></Category></Item>"
        for coast in coasts
    )
    body = f"<Tsunami><Forecast>{items}</Forecast></Tsunami>"
    return telegram(
        "津波警報・注意報・予報a",
        body + _earthquake(epicentre, magnitude, head.get("origin", ORIGIN)),
        **head,
    )


def eruption(prefecture, level=15, **head):
    def info(about, kind, code):
        item = f"<Item><Kind><Code>{kind}</Code></Kind><Areas><Area><Code>{code}</Code></Area></Areas></Item>"
        return f'<VolcanoInfo type="噴火警報・予報（{about}）">{item}</VolcanoInfo>'

    towns = info("対象市町村等", "01" if level >= 14 else "02", f"{CODES[prefecture]:02}20100")
    return telegram("噴火警報・予報", info("対象火山", level, 314) + towns, event="314", **head)


def saved(xml):
    """In the working folder."""
    (path := Path(f"telegram-{next(_files)}.xml")).write_text(xml, encoding="utf-8")
    return str(path)
