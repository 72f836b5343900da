"""The installed `kinentai` command, as a user runs it."""

import asyncio
import csv
import io
import json
import logging
import subprocess

import pytest

from bot.clock import system_clock
from bot.errors import SetupError
from handlers.cli.logs import RedactingFormatter
from handlers.cli.settings import PREFIX, Settings, load_settings
from handlers.cli.wiring import open_desk
from tests.support.fake_telegram import TOKEN, FakeTelegram
from tests.support.marks import ROOT
from tests.support.serving import KINENTAI, environment, staff

CONSOLE = ["console", "--plan", "kanagawa", "--at", "2026-01-17T03:00", "--json"]
SCRIPT = (
    "神奈川県> /open 地震 静岡県\n\n# a comment\n大磯> /report 消火1 救急1\nwait 20m\n神奈川県> /status\n"
)


def kinentai(*arguments, stdin=b"", **settings):
    done = subprocess.run(
        [KINENTAI, *arguments], input=stdin, capture_output=True, env=environment(settings), timeout=300
    )
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def messages(output):
    return [json.loads(line) for line in output.splitlines()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_the_console_speaks_json_lines(encoding, tmp_path):
    status, output, errors = kinentai(
        *CONSOLE, stdin=SCRIPT.replace("\n", "\r\n").encode(encoding), db="real.db"
    )
    heard = messages(output)
    assert (status, errors, list(tmp_path.iterdir())) == (0, "", [])
    assert {tuple(message) for message in heard} == {("line", "to", "kind", "ok", "text", "data")}
    replies = [message for message in heard if message["kind"] == "reply"]
    assert [(m["line"], m["to"]) for m in replies] == [
        (1, "神奈川県"),
        (4, "大磯町消防本部"),
        (6, "神奈川県"),
    ]
    assert replies[-1]["data"]["available"] == {
        "units": 2,
        "people": None,
        "by_kind": {"fire": 1, "ambulance": 1},
    }
    assert sum(m["kind"] == "reminder" and m["line"] == 5 for m in heard) == 2 * 22


def test_the_console_answers_each_line_before_the_next_is_written():
    with subprocess.Popen([KINENTAI, *CONSOLE, "--lang", "en"], stdin=-1, stdout=-1) as process:
        process.stdin.write(b"Oiso> /help\n")
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["text"].startswith("What 大磯町消防本部 can do")
        process.stdin.close()
    assert process.returncode == 0


def test_a_bad_line_is_named_and_the_rest_is_played():
    script = "神奈川県> /open 地震 静岡県\nwait soon\n大磯> /report 消火1\n"
    status, output, errors = kinentai(*CONSOLE, stdin=script.encode() + b"\x81\x00> /help")
    assert (status, [line[:17] for line in errors.splitlines()]) == (
        1,
        ["kinentai: line 2:", "kinentai: line 4:"],
    )
    assert [m["kind"] for m in messages(output) if m["line"] >= 3] == [
        "reply",
        "summary",
        "summary",
        "summary",
    ]


@pytest.mark.parametrize(
    "arguments", [[], ["--plan", "tochigi"], ["--plan", "national"], ["--lang", "en", "--all"]]
)
def test_the_demo_plays_the_whole_job(arguments):
    status, output, errors = kinentai("demo", *arguments)
    assert (status, errors) == (0, "")
    assert all(kind in output for kind in ("[request]", "reminder", "escalation", "summary", "[order]"))
    assert output.count("[refused]") == (0 if "--plan" in arguments else 1)


def test_the_mutual_aid_demo_ends_with_the_manuals_shortfall():
    status, output, errors = kinentai("demo", "--plan", "chugoku-shikoku")
    assert (status, errors, "[refused]" in output) == (0, "", False)
    assert "食料：不足 10,000食（全国知事会へ）" in output


def test_the_log_says_who_did_what_and_when_and_holds_no_formula():
    script = "神奈川県> /open 地震 静岡県 訓練\nwait 2m\n藤沢> /report 大磯 消火1\n大磯> /=1+1\nwait 8m\n"
    kinentai(*CONSOLE, "--db", "drill.db", stdin=script.encode())
    status, output, _ = kinentai("export", "log", "--db", "drill.db", "--incident", "1")
    opened, report, formula, reminder = csv.DictReader(io.StringIO(output.removeprefix("\ufeff")))
    assert (status, output[0], opened["drill"], reminder["action"]) == (0, "\ufeff", "yes", "remind")
    assert [report[column] for column in ("time", "organisation", "action", "subject", "ok", "typed")] == [
        "2026-01-17T03:02:00+09:00", "藤沢市消防局", "report", "大磯町消防本部", "yes", "/report 大磯 消火1",
    ]  # fmt: skip
    assert (formula["typed"], formula["ok"]) == ("/=1+1", "no")


def test_a_plan_is_copied_edited_and_checked(tmp_path):
    kinentai("plan", "copy", "tochigi", "ours")
    assert kinentai("plan", "check", "ours")[1].endswith("OK: 栃木県, 12 departments in 5 groups\n")
    with (tmp_path / "ours" / "departments.csv").open("a", encoding="utf-8") as file:
        file.write("新設消防本部,西ブロック\n")
    status, _, errors = kinentai("plan", "check", "ours")
    assert (status, "departments.csv row 14: unknown group 「西ブロック」" in errors) == (1, True)


@pytest.mark.parametrize(
    ("arguments", "settings", "cause"),
    [
        ("console", {}, "no plan is chosen"),
        ("console --plan osaka", {}, "kanagawa, national, tochigi"),
        ("console --plan kanagawa --at tomorrow", {}, "is not a time"),
        ("console --plan kanagawa --lang fr", {}, "'ja' or 'en'"),
        ("console --plan kanagawa --db missing/x.db", {}, "cannot open the database"),
        ("export log", {"db": "postgresql://bot:pa@ss@127.0.0.1/x"}, "as %40"),
        ("export log", {}, "there is no database"),
        ("invite 湘南地区 --plan kanagawa", {}, "unknown organisation"),
        ("serve --plan kanagawa", {"web": "false"}, "no chat platform is set up"),
        ("serve --plan kanagawa", {"slack_bot_token": "xoxb-x"}, "KINENTAI_SLACK_APP_TOKEN"),
        ("serve --plan kanagawa", {"port": "eighty"}, "KINENTAI_PORT"),
    ],
)
def test_errors_name_their_cause_without_a_traceback(arguments, settings, cause):
    status, output, errors = kinentai(*arguments.split(), **settings)
    assert (status, output, cause in errors, "Traceback" in errors) == (1, "", True, False), errors


def test_drills_and_the_real_service_never_share_a_database():
    with open_desk(Settings(plan="kanagawa", db="real.db")) as desk, desk.work() as work:
        staff(work)
    assert "serves slack and telegram" in kinentai(*CONSOLE, "--db", "real.db")[2]
    assert "belongs to 神奈川県" in kinentai("invite", "--plan", "tochigi", "--db", "real.db")[2]
    kinentai(*CONSOLE, "--db", "drill.db")
    nowhere = {"telegram_token": TOKEN, "telegram_api_url": "http://127.0.0.1:1"}
    assert "console drills" in kinentai("serve", plan="kanagawa", db="drill.db", **nowhere)[2]


async def test_a_refused_token_ends_serve_and_is_not_logged():
    async with FakeTelegram(system_clock) as telegram:
        settings = telegram.settings() | {
            "telegram_token": f"{TOKEN}-revoked",
            "port": 0,
            "log_level": "DEBUG",
        }
        status, _, errors = await asyncio.to_thread(kinentai, "serve", plan="kanagawa", **settings)
    assert (status, "check KINENTAI_TELEGRAM_TOKEN" in errors, TOKEN[10:] in errors) == (1, True, False)


def test_secrets_are_kept_out_of_tracebacks():
    error = ValueError(f"https://host/bot{TOKEN}/x postgresql://bot:pa55@db/x s3cret /join ABCD-EFGH-2345")
    record = logging.LogRecord("x", logging.ERROR, "", 0, "failed", (), (ValueError, error, None))
    assert (
        RedactingFormatter(["s3cret"])
        .format(record)
        .endswith("https://host/bot****/x postgresql://****@db/x **** /join ****")
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_settings_come_from_flags_then_variables_then_the_env_file(encoding, tmp_path, monkeypatch):
    (tmp_path / ".env").write_bytes(
        "KINENTAI_PLAN=計画\r\nKINENTAI_PORT=1\r\nKINENTAI_HOST=file\r\n".encode(encoding)
    )
    monkeypatch.setenv("KINENTAI_PORT", "2")
    monkeypatch.setenv("KINENTAI_HOST", "variable")
    settings = load_settings(host="flag")
    assert (settings.plan, settings.port, settings.host) == ("計画", 2, "flag")


def test_a_misspelt_setting_is_not_ignored(tmp_path):
    (tmp_path / ".env").write_text("KINENTAI_TELEGRAM_TOKN=x\n")
    with pytest.raises(SetupError, match="KINENTAI_TELEGRAM_TOKN is not a setting"):
        load_settings()


def test_the_example_file_has_every_setting_and_loads(tmp_path):
    example = (ROOT / ".env.example").read_text(encoding="utf-8")
    assert [name for name in Settings.model_fields if f"{PREFIX}{name.upper()}=" not in example] == []
    (tmp_path / ".env").write_text(example, encoding="utf-8")
    assert load_settings().plan == "kanagawa"


def test_a_form_is_exported_from_the_record(tmp_path):
    kinentai(*CONSOLE, "--db", "drill.db", stdin=SCRIPT.encode())
    status, output, _ = kinentai("export", "form", "2-2", "--db", "drill.db", "--out", "forms")
    assert (status, [(tmp_path / name).read_bytes()[:2] for name in output.splitlines()]) == (
        0,
        [b"%P", b"PK"],
    )
    status, _, errors = kinentai("export", "form", "2-2", "大礒", "--db", "drill.db")
    assert (status, "大磯" in errors) == (1, True)


@pytest.mark.parametrize(
    ("language", "totals"), [("ja", "出動中 2隊 7名｜延べ 22隊"), ("en", "7 people | in all: 22 units")]
)
def test_the_noto_demo_plays_three_waves(language, totals):
    status, output, errors = kinentai("demo", "--story", "noto", "--lang", language)
    assert (status, errors, output.count("[refused]"), totals in output) == (0, "", 1, True)


def test_an_unknown_story_names_the_known_ones():
    status, _, errors = kinentai("demo", "--story", "atami")
    assert (status != 0, "noto" in errors) == (True, True)
