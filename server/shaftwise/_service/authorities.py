"""The certificate authorities that this system trusts. Left to itself, grpcio uses a list of its own."""

import os
import ssl
import sys
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

_HASHED_NAMES = "[0-9a-f]" * 8 + ".[0-9]*"


def system_authorities() -> bytes | None:
    """As PEM. None leaves it to grpcio: its own variable is set, or Python finds no store on this system."""
    if os.environ.get("GRPC_DEFAULT_SSL_ROOTS_FILE_PATH"):
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_default_certs()  # Windows' store, and OpenSSL's file or SSL_CERT_FILE
    folders = os.environ.get("SSL_CERT_DIR") or ssl.get_default_verify_paths().capath or ""
    for folder in filter(None, folders.split(os.pathsep)):
        for path in Path(folder).glob(_HASHED_NAMES):  # OpenSSL would read these only during a handshake of its own
            with suppress(OSError):
                context.load_verify_locations(path)
    found = "".join(map(ssl.DER_cert_to_PEM_cert, context.get_ca_certs(binary_form=True))).encode()
    if sys.platform == "win32":  # it fetches a public authority only when one of its own programs first needs it
        with suppress(OSError):
            found += files("grpc").joinpath("_cython/_credentials/roots.pem").read_bytes()
    return found or None
