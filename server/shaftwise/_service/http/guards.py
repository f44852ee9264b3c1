"""What every HTTP request passes, whichever route it is for: Host, Origin, token, and errors as JSON."""

import socket
from collections.abc import Sequence

from grpc import StatusCode
from starlette.datastructures import Headers
from starlette.routing import BaseRoute, Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from shaftwise._errors import InvalidRequestError, ShaftwiseError, quoted
from shaftwise._service.failures import TurnedAwayError
from shaftwise._service.http.replies import error_response
from shaftwise._service.service import Service, logged
from shaftwise._service.settings import Settings, host_of

_LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
_SAFE_HEADERS = [(b"x-content-type-options", b"nosniff"), (b"referrer-policy", b"same-origin")]


class SiteGuard:
    """Keeps other sites' pages out, also one whose name was pointed at this address."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._origins = app, settings.http_origins
        self._hosts = {*_LOOPBACK_NAMES, *settings.http_hosts}
        if address := settings.http_listen:
            self._hosts |= {address.host.lower(), *([] if address.is_loopback else [socket.gethostname().lower()])}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        reason = self._objection(scope)
        app = error_response(TurnedAwayError(StatusCode.PERMISSION_DENIED, reason)) if reason else self._app
        await app(scope, receive, send)

    def _objection(self, scope: Scope) -> str:
        headers = Headers(scope=scope)
        host, origin = ",".join(headers.getlist("host")).lower(), headers.get("origin")
        name = host_of(host)
        if name not in self._hosts and name != scope["server"][0]:
            return f"the Host {quoted(host)} is not a name of this server; list it in --http-hosts"
        # Either scheme will do, as a proxy may have taken the TLS off.
        if origin is not None and origin not in (f"http://{host}", f"https://{host}", *self._origins):
            return f"pages of the Origin {quoted(origin)} may not call this server; list it in --http-origins"
        return ""


class CallGuard:
    """Names the caller in `request.state.caller`, and turns whatever a route raises into the error body."""

    def __init__(self, app: ASGIApp, service: Service, open_routes: Sequence[BaseRoute]) -> None:
        self._app, self._service, self._open_routes = app, service, open_routes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started = False

        async def sending(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started, message["headers"] = True, [*message["headers"], *_SAFE_HEADERS]
            await send(message)

        try:
            scope["state"]["caller"] = self._caller(scope)
            await self._app(scope, receive, sending)
        except Exception as error:
            known = isinstance(error, ShaftwiseError) and (
                error.trace_id or isinstance(error, InvalidRequestError | TurnedAwayError)
            )
            failure = error if known and isinstance(error, ShaftwiseError) else logged(quoted(scope["path"]), error)
            if not started:
                await error_response(failure)(scope, receive, sending)

    def _caller(self, scope: Scope) -> str:
        holder: str = scope["state"].get("certificate_holder", "")
        if not self._service.tokens:
            return holder
        if any(route.matches(scope)[0] == Match.FULL for route in self._open_routes):
            return ""
        return self._service.caller(Headers(scope=scope).get("authorization", ""), holder)
