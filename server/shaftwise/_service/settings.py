"""How a server is set up, and the checks that keep it from starting unsafely."""

import ipaddress
import re
import socket
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError, quoted
from shaftwise._trace.log import DEFAULT_BYTES, DEFAULT_KEEP

_USUAL_PORTS = {"http": ":80", "https": ":443"}


class Address(NamedTuple):
    host: str
    port: int

    @classmethod
    def parse(cls, text: str) -> "Address":
        host, colon, port = text.rpartition(":")
        if not (colon and port.isdecimal() and len(port) < 6 and int(port) < 65536):
            raise ShaftwiseError(f"{quoted(text)} is not an address; write HOST:PORT, such as 127.0.0.1:50051")
        return cls(host.strip("[]") or "127.0.0.1", int(port))

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    @property
    def is_loopback(self) -> bool:
        try:
            return ipaddress.ip_address(self.host).is_loopback
        except ValueError:
            return self.host == "localhost"


@dataclass(frozen=True)
class Settings:
    listen: Address | None
    """For gRPC."""
    workers: int = 1
    knowledge: Path | None = None
    trace_log: Path | None = None
    trace_log_bytes: int = DEFAULT_BYTES
    trace_log_keep: int = DEFAULT_KEEP
    tls_cert: Path | None = None
    tls_key: Path | None = None
    tls_client_ca: Path | None = None
    token_file: Path | None = None
    allow_insecure: bool = False
    metrics_listen: Address | None = None
    max_calls: int = _limits.CONCURRENT_CALLS
    drain_seconds: float = 0.0
    grace_seconds: float = 0.0
    idle_seconds: float = _limits.IDLE_SECONDS
    reload_file: Path | None = None
    http_listen: Address | None = None
    http_hosts: tuple[str, ...] = ()
    http_origins: tuple[str, ...] = ()

    @property
    def request_seconds(self) -> float:
        """How long a client may take to send a request that it has begun."""
        return min(_limits.REQUEST_SECONDS, self.idle_seconds)

    @property
    def http_url(self) -> str:
        return f"{'https' if self.tls_cert else 'http'}://{self.http_listen}" if self.http_listen else ""

    def check(self) -> None:
        if bool(self.tls_cert) != bool(self.tls_key) or (self.tls_client_ca and not self.tls_cert):
            raise ShaftwiseError("TLS needs both --tls-cert and --tls-key")
        if self.workers > 1 and not sys.platform.startswith("linux"):
            raise ShaftwiseError(
                "--workers above 1 needs Linux, as no other system spreads one port's connections over processes; "
                "start several servers behind a load balancer instead"
            )
        if self.listen and self.http_listen and self.listen.port == self.http_listen.port != 0:
            raise ShaftwiseError("--listen and --http-listen need different ports")
        if (self.http_hosts or self.http_origins) and not self.http_listen:
            raise ShaftwiseError("--http-hosts and --http-origins need --http-listen")
        if self.allow_insecure:
            return
        exposed = [address for address in (self.listen, self.http_listen) if address and not address.is_loopback]
        if exposed and not (self.tls_cert and (self.tls_client_ca or self.token_file)):
            raise ShaftwiseError(
                f"{exposed[0]} is beyond loopback, which needs TLS (--tls-cert, --tls-key) and a way to authenticate "
                "(--token-file or --tls-client-ca); or else --allow-insecure"
            )
        if self.metrics_listen and not self.metrics_listen.is_loopback:
            raise ShaftwiseError(f"metrics have no TLS, so {self.metrics_listen} needs --allow-insecure")


def host_of(authority: str) -> str:
    """The name in `name`, `name:port` or `[::1]:port`; empty for anything else."""
    found = re.fullmatch(r"(?:([\w.-]+?)\.?|\[([0-9a-f:.]+)\])(?::\d{1,5})?", authority.lower(), re.ASCII)
    return found[1] or found[2] if found else ""


def hosts_in(text: str) -> tuple[str, ...]:
    words = text.replace(",", " ").split()
    if wrong := [word for word in words if not host_of(word)]:
        raise ShaftwiseError(f"--http-hosts: {quoted(wrong[0])} is not a host name, such as shaftwise.example.com")
    return tuple(map(host_of, words))


def origins_in(text: str) -> tuple[str, ...]:
    """Written as a browser sends them."""
    origins = []
    for word in text.replace(",", " ").split():
        scheme, _, authority = word.lower().removesuffix("/").partition("://")
        if scheme not in _USUAL_PORTS or not host_of(authority):
            raise ShaftwiseError(f"--http-origins: {quoted(word)} is not an origin, such as https://quotes.example.com")
        origins.append(f"{scheme}://{authority.removesuffix(_USUAL_PORTS[scheme])}")
    return tuple(origins)


def bound(address: Address, shared: bool = False) -> socket.socket:
    try:
        # Where a name has both kinds of address, as localhost has, every client can reach the IPv4 one.
        found = socket.getaddrinfo(*address, type=socket.SOCK_STREAM)
        family, kind, protocol, _, target = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        holder = socket.socket(family, kind, protocol)
        # On Windows, SO_REUSEADDR would let two servers have one port.
        holder.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        if shared:
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        try:
            holder.bind(target)
        except OSError:
            holder.close()
            raise
    except (OSError, UnicodeError) as error:
        raise ShaftwiseError(f"cannot listen on {address}: {getattr(error, 'strerror', error)}") from None
    return holder


def reserve(address: Address, shared: bool) -> socket.socket:
    """A socket that holds the port without listening. A busy port fails here, which SO_REUSEPORT would hide."""
    holder = bound(address)
    if shared:
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    return holder
