"""The life of a server: start, reload when asked, stop on a signal."""

import logging
import signal
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import replace
from pathlib import Path

from shaftwise._errors import ShaftwiseError
from shaftwise._service import metrics
from shaftwise._service.bundle import Bundle, check_nothing_vanished
from shaftwise._service.pool import Pool
from shaftwise._service.security import read_tls
from shaftwise._service.settings import Address, Settings, reserve
from shaftwise._service.worker import Worker, configure_logging, signals_named

_logger = logging.getLogger("shaftwise")


def announce(settings: Settings) -> None:
    places = [str(place) for place in (settings.listen, settings.http_url) if place]
    # One write, as whoever waits for the first line may then close the pipe.
    print("".join(f"listening on {place}\n" for place in places), end="", flush=True)


def serve(settings: Settings, on_ready: Callable[[Settings], None] = announce) -> None:
    """Serves until a signal comes. `on_ready` gets the settings with the ports that were picked."""
    settings.check()
    configure_logging()
    _allow_many_connections()
    received: set[int] = set()
    stops, hangups = signals_named("SIGTERM", "SIGINT", "SIGBREAK"), signals_named("SIGHUP")
    for number in stops | hangups:
        signal.signal(number, lambda arrived, _: received.add(arrived))
    touched = _touched(settings.reload_file)
    state, tls, bundle = metrics.ServerState(), read_tls(settings), Bundle.read(settings)
    if settings.knowledge and not bundle.house.files:
        _logger.warning("%s holds no rules, catalogs or prices; is a share not mounted?", settings.knowledge)
    with ExitStack() as stack:
        ports = stack.enter_context(ExitStack())

        def reserved(address: Address | None) -> Address | None:
            if address is None:
                return None
            return address._replace(port=ports.enter_context(reserve(address, settings.workers > 1)).getsockname()[1])

        settings = replace(settings, listen=reserved(settings.listen), http_listen=reserved(settings.http_listen))
        if settings.metrics_listen:
            _logger.info(
                "metrics on http://%s/metrics", stack.enter_context(metrics.exposed(settings.metrics_listen, state))
            )
        server = Pool(settings, tls) if settings.workers > 1 else Worker(settings, tls)
        state.revision = server.load(bundle)
        if settings.workers == 1:
            ports.close()
        server.start()
        stack.callback(server.stop)
        _logger.info("revision %s, trace log %s", state.revision, settings.trace_log or "off")
        on_ready(settings)
        while not received & stops:
            before, touched = touched, _touched(settings.reload_file) or touched
            if received & hangups or touched != before:
                received.difference_update(hangups)
                bundle = _reloaded(server, settings, state, bundle)
            elif isinstance(server, Pool):
                state.replaced_workers += server.replace_dead()
            time.sleep(0.05)
        _logger.info("stopping: health is NOT_SERVING, and calls in flight are being finished")


def _allow_many_connections() -> None:
    """With the usual 1024 open files, idle connections could leave none for a new caller or for the trace log."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        for wanted in (65_536, 10_240):  # macOS allows only the second
            with suppress(ValueError, OSError):
                highest = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
                if 0 <= soft < highest:
                    resource.setrlimit(resource.RLIMIT_NOFILE, (highest, hard))
                return


def _touched(path: Path | None) -> int | None:
    try:
        return path.stat().st_mtime_ns if path else None
    except OSError:
        return None


def _reloaded(server: Pool | Worker, settings: Settings, state: metrics.ServerState, in_service: Bundle) -> Bundle:
    try:
        bundle = Bundle.read(settings)
        check_nothing_vanished(in_service.house, bundle.house)
        state.revision = server.load(bundle)
    except Exception as error:
        state.failed_reloads += 1
        reason = error if isinstance(error, ShaftwiseError) else f"{type(error).__name__}: {error}"
        _logger.error("reload refused; revision %s stays in service:\n%s", state.revision, reason)
        return in_service
    for name in sorted(in_service.house.files.keys() - bundle.house.files.keys()):
        _logger.warning("%s is gone, and no longer applies", bundle.house.name_of(name))
    _logger.info("reloaded: revision %s", state.revision)
    return bundle
