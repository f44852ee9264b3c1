"""TLS and bearer tokens."""

import hashlib
import hmac
import re
import ssl
from pathlib import Path
from typing import NamedTuple

import grpc

from shaftwise._errors import ShaftwiseError
from shaftwise._formats.text import FileError, decode, read_bytes
from shaftwise._service.settings import Settings

Tokens = dict[bytes, str]
"""The caller's name for each token's digest. The tokens themselves are not kept."""


class Tls(NamedTuple):
    key: bytes
    certificate: bytes
    client_ca: bytes | None

    def credentials(self) -> grpc.ServerCredentials:
        return grpc.ssl_server_credentials([(self.key, self.certificate)], self.client_ca, bool(self.client_ca))


def read_tls(settings: Settings) -> Tls | None:
    key, certificate, client_ca = settings.tls_key, settings.tls_cert, settings.tls_client_ca
    if not (key and certificate):
        return None
    tls = Tls(read_bytes(key), read_bytes(certificate), read_bytes(client_ca) if client_ca else None)
    check_pem(certificate, key, client_ca)
    return tls


def check_pem(certificate: Path | None, key: Path | None, authority: Path | None) -> None:
    """grpcio would only say that it cannot bind or connect."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        if certificate:
            context.load_cert_chain(certificate, key, password="")
    except OSError:
        raise ShaftwiseError(f"{certificate} and {key} are not a PEM certificate with its unencrypted key") from None
    try:
        if authority:
            context.load_verify_locations(authority)
    except OSError:
        raise FileError(authority, "is not a PEM certificate") from None


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode()).digest()


def token_lines(path: Path) -> list[tuple[str, str]]:
    """The name and the token of each line. No message quotes a line, as it may hold a secret."""
    found = []
    for number, line in enumerate(decode(read_bytes(path), str(path)).splitlines(), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            match = re.fullmatch(r"\s*(?:([\w.@-]+)\s*:\s*)?([A-Za-z0-9._~+/-]+=*)\s*", line)
            if match is None:
                raise FileError(path, "must be `name: token`, with a token of letters, digits and -._~+/", number)
            found.append((match[1] or f"token on line {number}", match[2]))
    if not found:
        raise FileError(path, "holds no token")
    return found


def read_tokens(path: Path | None) -> Tokens | None:
    if path is None:
        return None
    lines = token_lines(path)
    tokens = {_digest(token): name for name, token in lines}
    if len(tokens) < len(lines):
        raise FileError(path, "gives one token twice")
    return tokens


def token_holder(tokens: Tokens, authorization: str) -> str | None:
    scheme, _, token = authorization.partition(" ")
    offered = _digest(token.strip())
    names = [name for digest, name in tokens.items() if hmac.compare_digest(digest, offered)]
    return names[0] if names and scheme.lower() == "bearer" else None
