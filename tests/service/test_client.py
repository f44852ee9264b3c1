import socket
import ssl

import pytest
import trustme

from benchmarks.processes import Server
from shaftwise._service.authorities import system_authorities


def test_a_proxy_never_sees_a_call_to_this_machine(cli, server):
    with socket.create_server(("127.0.0.1", 0)) as proxy:
        url = f"http://127.0.0.1:{proxy.getsockname()[1]}"
        variables = {"grpc_proxy": url, "https_proxy": url, "no_proxy": "", "no_grpc_proxy": ""}
        done = cli("parts", "show", "HGD6-170", "--server", server.address, "--timeout", "10", **variables)
        proxy.setblocking(False)
        with pytest.raises(BlockingIOError):
            proxy.accept()
    assert done.returncode == 0


def test_tls_trusts_an_authority_of_the_system_and_no_other(cli, tmp_path, monkeypatch):
    monkeypatch.delenv("GRPC_DEFAULT_SSL_ROOTS_FILE_PATH", raising=False)
    company = trustme.CA()
    company.cert_pem.write_to_path(tmp_path / "store.pem")
    company.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(own := tmp_path / "server.pem")
    with Server(tmp_path / "run", "--tls-cert", own, "--tls-key", own) as server:
        ask = "parts", "show", "HGD6-170", "--server", server.address, "--tls", "--timeout", "10"
        assert cli(*ask, SSL_CERT_FILE="store.pem").returncode == 0
        assert cli(*ask).returncode == 3


@pytest.mark.parametrize("store", ["folder", "windows"])
def test_other_kinds_of_store_are_read(tmp_path, monkeypatch, store):
    pem = trustme.CA().cert_pem.bytes()
    monkeypatch.delenv("GRPC_DEFAULT_SSL_ROOTS_FILE_PATH", raising=False)
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path))
    with monkeypatch.context() as patch:
        if store == "folder":
            (tmp_path / "0123abcd.0").write_bytes(pem)
        else:
            entry = ssl.PEM_cert_to_DER_cert(pem.decode()), "x509_asn", True
            patch.setattr(ssl, "enum_certificates", lambda name: [entry], raising=False)
            patch.setattr("sys.platform", "win32")
        found = system_authorities()
    assert pem in found
