"""The session's cookie, and the secret that shows a post to be from our own page."""

import hmac
from hashlib import sha256

from aiohttp import web

from bot.operations.core.work import Policy
from handlers.web.conversation import Posted

_KEPT_SECONDS = 400 * 24 * 3600  # as long as browsers allow; the database decides when a session ends


def token_in(request: web.Request, policy: Policy) -> str:
    return request.cookies.get(_name(policy), "")[:64]


def keep(request: web.Request, response: web.Response, policy: Policy, token: str) -> web.Response:
    """With no path, the cookie is for the folder of the page, under whatever prefix a proxy gives it."""
    over_tls = policy.public_url.startswith("https:") or request.headers.get("X-Forwarded-Proto") == "https"
    response.set_cookie(
        _name(policy), token, max_age=_KEPT_SECONDS, path="", secure=over_tls, httponly=True, samesite="Lax"
    )
    return response


def proof(token: str) -> str:
    """Return what each form carries. Another site cannot read the cookie, and so cannot work it out."""
    return hmac.new(token.encode(errors="replace"), b"form", sha256).hexdigest()


def is_genuine(request: web.Request, posted: Posted, policy: Policy) -> bool:
    token = token_in(request, policy)
    from_here = request.headers.get("Sec-Fetch-Site", "same-origin") in ("same-origin", "none")
    given = posted.get("proof", "").encode(errors="replace")
    return bool(token) and from_here and hmac.compare_digest(given, proof(token).encode())


def _name(policy: Policy) -> str:
    """Cookies ignore the port, so a trial on the same host must not take the real one's place."""
    return "kinentai_trial" if policy.drills_only else "kinentai"
