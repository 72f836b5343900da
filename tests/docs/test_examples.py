"""Runs the manual's examples and follows its links. docs/testing.md says how to write an example."""

import os
import re
import subprocess
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from handlers.cli.main import app
from tests.docs.manual import PAGES, anchors, blocks, code_spans, relative_links
from tests.support.marks import ROOT
from tests.support.serving import KINENTAI

SAID, HEADING = "  │", "  ┌ "
REPOSITORY_PATH = re.compile(r"(?:bot|handlers|data|tests|deploy)/[^\s:]*")
PLACEHOLDER = re.compile(r"(?<=/)[A-Z]+(?=/|$)")
INVOCATION = re.compile(r"(?:\w+=\S+ +)*(?:docker exec \S+ +)?(?:\S+/)?kinentai +(.*)")
HERE_DOCUMENT = re.compile(r" *<<'?(\w+)'?\n.*?^\1$", re.DOTALL | re.MULTILINE)
OFFLINE = re.compile(r"(?:\.venv/bin/)?kinentai (?:console|plan|export) ")

on_every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@dataclass
class Quotation:
    """Lines that the page says were sent. Under a heading, they are all from that one message."""

    heading: str | None = None
    lines: list[str] = field(default_factory=list)


@dataclass
class Step:
    place: str
    typed: str
    quotations: list[Quotation] = field(default_factory=lambda: [Quotation()])


def chat_examples():
    """Return each `console` block, together with the blocks that continue it."""
    examples = []
    for block in (block for page in PAGES for block in blocks(page) if block.language == "console"):
        if block.info[2:] == ["continued"] and examples and examples[-1][0].page == block.page:
            examples[-1].append(block)
        else:
            examples.append([block])
    return examples


def steps(block):
    found = []
    for number, line in enumerate(block.text.rstrip("\n").split("\n"), block.line + 1):
        if line.startswith(HEADING):
            found[-1].quotations.append(Quotation(line.removeprefix(HEADING)))
        elif line.startswith(SAID):
            found[-1].quotations[-1].lines.append(line.removeprefix(SAID).strip())
        elif line:
            found.append(Step(f"{block.page.name}:{number}", line))
    return found


def contains(text, line):
    """A page may quote part of a line, but not part of a number: 消火1 is not in 消火10."""
    return bool(re.search(rf"(?<!\d){re.escape(line)}(?!\d)", text))


def as_printed(message, plan):
    """Return the heading and the body that the console prints for a message."""
    name = next((name for name, node in plan.by_name.items() if node.short == message.to), message.to)
    buttons = " ".join(f"[{label}]" for label in message.data.get("buttons", ()))
    return f"{name} [{message.kind if message.ok else 'refused'}]", f"{message.text}\n{buttons}"


def check(step, drill):
    said = [as_printed(message, drill.plan) for message in drill.play(step.typed)]
    for quotation in step.quotations:
        bodies = [body for heading, body in said if quotation.heading in (None, heading)]
        candidates = bodies if quotation.heading else ["\n".join(bodies)]
        if not any(all(contains(body, line) for line in quotation.lines) for body in candidates):
            instead = "\n".join(
                f"┌ {heading}\n{body}" for heading, body in said if body in bodies or not bodies
            )
            pytest.fail(
                f"{step.place}: {step.typed}\ndid not cause {quotation}, but:\n{instead[:2000]}", False
            )
    quoted = [line for quotation in step.quotations for line in quotation.lines if line]
    for heading, body in said:
        if heading.endswith("[refused]") and not any(contains(body, line) for line in quoted):
            pytest.fail(
                f"{step.place}: {step.typed}\nwas refused, which the page does not show:\n{body}", False
            )


def shell_commands(block):
    """Return the block's commands, without comments and without the text of here-documents."""
    lines = HERE_DOCUMENT.sub("", block.text).replace("\\\n", " ").split("\n")
    return [command for line in lines if (command := re.sub(r"(^|\s)#.*", "", line).strip())]


def is_offline(block):
    return block.language == "sh" and all(OFFLINE.match(command) for command in shell_commands(block))


def run_shell_examples(page):
    """Run the page's offline `sh` blocks in order, in a working folder laid out like a checkout."""
    Path("docs").symlink_to(ROOT / "docs")
    Path(".venv").symlink_to(Path(KINENTAI).parents[1])
    environment = os.environ | {"PATH": f"{Path(KINENTAI).parent}{os.pathsep}{os.environ['PATH']}"}
    for block, following in pairwise([*blocks(page), None]):
        if not is_offline(block):
            continue
        done = subprocess.run(
            ["sh", "-ec", block.text],
            input="",
            capture_output=True,
            encoding="utf-8",
            env=environment,
            timeout=60,
        )
        assert done.returncode == 0, f"{block}: {done.stderr}"
        assert '"ok": false' not in done.stdout and "[refused]" not in done.stdout, f"{block}: {done.stdout}"
        if following and following.info[1:] == ["output"]:
            absent = [line for line in following.text.splitlines() if not contains(done.stdout, line)]
            assert not absent, f"{following}: {done.stdout}"


def import_plan(page, folder):
    """Make a plan that is not included, with the `kinentai plan import` that the page gives for it."""
    commands = [line.split() for block in blocks(page) if is_offline(block) for line in shell_commands(block)]
    imports = [words[1:] for words in commands if words[1:3] == ["plan", "import"] and folder in words]
    assert imports, f"{folder} is not an included plan, and {page.name} does not import it"
    Path("docs").symlink_to(ROOT / "docs")
    assert CliRunner().invoke(app, imports[0]).exit_code == 0


def unknown_words(arguments):
    """Return the subcommands and flags that `kinentai` does not have."""
    command, words = get_command(app), arguments.split()
    while words and hasattr(command, "commands") and not words[0].startswith("-"):
        name = words.pop(0)
        if name not in command.commands:
            return [name]
        command = command.commands[name]
    flags = {"--help", *(flag for parameter in command.params for flag in parameter.opts)}
    return [flag for flag in re.findall(r"--[\w-]+", " ".join(words)) if flag not in flags]


@pytest.mark.parametrize("example", chat_examples(), ids=lambda example: str(example[0]))
def test_the_bot_says_what_a_chat_example_shows(example, start_drill):
    first = example[0]
    assert len(first.info) == 2, f"{first}: an example begins with `console PLAN`"
    plan = first.info[1]
    assert all(block.info[1] == plan for block in example), f"{first} is continued under another plan"
    if not (ROOT / "data" / "plans" / plan).is_dir():
        import_plan(first.page, plan)
    drill = start_drill(plan)
    for block in example:
        for step in steps(block):
            check(step, drill)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(map(is_offline, blocks(page)))], ids=lambda page: page.name
)
def test_the_shell_examples_that_need_no_network_run(page):
    run_shell_examples(page)


@on_every_page
def test_every_subcommand_and_flag_exists(page):
    lines = [line for block in blocks(page) if block.language == "sh" for line in shell_commands(block)]
    invocations = [found[1] for line in [*lines, *code_spans(page)] if (found := INVOCATION.fullmatch(line))]
    assert not {arguments: words for arguments in invocations if (words := unknown_words(arguments))}


@on_every_page
def test_every_link_leads_somewhere(page):
    def resolves(link):
        path, _, anchor = link.partition("#")
        target = (page.parent / path).resolve() if path else page
        return target.exists() and (not anchor or target.suffix != ".md" or anchor in anchors(target))

    assert not [link for link in relative_links(page) if not resolves(link)]


@on_every_page
def test_every_repository_path_exists(page):
    """A part in capitals, as in tests/scenarios/FEATURE, stands for any name."""
    paths = [found[0] for span in code_spans(page) if (found := REPOSITORY_PATH.match(span))]
    assert not [path for path in paths if not any(ROOT.glob(PLACEHOLDER.sub("*", path.rstrip("/"))))]
