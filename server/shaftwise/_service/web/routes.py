"""The page's routes. They serve the page alone and are no part of the contract."""

import base64
from collections.abc import AsyncIterator, Callable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from grpc import StatusCode
from pydantic_core import to_json
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import BaseRoute, Route

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError, refusal
from shaftwise._reports.cad import NotInstalledError
from shaftwise._service.failures import Failure, TurnedAwayError
from shaftwise._service.http.bodies import parsed, read_body, read_json_body
from shaftwise._service.http.replies import json_response
from shaftwise._service.service import Service, logged
from shaftwise._service.web import lists, views
from shaftwise._service.web.decisions import Decisions
from shaftwise._service.web.desk import Desk
from shaftwise._service.web.downloads import download
from shaftwise._service.web.entered import Entered
from shaftwise._service.web.forms import edited

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_MEDIA_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_METRIC = "Page"


@dataclass(frozen=True)
class Call:
    service: Service
    desk: Desk
    caller: str
    entered: Entered
    action: str
    """An edit of the form, or the format of a file."""

    @property
    def logs(self) -> bool:
        return self.service.settings.trace_log is not None


def _view(call: Call) -> views.View:
    if call.entered.view == "decisions":
        return Decisions(call.desk, call.service.settings.trace_log, call.caller).view(call.entered)
    if call.entered.view == "list":
        return views.View(views.render("list.html", families=call.desk.families.values()))
    return views.form_view(call.desk, edited(call.entered, call.action))


def _answer(call: Call) -> views.View:
    return views.answer_view(call.desk, call.entered, call.logs)


def _save(call: Call) -> dict[str, str]:
    if not call.logs:
        raise refusal("save", "this server keeps no trace log")
    return {"trace_id": call.desk.decide(call.entered, call.service.configurator, call.caller).answer.trace_id}


def _download(call: Call) -> dict[str, str]:
    try:
        file = download(call.desk, call.service.configurator, call.entered, call.action, call.caller)
    except NotInstalledError as error:
        raise TurnedAwayError(StatusCode.UNIMPLEMENTED, f"on this server, {error}") from None
    content = base64.b64encode(file.content).decode()
    return {"file_name": file.file_name, "content": content, "trace_id": file.trace_id if call.logs else ""}


class Page:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._desk: Desk | None = None

    def open_routes(self) -> list[BaseRoute]:
        """The page's own files, which are the same on every server."""
        folder = files(__package__) / "static"
        paths = {f"/page/{file.name}": file for file in folder.iterdir() if file.name != "index.html"}
        paths["/"] = folder / "index.html"
        paths["/page/figures.css"] = files("shaftwise._reports") / "templates" / "figures.css"
        return [_file_route(path, file.name, cache(file.read_bytes)) for path, file in paths.items()]

    def private_routes(self) -> list[BaseRoute]:
        actions = {"view": _view, "answer": _answer, "save": _save, "download": _download}
        routes = [self._route(f"/page/{name}", action) for name, action in actions.items()]
        return [*routes, Route("/page/list", self._list, methods=["POST"])]

    def _current_desk(self) -> Desk:
        desk, knowledge = self._desk, self._service.knowledge
        if desk is None or desk.knowledge is not knowledge:
            desk = self._desk = Desk(knowledge)
        return desk

    def _route(self, path: str, action: Callable[[Call], Any]) -> Route:
        def respond(body: bytes, caller: str) -> Response:
            match parsed(body):
                case {"link": str(link), "action": str(asked)}:
                    call = Call(self._service, self._current_desk(), caller, Entered.of_link(link), asked)
                    return json_response(action(call))
            raise refusal("body", "must hold the texts `link` and `action`")

        async def endpoint(request: Request) -> Response:
            body = await read_json_body(request)
            with self._service.slot(_METRIC):
                return await self._service.run(lambda: respond(body, request.state.caller), action is _answer)

        return Route(path, endpoint, methods=["POST"])

    async def _list(self, request: Request) -> Response:
        data, service = await read_body(request, _limits.DOCUMENT_BYTES), self._service
        name, family = request.query_params.get("name", "list")[-200:], request.query_params.get("family", "")

        def steps() -> Iterator[lists.Progress]:
            on_behalf = lists.OnBehalf(service.configurator, request.state.caller)
            logs = service.settings.trace_log is not None
            yield from lists.answered(self._current_desk(), on_behalf, name, data, family, logs)

        return StreamingResponse(self._lines(steps()), media_type="application/x-ndjson")

    async def _lines(self, steps: Iterator[lists.Progress]) -> AsyncIterator[bytes]:
        """The status line has left by now, so a failure is the last line."""
        try:
            with self._service.slot(_METRIC, batch=True):
                while step := await self._service.run(lambda: next(steps, None)):
                    yield to_json(step) + b"\n"
        except Exception as error:
            failure = error if isinstance(error, ShaftwiseError) else logged(_METRIC, error)
            message = Failure.of(failure).message if failure.trace_id else str(failure)
            yield to_json({"message": message.encode(errors="replace").decode()}) + b"\n"


def _file_route(path: str, name: str, content: Callable[[], bytes]) -> Route:
    headers = {"content-security-policy": _POLICY, "cache-control": "no-cache"}

    async def endpoint(_: Request) -> Response:
        return Response(content(), headers=headers, media_type=_MEDIA_TYPES.get(name.rpartition(".")[2]))

    return Route(path, endpoint)
