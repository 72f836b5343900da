"""The command line. Each subcommand imports what it needs when it runs, which keeps start-up short."""

import gc
import io
import sys
from pathlib import Path
from typing import Annotated

import typer

from bot.errors import SetupError
from bot.operator_words import speaking, words
from handlers.cli.language import Bilingual, check_language

app = typer.Typer(
    cls=Bilingual,
    epilog="日本語: kinentai --lang ja --help",
    help="Totals unit counts and relays orders for the Emergency Fire Response Teams (緊急消防援助隊).",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
plan_app = typer.Typer(help="Work with plans.", no_args_is_help=True)
export_app = typer.Typer(help="Write out the record.", no_args_is_help=True)
app.add_typer(plan_app, name="plan")
app.add_typer(export_app, name="export")

PlanOption = Annotated[
    str | None, typer.Option("--plan", metavar="NAME_OR_DIR", help="A shipped plan, a workbook or a folder.")
]
UnusedPlanOption = Annotated[
    str | None, typer.Option(hidden=True, help="Not needed: the record has its own.")
]
DbOption = Annotated[
    str | None, typer.Option("--db", metavar="PATH_OR_URL", help="SQLite file or PostgreSQL URL.")
]
LangOption = Annotated[str | None, typer.Option("--lang", metavar="ja|en", help="Language of the messages.")]
FilesOption = Annotated[Path | None, typer.Option("--files", metavar="DIR", help="Save the forms here.")]


@app.command()
def demo(
    plan: Annotated[str | None, typer.Option(metavar="NAME", help="A shipped plan.")] = None,
    lang: LangOption = None,
    everything: Annotated[bool, typer.Option("--all", help="Show every channel.")] = False,
    files: FilesOption = None,
    board: Annotated[
        bool, typer.Option("--board", help="Pause midway, and serve the situation board.")
    ] = False,
    story: Annotated[
        str | None, typer.Option(metavar="NAME", help="Another drill: noto is a deployment of three waves.")
    ] = None,
) -> None:
    """Play a drill. Needs no tokens, and sends nothing."""
    from handlers.cli import drills

    drills.demo(plan, lang, everything, files, board, story)


@app.command("try")
def try_(
    plan: PlanOption = None,
    lang: LangOption = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="Any free one if left out.")] = 0,
) -> None:
    """Try the real service in a browser, as a drill among simulated departments."""
    from handlers.cli.trial import try_out

    check_language(lang)
    try_out(plan, "en" if lang == "en" else "ja", port)


@app.command()
def console(
    plan: PlanOption = None,
    db: DbOption = None,
    at: Annotated[
        str | None, typer.Option(metavar="ISO_TIME", help="Start here; only `wait` moves the clock.")
    ] = None,
    lang: LangOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="One JSON object for each message.")] = False,
    files: FilesOption = None,
) -> None:
    """Run a drill from lines such as 「NAME> /report 消火1」. Sends nothing to a real platform."""
    from handlers.cli import drills

    if not drills.console(plan, db, at, lang, as_json, files):
        raise typer.Exit(1)


@app.command()
def serve(plan: PlanOption = None, db: DbOption = None) -> None:
    """Run the bot: on Slack, Telegram and LINE WORKS, by mail, and in the browser."""
    from handlers.cli import service
    from handlers.cli.settings import load_settings

    service.serve(load_settings(plan=plan, db=db))


@app.command()
def invite(
    organisation: Annotated[
        str | None, typer.Argument(help="A department. The prefecture if left out.")
    ] = None,
    plan: PlanOption = None,
    db: DbOption = None,
    everyone: Annotated[
        bool, typer.Option("--all", help="Write a printable sheet for each department.")
    ] = False,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A new PDF: invitations.pdf if left out. With a name, one sheet."),
    ] = None,
    uses: Annotated[
        int | None, typer.Option(min=1, max=500, help="People who can join with each sheet: 20 if left out.")
    ] = None,
    days: Annotated[
        int | None, typer.Option(min=1, max=30, help="How long a sheet is valid: 14 if left out.")
    ] = None,
    telegram_bot: Annotated[
        str | None, typer.Option(metavar="USERNAME", help="For the sheets' link, without asking Telegram.")
    ] = None,
    lang: LangOption = None,
) -> None:
    """Make a single-use invitation code, or printable sheets with codes for several people."""
    from handlers.cli.invite import invite
    from handlers.cli.settings import load_settings

    if everyone and organisation is not None:
        raise SetupError(words("cli.name_or_all"))
    if everyone or (organisation and out):
        from handlers.cli.invitation_sheets import DAYS, OUT, USES, write_sheets

        settings = load_settings(plan=plan, db=db, lang=lang)
        print(write_sheets(settings, organisation, out or OUT, uses or USES, days or DAYS, telegram_bot))
    elif out or uses or days or telegram_bot:
        raise SetupError(words("cli.sheet_flags"))
    else:
        print(invite(load_settings(plan=plan, db=db), organisation))


@app.command()
def assess(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="The telegrams of one event.")],
    plan: PlanOption = None,
    lang: LangOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="One JSON object.")] = False,
) -> None:
    """Say what the weather agency's telegrams mean for the plan's prefecture, and why."""
    from handlers.cli.assess import assess_files
    from handlers.cli.settings import load_settings

    result, broken = assess_files(load_settings(plan=plan, lang=lang), files, as_json)
    print(result)
    if broken:
        raise SetupError("\n".join(broken))


@app.command()
def doctor(plan: PlanOption = None, db: DbOption = None, lang: LangOption = None) -> None:
    """Check the tokens, channels, clock, database and people, and say how to put each right."""
    from handlers.cli.doctor import doctor
    from handlers.cli.settings import load_settings

    if not doctor(load_settings(plan=plan, db=db, lang=lang)):
        sys.exit(words("cli.faults_found"))


@app.command()
def backup(
    file: Annotated[Path, typer.Argument(help="A new file.")],
    db: DbOption = None,
    plan: UnusedPlanOption = None,
) -> None:
    """Copy the database into one file. The bot may be running."""
    from handlers.cli.backup import back_up
    from handlers.cli.settings import load_settings

    back_up(load_settings(db=db), file)
    print(words("cli.backed_up", file=file))


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="From `kinentai backup`.")], db: DbOption = None
) -> None:
    """Fill a new or empty database, SQLite or PostgreSQL, from a backup."""
    from handlers.cli.backup import restore
    from handlers.cli.settings import load_settings

    restore(load_settings(db=db), file)
    print(words("cli.restored"))


@plan_app.command("import")
def import_(
    roster: Annotated[Path, typer.Argument(help="A CSV, xlsx or xls file with a 消防本部 column.")],
    prefecture: Annotated[str, typer.Option(help="Such as 滋賀県.")],
    out: Annotated[
        Path, typer.Option(metavar="DIR|FILE.xlsx", help="A new or empty folder, or a new workbook.")
    ],
    sheet: Annotated[str | None, typer.Option(help="Which sheet, if several hold a roster.")] = None,
    lang: LangOption = None,
    answer: Annotated[
        list[str] | None, typer.Option(metavar="CELL=CHOICE", help="Answers a question about the roster.")
    ] = None,
) -> None:
    """Turn a roster of departments into a working plan."""
    from handlers.cli import plans
    from handlers.cli.settings import load_settings

    language, answers = load_settings(lang=lang).lang, answer or ()
    with speaking(language):
        print(
            plans.import_to(
                out, lambda to: plans.import_roster(roster, prefecture, to, sheet, language, answers)
            )
        )


@plan_app.command()
def check(
    name: Annotated[str | None, typer.Argument(metavar="NAME_OR_DIR")] = None,
    plan: PlanOption = None,
    lang: LangOption = None,
) -> None:
    """Check a plan, and show what was understood."""
    from handlers.cli import plans
    from handlers.cli.settings import load_settings

    check_language(lang)
    print(plans.check(name or load_settings(plan=plan).required_plan()))


@plan_app.command()
def copy(name: str, folder: Path, lang: LangOption = None) -> None:
    """Copy a shipped plan into a new folder, to edit."""
    from handlers.cli import plans

    check_language(lang)
    plans.copy(name, folder)
    print(words("plans.copied", folder=str(folder)))


@plan_app.command("export")
def export_plan(
    name: Annotated[str | None, typer.Argument(metavar="NAME_OR_DIR")] = None,
    file: Annotated[str | None, typer.Argument(metavar="FILE.xlsx")] = None,
    out: Annotated[
        str | None, typer.Option(metavar="FILE.xlsx", help="A new workbook, or a new folder.")
    ] = None,
    plan: PlanOption = None,
    lang: LangOption = None,
) -> None:
    """Write a plan as one Excel workbook, to edit."""
    from handlers.cli import plans
    from handlers.cli.settings import load_settings

    check_language(lang)
    given = [each for each in (plan, name, file, out) if each]
    if len(given) == 1 and out:
        given.insert(0, load_settings().required_plan())
    if len(given) != 2:
        raise SetupError(words("plans.export_usage"))
    print(plans.export(given[0], Path(given[1])))


@plan_app.command()
def placeholders(
    form: Annotated[str | None, typer.Argument(metavar="FORM", help="As in /form, such as 2-2.")] = None,
    plan: PlanOption = None,
) -> None:
    """List what your own xlsx for a form can hold."""
    from handlers.cli.own_forms import list_placeholders
    from handlers.cli.settings import load_settings

    print(list_placeholders(load_settings(plan=plan).plan, form))


@plan_app.command()
def example_form(file: Annotated[Path, typer.Argument(help="A new xlsx file.")]) -> None:
    """Write an example of your own xlsx for form 2-2."""
    from handlers.cli.own_forms import write_example

    print(write_example(file))


@export_app.command()
def log(
    db: DbOption = None,
    incident: Annotated[int | None, typer.Option(min=1, max=999_999, help="Only this incident.")] = None,
    out: Annotated[Path | None, typer.Option(help="A file, in place of standard output.")] = None,
    plan: UnusedPlanOption = None,
) -> None:
    """Who did what and when, as CSV."""
    from handlers.cli.export import export_log
    from handlers.cli.settings import load_settings

    export_log(load_settings(db=db), incident, out)


@export_app.command()
def form(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="FORM [NAME_OR_DAY]", help="2-2, assembly, departure, daily, 5, toll or summary."
        ),
    ],
    db: DbOption = None,
    incident: Annotated[int | None, typer.Option(min=1, max=999_999, help="The latest if left out.")] = None,
    out: Annotated[Path, typer.Option(help="A folder for both formats, or a .pdf or .xlsx file.")] = Path(),
    plan: UnusedPlanOption = None,
) -> None:
    """An official form, as PDF and xlsx."""
    from handlers.cli.forms import export_form
    from handlers.cli.settings import load_settings

    print(*export_form(load_settings(db=db), " ".join(words), incident, out), sep="\n")


def main() -> None:
    gc.set_threshold(500_000)  # by default much of start-up goes on collecting during imports
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app()
    except SetupError as error:
        sys.exit(f"kinentai: {error}")
    except Exception as error:
        from handlers.cli.logs import redact

        cause = str(getattr(error, "orig", None) or error)
        sys.exit(f"kinentai: {type(error).__name__}: {redact(cause, [])}")
