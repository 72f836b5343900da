"""What can go wrong on the way to PostgreSQL. Each returns once every replica can write again."""

import asyncio
from contextlib import ExitStack, suppress

from aiohttp import ClientError, ClientSession

from tests.faults.stage import Broken
from tests.support.postgres import standby_of

RECOVERY_SECONDS = 30


async def recovered(stage):
    """Wait in real time, as the time-outs do. The health check writes to the database."""
    try:
        async with asyncio.timeout(RECOVERY_SECONDS), ClientSession() as client:
            for replica in stage.replicas:
                while not await _writes(client, replica):  # noqa: ASYNC110 (another process)
                    await asyncio.sleep(0.1)
    except TimeoutError:
        raise Broken(f"a replica cannot write after {RECOVERY_SECONDS} s") from None


async def _writes(client, replica):
    with suppress(ClientError):
        async with client.get(f"http://127.0.0.1:{replica.port}/healthz") as answer:
            return (await answer.json())["database"]
    return False


async def database_on_standby(stage, rng, _round):
    """The standby stays up and keeps its connections, so the bot has to leave it by itself."""
    with ExitStack() as stack:
        stage.relay.lead_to(f"{stage.folder}/nowhere")  # or the drill would be over before it is ready
        standby = await asyncio.to_thread(stack.enter_context, standby_of(stage.postgres))
        stage.relay.lead_to(standby.socket)
        await asyncio.sleep(rng.uniform(1, 3))
        stage.relay.lead_to(stage.postgres.socket, cut=False)
        await recovered(stage)


async def database_silent(stage, rng, _round):
    """The connections that fall silent stay so, and the bot has to give them up."""
    stage.relay.fall_silent_at(rng.choice(["BEGIN", "SAVEPOINT", "COMMIT\0"]), delivered=rng.random() < 0.5)
    await asyncio.sleep(rng.uniform(2, 4))
    stage.relay.resume()
    await recovered(stage)


ON_POSTGRES_ONLY = [database_on_standby, database_silent]
