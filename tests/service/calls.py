"""HTTP calls to a test's own server."""

import http.client
import json
import socket
from typing import Any, NamedTuple
from urllib.parse import urlsplit

PREFIX = "/shaftwise.v1.ConfiguratorService/"


class Reply(NamedTuple):
    status: int
    body: Any
    headers: http.client.HTTPMessage


def fetch(url, path, body=None, headers=None, method=None, tls=None):
    place = urlsplit(url).netloc
    if tls:
        connection = http.client.HTTPSConnection(place, timeout=60, context=tls)
    else:
        connection = http.client.HTTPConnection(place, timeout=60)
    try:
        connection.request(method or ("GET" if body is None else "POST"), path, body, headers or {})
        reply = connection.getresponse()
        data = reply.read()
    finally:
        connection.close()
    return Reply(
        reply.status, json.loads(data) if "json" in reply.getheader("content-type", "") else data, reply.headers
    )


def call(server, name, body, tls=None, **headers):
    data = json.dumps(body).encode() if isinstance(body, dict | list) else body
    headers = {"content-type": "application/json"} | {name.replace("_", "-"): text for name, text in headers.items()}
    return fetch(server.url, PREFIX + name, data, headers, tls=tls)


def connect(server, sending=b""):
    place = urlsplit(server.url)
    connection = socket.create_connection((place.hostname, place.port), timeout=30)
    connection.sendall(sending)
    return connection


def head(name, length):
    lines = f"POST {PREFIX}{name} HTTP/1.1", "Host: localhost", "Content-Type: application/json"
    return "\r\n".join([*lines, f"Content-Length: {length}", "", ""]).encode()


def rest_of(connection):
    """All that the server sends before it closes the connection."""
    data = b""
    with connection:
        try:
            while chunk := connection.recv(1 << 16):
                data += chunk
        except ConnectionResetError:
            pass
    return data
