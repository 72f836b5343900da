"""A bare slack-bolt app that stores one row and acknowledges: python -m tests.bench.baseline orm|raw FILE."""

import socket
import sqlite3
import sys

from aiohttp import web
from slack_bolt.async_app import AsyncApp
from slack_bolt.authorization import AuthorizeResult
from sqlalchemy import create_engine
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column

from tests.support.fake_slack import BOT_TOKEN, SIGNING_SECRET


class Base(DeclarativeBase):
    pass


class Report(Base):
    __tablename__ = "reports"
    id: Mapped[int] = mapped_column(primary_key=True)
    text: Mapped[str]


def main(how, file):
    connection = sqlite3.connect(file)
    connection.executescript("PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL")  # as durable as kinentai
    engine = create_engine("sqlite://", creator=lambda: connection)
    Base.metadata.create_all(engine)

    async def authorize():
        return AuthorizeResult(enterprise_id=None, team_id="T1", bot_token=BOT_TOKEN)

    app = AsyncApp(authorize=authorize, signing_secret=SIGNING_SECRET, process_before_response=True)

    @app.command("/kinentai")
    async def report(ack, command):
        if how == "orm":
            with Session(engine) as session, session.begin():
                session.add(Report(text=command["text"]))
        else:
            with connection:
                connection.execute("INSERT INTO reports (text) VALUES (?)", [command["text"]])
        await ack({"text": "出動可能"})

    listener = socket.create_server(("127.0.0.1", 0), backlog=1024)
    print(f"serving on 127.0.0.1:{listener.getsockname()[1]}", flush=True)
    web.run_app(app.web_app(), sock=listener, access_log=None, print=None)


if __name__ == "__main__":
    main(*sys.argv[1:])
