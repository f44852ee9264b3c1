"""`shaftwise web`."""

import threading
import webbrowser
from argparse import ArgumentParser

from shaftwise._cli import options
from shaftwise._cli.console import PASSED
from shaftwise._errors import ShaftwiseError
from shaftwise._service.server import serve
from shaftwise._service.settings import Address, Settings, bound

_HOST, _USUAL_PORT = "127.0.0.1", 8765


def run(parser: ArgumentParser, words: list[str]) -> int:
    parser.epilog = "Only this machine can reach the page. For a team, use `shaftwise serve --http-listen`."
    about = f"the port, if not {_USUAL_PORT} or else any free one"
    parser.add_argument("--port", type=options.within(int, 0, 65535), metavar="N", help=about)
    options.setting(parser, "--no-browser", "only print the address", action="store_true")
    options.add_knowledge(parser)
    options.add_trace_log(parser, writing=True)
    arguments = parser.parse_args(words)

    def on_ready(settings: Settings) -> None:
        print(f"Shaftwise is at {settings.http_url} (Ctrl+C stops it)", flush=True)
        if not arguments.no_browser:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=(settings.http_url,), daemon=True).start()

    address = Address(_HOST, _usual_port() if arguments.port is None else arguments.port)
    log = options.trace_log(arguments)
    serve(Settings(None, knowledge=arguments.knowledge, trace_log=log, http_listen=address, grace_seconds=1), on_ready)
    return PASSED


def _usual_port() -> int:
    """The same port each time keeps saved links working."""
    try:
        bound(Address(_HOST, _USUAL_PORT)).close()
    except ShaftwiseError:
        return 0
    return _USUAL_PORT
