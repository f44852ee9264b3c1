"""The life of a server: start, reload on SIGHUP, stop on SIGTERM."""

import logging
import signal
import time
from contextlib import ExitStack
from dataclasses import replace

from shaftwise._errors import ShaftwiseError
from shaftwise._knowledge.folder import Folder, built_in_folder, read_folder
from shaftwise._service import metrics
from shaftwise._service.pool import Pool
from shaftwise._service.security import read_tls, read_tokens
from shaftwise._service.settings import Settings, reserve
from shaftwise._service.worker import Bundle, Worker, configure_logging

_logger = logging.getLogger("shaftwise")


def _read_bundle(settings: Settings) -> Bundle:
    house = read_folder(settings.knowledge) if settings.knowledge else Folder()
    return Bundle(built_in_folder(), house, read_tokens(settings.token_file))


def serve(settings: Settings) -> None:
    settings.check()
    configure_logging()
    signals: set[int] = set()
    hangup = getattr(signal, "SIGHUP", None)  # Windows has none
    for number in filter(None, (signal.SIGTERM, signal.SIGINT, hangup)):
        signal.signal(number, lambda received, _: signals.add(received))
    state, tls, bundle = metrics.ServerState(), read_tls(settings), _read_bundle(settings)
    with ExitStack() as stack:
        holder = stack.enter_context(reserve(settings.listen, shared=settings.workers > 1))
        settings = replace(settings, listen=settings.listen._replace(port=holder.getsockname()[1]))
        if settings.metrics_listen:
            _logger.info(
                "metrics on http://%s/metrics", stack.enter_context(metrics.exposed(settings.metrics_listen, state))
            )
        server = Pool(settings, tls) if settings.workers > 1 else Worker(settings, tls)
        state.revision = server.load(bundle)
        if settings.workers == 1:
            holder.close()
        server.start()
        stack.callback(server.stop)
        _logger.info("revision %s, trace log %s", state.revision, settings.trace_log or "off")
        print(f"listening on {settings.listen}", flush=True)
        while signals <= {hangup}:
            if hangup in signals:
                signals.discard(hangup)
                _reload(server, settings, state)
            elif isinstance(server, Pool):
                state.replaced_workers += server.replace_dead()
            time.sleep(0.05)
        _logger.info("stopping: health is NOT_SERVING, and calls in flight are being finished")


def _reload(server: Pool | Worker, settings: Settings, state: metrics.ServerState) -> None:
    try:
        state.revision = server.load(_read_bundle(settings))
    except Exception as error:
        state.failed_reloads += 1
        reason = error if isinstance(error, ShaftwiseError) else f"{type(error).__name__}: {error}"
        _logger.error("reload refused; revision %s stays in service:\n%s", state.revision, reason)
    else:
        _logger.info("reloaded: revision %s", state.revision)
