"""How a server is set up, and the checks that keep it from starting unsafely."""

import ipaddress
import socket
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError, quoted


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
    listen: Address
    workers: int = 1
    knowledge: Path | None = None
    trace_log: Path | None = None
    trace_log_bytes: int = 0
    trace_log_keep: int = 0
    tls_cert: Path | None = None
    tls_key: Path | None = None
    tls_client_ca: Path | None = None
    token_file: Path | None = None
    allow_insecure: bool = False
    metrics_listen: Address | None = None
    max_calls: int = _limits.CONCURRENT_CALLS
    drain_seconds: float = 0.0
    grace_seconds: float = 0.0

    def check(self) -> None:
        if bool(self.tls_cert) != bool(self.tls_key) or (self.tls_client_ca and not self.tls_cert):
            raise ShaftwiseError("TLS needs both --tls-cert and --tls-key")
        if self.allow_insecure:
            return
        if not self.listen.is_loopback and not (self.tls_cert and (self.tls_client_ca or self.token_file)):
            raise ShaftwiseError(
                f"{self.listen} is beyond loopback, which needs TLS (--tls-cert, --tls-key) and a way to authenticate "
                "(--token-file or --tls-client-ca); or else --allow-insecure"
            )
        if self.metrics_listen and not self.metrics_listen.is_loopback:
            raise ShaftwiseError(f"metrics have no TLS, so {self.metrics_listen} needs --allow-insecure")


def reserve(address: Address, shared: bool) -> socket.socket:
    """A socket that holds the port without listening. A busy port fails here, which SO_REUSEPORT would hide."""
    try:
        family, kind, _, _, target = socket.getaddrinfo(*address, type=socket.SOCK_STREAM)[0]
        holder = socket.socket(family, kind)
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            holder.bind(target)
        except OSError:
            holder.close()
            raise
    except (OSError, UnicodeError) as error:
        raise ShaftwiseError(f"cannot listen on {address}: {getattr(error, 'strerror', error)}") from None
    if shared:
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    return holder
