"""Options that several commands share. Each can also be set by a SHAFTWISE_* variable."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace, _ActionsContainer
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from shaftwise._errors import ShaftwiseError, did_you_mean
from shaftwise._formats.headers import key_of
from shaftwise._formats.numbers import read_flag
from shaftwise._formats.units import UnreadableError
from shaftwise._models.inputs import Duties

if TYPE_CHECKING:
    from shaftwise._configurator import Configurator
    from shaftwise._service.client import Client

_DEFAULT_LOG = "in your local application data" if sys.platform == "win32" else "~/.local/state/shaftwise/trace.jsonl"


def setting(parser: _ActionsContainer, flag: str, about: str, default: Any = None, **details: Any) -> None:
    variable = "SHAFTWISE_" + flag.removeprefix("--").replace("-", "_").upper()
    about += f" (default {default})" if default is not None else ""
    preset = os.environ.get(variable) or default
    if details.get("action") == "store_true":
        try:
            preset = read_flag(preset or False)
        except UnreadableError as error:
            raise ShaftwiseError(f"{variable}: {error}") from None
    parser.add_argument(flag, default=preset, help=f"{about} [{variable}]", **details)


def within(kind: type[int] | type[float], lowest: float, highest: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not lowest <= kind(text) <= highest:
            raise ArgumentTypeError(f"{text} is outside the range {lowest:g} to {highest:g}")
        return kind(text)

    return number


def add_knowledge(parser: _ActionsContainer) -> None:
    setting(parser, "--knowledge", "a folder of your own rules, catalogs and prices", type=Path, metavar="DIR")


def add_trace_log(parser: _ActionsContainer, writing: bool) -> None:
    setting(parser, "--trace-log", f"the log, if not {_DEFAULT_LOG}", type=Path, metavar="FILE")
    if writing:
        setting(parser, "--no-trace-log", "do not log decisions", action="store_true")


def trace_log(arguments: Namespace) -> Path | None:
    from shaftwise._trace.log import default_path

    return None if getattr(arguments, "no_trace_log", True) else arguments.trace_log or default_path()


def add_backend(parser: ArgumentParser, logs: bool = True) -> None:
    local = parser.add_argument_group("in process (the default)")
    add_knowledge(local)
    if logs:
        add_trace_log(local, writing=True)
    remote = parser.add_argument_group("on a server")
    setting(remote, "--server", "ask this server", metavar="HOST:PORT")
    setting(remote, "--tls", "use TLS with the system's authorities", action="store_true")
    setting(remote, "--tls-ca", "use TLS with this authority", type=Path, metavar="PEM")
    setting(remote, "--client-cert", "your certificate, for mutual TLS", type=Path, metavar="PEM")
    setting(remote, "--client-key", "its key", type=Path, metavar="PEM")
    remote.add_argument("--token-file", type=Path, metavar="FILE", help="your bearer token [or SHAFTWISE_TOKEN itself]")
    setting(remote, "--allow-insecure", "send a token beyond loopback without TLS", action="store_true")
    setting(remote, "--timeout", "seconds to wait for an answer", 30, type=within(float, 0.001, 3600), metavar="S")


class Backend(NamedTuple):
    service: "Configurator | Client"
    duties: Duties
    """The families that it knows, for reading requests."""


def backend(arguments: Namespace) -> Backend:
    if arguments.server:
        client = _client(arguments)
        return Backend(client, client.duties)
    from shaftwise._configurator import Configurator
    from shaftwise._knowledge.base import Knowledge

    knowledge = Knowledge.load(arguments.knowledge)
    return Backend(Configurator(knowledge, trace_log(arguments)), knowledge.duties)


def family_named(name: str, duties: Duties) -> str:
    """In any spelling."""
    if family := next((family for family in duties if key_of(family) == key_of(name)), None):
        return family
    raise ShaftwiseError(f"{name} is not a family{did_you_mean(name, duties) or '; give one of ' + ', '.join(duties)}")


def _client(arguments: Namespace) -> "Client":
    if arguments.knowledge:
        raise ShaftwiseError("--knowledge has no effect with --server, which has its own rules; give one of the two")
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")  # its own log would repeat the error that is reported anyway
    from shaftwise._service.client import Client, tls_credentials
    from shaftwise._service.security import token_lines
    from shaftwise._service.settings import Address

    address, files = Address.parse(arguments.server), (arguments.tls_ca, arguments.client_cert, arguments.client_key)
    tls = tls_credentials(*files) if arguments.tls or any(files) else None
    token = token_lines(arguments.token_file)[0][1] if arguments.token_file else os.environ.get("SHAFTWISE_TOKEN", "")
    if not (token.strip().isascii() and token.strip().isprintable()):
        raise ShaftwiseError("SHAFTWISE_TOKEN holds characters that a token cannot have")
    if token and not (tls or address.is_loopback or arguments.allow_insecure):
        raise ShaftwiseError(f"the token would travel to {address} unencrypted; give --tls, or else --allow-insecure")
    return Client(address, tls, token.strip(), arguments.timeout)


def parse_actions(parser: ArgumentParser, words: list[str]) -> int:
    """For a command whose sub-commands each set an `act`."""
    arguments = parser.parse_args(words)
    status: int = arguments.act(arguments)
    return status
