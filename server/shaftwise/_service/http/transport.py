"""The HTTP server of a worker."""

import asyncio
import logging
import math
import ssl
from functools import partial
from typing import Any

import uvicorn

from shaftwise._errors import ShaftwiseError
from shaftwise._service.http.app import application
from shaftwise._service.http.connection import Connection
from shaftwise._service.service import Service
from shaftwise._service.settings import Address, bound


class HttpTransport:
    def __init__(self, service: Service, address: Address) -> None:
        settings, self._address = service.settings, address
        self._shared = settings.workers > 1
        connection: Any = partial(Connection, settings)
        config = uvicorn.Config(
            application(service),
            http=connection,
            ws="none",
            lifespan="off",
            log_config=None,
            log_level=logging.ERROR,  # its warnings are about broken clients, who could fill the log with them
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=math.ceil(settings.idle_seconds),
            timeout_graceful_shutdown=math.ceil(settings.grace_seconds),
            ssl_certfile=settings.tls_cert,
            ssl_keyfile=settings.tls_key,
            ssl_ca_certs=settings.tls_client_ca,
            ssl_cert_reqs=ssl.CERT_REQUIRED if settings.tls_client_ca else ssl.CERT_NONE,
        )
        self._server = uvicorn.Server(config)

    async def start(self) -> None:
        listener = bound(self._address, self._shared)
        self._serving = asyncio.create_task(self._server.serve([listener]))
        while not self._server.started:
            await asyncio.wait([self._serving], timeout=0.005)
            if self._serving.done():
                raise ShaftwiseError(f"cannot serve HTTP on {self._address}: {self._serving.exception()}")

    def announce_stop(self) -> None:
        """There is nobody to tell: /healthz asks the service."""

    async def stop(self) -> None:
        self._server.should_exit = True
        await self._serving
