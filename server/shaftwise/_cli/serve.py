"""`shaftwise serve`."""

from argparse import ArgumentParser
from pathlib import Path

from shaftwise import _limits
from shaftwise._cli import options
from shaftwise._cli.console import PASSED
from shaftwise._cli.options import setting, within
from shaftwise._service.server import serve
from shaftwise._service.settings import Address, Settings, hosts_in, origins_in
from shaftwise._trace.log import DEFAULT_BYTES, DEFAULT_KEEP


def run(parser: ArgumentParser, words: list[str]) -> int:
    parser.epilog = "SIGHUP or --reload-file reloads the knowledge and the tokens. SIGTERM or Ctrl+C stops gracefully."
    count, seconds = {"metavar": "N", "type": within(int, 1, 1000)}, {"metavar": "S", "type": within(float, 0, 3600)}
    setting(parser, "--listen", "the gRPC address; port 0 picks a free one", "127.0.0.1:50051", metavar="HOST:PORT")
    setting(parser, "--workers", "processes that share the ports; Linux only", 1, **count)
    options.add_knowledge(parser)
    setting(parser, "--reload-file", "reload whenever this file is touched", type=Path, metavar="FILE")
    setting(parser, "--metrics-listen", "serve Prometheus metrics here", metavar="HOST:PORT")
    setting(parser, "--max-calls", "concurrent calls for each worker", _limits.CONCURRENT_CALLS, **count)
    idle = {"metavar": "S", "type": within(float, 0.1, 86400)}
    setting(parser, "--idle-seconds", "end a stream or connection that idles this long", _limits.IDLE_SECONDS, **idle)
    setting(parser, "--drain-seconds", "on SIGTERM, keep taking calls this long", 1, **seconds)
    setting(parser, "--grace-seconds", "then wait this long for calls in flight", 30, **seconds)
    http = parser.add_argument_group("HTTP")
    setting(http, "--http-listen", "also serve JSON calls and the web page here", metavar="HOST:PORT")
    setting(http, "--http-hosts", "other names by which callers reach this server", metavar="NAME,...")
    setting(http, "--http-origins", "other sites whose pages may call it (CORS)", metavar="URL,...")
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
    for name in ("listen", "http_listen", "metrics_listen"):
        chosen[name] = Address.parse(chosen[name]) if chosen[name] or name == "listen" else None
    chosen["http_hosts"] = hosts_in(arguments.http_hosts or "")
    chosen["http_origins"] = origins_in(arguments.http_origins or "")
    chosen["trace_log"] = options.trace_log(arguments)
    serve(Settings(**chosen))
    return PASSED
