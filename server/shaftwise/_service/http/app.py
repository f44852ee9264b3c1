"""The routes. All of them stand behind the same guards.

A route finds the caller's name in `request.state.caller` and the Service in `request.app.state.service`, with its
`configurator` and `settings.trace_log`. It reads its body with `read_body`, and computes in `service.run` inside a
`service.slot`. It refuses by raising InvalidRequestError or TurnedAwayError.
"""

from functools import cache

from grpc import StatusCode
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import BaseRoute, Route

from shaftwise._errors import InvalidRequestError, did_you_mean, quoted
from shaftwise._service.failures import TurnedAwayError
from shaftwise._service.http.bodies import arguments, parsed, read_json_body
from shaftwise._service.http.guards import CallGuard, SiteGuard
from shaftwise._service.http.openapi import description
from shaftwise._service.http.replies import error_response, json_response
from shaftwise._service.methods import METHODS, SERVICE, Method
from shaftwise._service.service import Service
from shaftwise._service.web.routes import Page


def application(service: Service) -> Starlette:
    page = Page(service)
    private_routes = [*(_route(service, method) for method in METHODS.values()), *page.private_routes()]
    # These need no token, so they must tell nothing of the house's rules or decisions.
    open_routes: list[BaseRoute] = [Route("/openapi.json", _openapi), Route("/healthz", _health), *page.open_routes()]
    middleware = [Middleware(SiteGuard, service.settings), Middleware(CallGuard, service, open_routes)]
    if origins := service.settings.http_origins:
        headers = ["authorization", "content-type", "connect-protocol-version", "connect-timeout-ms"]
        middleware.insert(1, Middleware(CORSMiddleware, origins, allow_methods=["GET", "POST"], allow_headers=headers))
    app = Starlette(
        routes=[*private_routes, *open_routes],
        middleware=middleware,
        exception_handlers={404: _unrouted, 405: _unrouted},
    )
    app.router.redirect_slashes = False
    app.state.service = service
    return app


def _route(service: Service, method: Method) -> Route:
    def respond(body: bytes, caller: str) -> Response:
        try:
            request = arguments(method.descriptor.input_type, parsed(body))
        except InvalidRequestError:
            service.metrics.call(method.name, "", "refused")
            raise
        return json_response(service.answer(method, request, caller))

    async def call(request: Request) -> Response:
        body, caller = await read_json_body(request), request.state.caller
        with service.slot(method.name):
            return await service.run(lambda: respond(body, caller), method.is_quick(len(body)))

    return Route(method.path, call, methods=["POST"])


@cache
def _described(with_tokens: bool) -> bytes:
    return bytes(json_response(description(with_tokens)).body)


async def _openapi(request: Request) -> Response:
    return Response(_described(bool(request.app.state.service.tokens)), media_type="application/json")


async def _health(request: Request) -> Response:
    serving = request.app.state.service.serving
    return json_response({"status": "SERVING" if serving else "NOT_SERVING"}, 200 if serving else 503)


async def _unrouted(request: Request, error: Exception) -> Response:
    path, headers = request.scope["path"], (error.headers if isinstance(error, HTTPException) else None) or {}
    service, _, name = path.removeprefix("/").partition("/")
    if "Allow" in headers:
        failure = TurnedAwayError(StatusCode.UNIMPLEMENTED, f"{quoted(path)} takes {headers['Allow']} only", 405)
    elif service != SERVICE.full_name:
        failure = TurnedAwayError(StatusCode.NOT_FOUND, f"{quoted(path)} is not known; /openapi.json lists the calls")
    elif name in SERVICE.methods_by_name:
        failure = TurnedAwayError(StatusCode.UNIMPLEMENTED, f"{name} is a stream, which needs gRPC", 404)
    else:
        hint = did_you_mean(name, METHODS) or f"; the calls are {', '.join(METHODS)}"
        failure = TurnedAwayError(StatusCode.UNIMPLEMENTED, f"{quoted(name)} is not a call{hint}", 404)
    response = error_response(failure)
    response.headers.update(headers)
    return response
