"""`shaftwise serve`."""

from argparse import ArgumentParser
from pathlib import Path

from shaftwise import _limits
from shaftwise._cli import options
from shaftwise._cli.console import PASSED
from shaftwise._cli.options import setting, within
from shaftwise._service.server import serve
from shaftwise._service.settings import Address, Settings
from shaftwise._trace.log import DEFAULT_BYTES, DEFAULT_KEEP


def run(parser: ArgumentParser, words: list[str]) -> int:
    parser.epilog = "SIGHUP reloads the knowledge folder and the tokens. SIGTERM stops gracefully."
    count, seconds = {"metavar": "N", "type": within(int, 1, 1000)}, {"metavar": "S", "type": within(float, 0, 3600)}
    setting(parser, "--listen", "the address; port 0 picks a free one", "127.0.0.1:50051", metavar="HOST:PORT")
    setting(parser, "--workers", "processes that share the port", 1, **count)
    options.add_knowledge(parser)
    setting(parser, "--metrics-listen", "serve Prometheus metrics here", metavar="HOST:PORT")
    setting(parser, "--max-calls", "concurrent calls for each worker", _limits.CONCURRENT_CALLS, **count)
    setting(parser, "--drain-seconds", "on SIGTERM, keep taking calls this long", 1, **seconds)
    setting(parser, "--grace-seconds", "then wait this long for calls in flight", 30, **seconds)
    log = parser.add_argument_group("trace log")
    options.add_trace_log(log, writing=True)
    setting(log, "--trace-log-bytes", "rotate at this size", DEFAULT_BYTES, metavar="N", type=within(int, 1, 1e15))
    setting(log, "--trace-log-keep", "rotated files to keep", DEFAULT_KEEP, **count)
    security = parser.add_argument_group("security")
    setting(security, "--tls-cert", "the server's certificate chain", type=Path, metavar="PEM")
    setting(security, "--tls-key", "its key", type=Path, metavar="PEM")
    setting(security, "--tls-client-ca", "demand client certificates of this authority", type=Path, metavar="PEM")
    setting(security, "--token-file", "demand a bearer token; one `name: token` a line", type=Path, metavar="FILE")
    setting(security, "--allow-insecure", "listen beyond loopback without TLS or authentication", action="store_true")
    arguments = parser.parse_args(words)
    chosen = {name: value for name, value in vars(arguments).items() if name != "no_trace_log"}
    chosen |= {name: Address.parse(chosen[name]) for name in ("listen", "metrics_listen") if chosen[name]}
    chosen["trace_log"] = options.trace_log(arguments)
    serve(Settings(**chosen))
    return PASSED
