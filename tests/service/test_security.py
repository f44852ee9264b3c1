import json
import signal
import ssl

import grpc
import pytest
import trustme
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase

from benchmarks.processes import Server, wait_until
from shaftwise import ShaftwiseError
from shaftwise._service.settings import Address, Settings
from shaftwise.v1 import configurator_pb2 as pb
from tests.samples import example, turbine
from tests.service.calls import call, fetch

TOKEN = "made-up-token-for-tests"


@pytest.fixture
def files(tmp_path):
    authority, stranger = trustme.CA(), trustme.CA()
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    stranger.cert_pem.write_to_path(tmp_path / "other_ca.pem")
    for name, issued in {
        "server": authority.issue_cert("127.0.0.1"),
        "client": authority.issue_cert("cad.test", common_name="cad-plugin"),
        "stranger": stranger.issue_cert("cad.test"),
    }.items():
        issued.cert_chain_pems[0].write_to_path(tmp_path / f"{name}.pem")
        issued.private_key_pem.write_to_path(tmp_path / f"{name}.key")
    (tmp_path / "tokens").write_text(f"# callers\nquoting: {TOKEN}\n")
    return tmp_path


def tls_flags(files):
    return "--tls-cert", files / "server.pem", "--tls-key", files / "server.key"


def callers(server):
    return [json.loads(line)["caller"] for line in server.trace_log.read_text().splitlines()]


def test_tls_with_a_token_names_the_caller_and_logs_no_secret(cli, files):
    with Server(files / "run", *tls_flags(files), "--token-file", files / "tokens") as server:
        ask = "select", example("turbo_disc"), "--server", server.address, "--timeout", "10"
        assert cli(*ask, "--tls-ca", "ca.pem", "--token-file", "tokens").returncode == 0
        assert cli(*ask, "--tls-ca", "ca.pem", SHAFTWISE_TOKEN=TOKEN).returncode == 0
        assert "UNAUTHENTICATED" in cli(*ask, "--tls-ca", "ca.pem", SHAFTWISE_TOKEN=TOKEN + "x").stderr
        assert "UNAUTHENTICATED" in cli(*ask, "--tls-ca", "ca.pem").stderr
        assert cli(*ask, "--tls-ca", "other_ca.pem", SHAFTWISE_TOKEN=TOKEN).returncode == 3
        assert cli(*ask, SHAFTWISE_TOKEN=TOKEN).returncode == 3
    assert callers(server) == ["quoting", "quoting"]
    assert TOKEN not in server.trace_log.read_text() + server.messages


def test_mutual_tls_admits_only_its_authoritys_clients(cli, files):
    with Server(files / "run", *tls_flags(files), "--tls-client-ca", files / "ca.pem") as server:
        ask = "select", example("turbo_disc"), "--server", server.address, "--tls-ca", "ca.pem", "--timeout", "10"
        assert cli(*ask, "--client-cert", "client.pem", "--client-key", "client.key").returncode == 0
        assert cli(*ask, "--client-cert", "stranger.pem", "--client-key", "stranger.key").returncode == 3
        assert cli(*ask).returncode == 3
    assert callers(server) == ["cad-plugin"]


def test_every_rpc_but_health_needs_a_token_and_a_reload_revokes_one(files):
    with Server(files / "run", "--token-file", files / "tokens") as server:
        stub, request, bearer = server.stub, pb.RecommendRequest(**turbine()), [("authorization", f"Bearer {TOKEN}")]
        for attempt in (
            lambda: stub.Recommend(request),
            lambda: stub.Recommend(request, metadata=[("authorization", f"Basic {TOKEN}")]),
            lambda: stub.Verify(pb.VerifyRequest()),
            lambda: list(stub.RecommendBatch(iter([pb.RecommendBatchRequest()]))),
            lambda: stub.ListParts(pb.ListPartsRequest()),
            lambda: stub.GetPart(pb.GetPartRequest()),
            lambda: stub.ListFamilies(pb.ListFamiliesRequest()),
            lambda: ProtoReflectionDescriptorDatabase(server.channel).get_services(),
        ):
            with pytest.raises(grpc.RpcError) as caught:
                attempt()
            assert caught.value.code() == grpc.StatusCode.UNAUTHENTICATED
        assert health_pb2_grpc.HealthStub(server.channel).Check(health_pb2.HealthCheckRequest()).status == 1
        assert stub.Recommend(request, metadata=bearer).recommendations
        (files / "tokens").write_text("quoting: another-made-up-token")
        server.process.send_signal(signal.SIGHUP)
        wait_until(lambda: "reloaded:" in server.messages)
        assert stub.Recommend.future(request, metadata=bearer).code() == grpc.StatusCode.UNAUTHENTICATED


def trusting(files, holder=None):
    context = ssl.create_default_context(cafile=files / "ca.pem")
    if holder:
        context.load_cert_chain(files / f"{holder}.pem", files / f"{holder}.key")
    return context


def test_http_has_the_same_tls_and_tokens(files):
    flags = "--http-listen", "127.0.0.1:0", "--token-file", files / "tokens"
    with Server(files / "run", *tls_flags(files), *flags) as server:
        tls = trusting(files)
        assert call(server, "Recommend", turbine(), tls, authorization=f"Bearer {TOKEN}").status == 200
        described = fetch(server.url, "/openapi.json", tls=tls).body
        assert (described["security"], fetch(server.url, "/healthz", tls=tls).status) == ([{"token": []}], 200)
        for path in described["paths"]:
            for headers in ({}, {"authorization": f"Basic {TOKEN}"}, {"authorization": "Bearer é"}):
                reply = fetch(server.url, path, b"{}", headers, tls=tls)
                assert (reply.status, reply.body["code"]) == (401, "unauthenticated")
        (files / "tokens").write_text("quoting: another-made-up-token")
        server.process.send_signal(signal.SIGHUP)
        wait_until(lambda: "reloaded:" in server.messages)
        assert call(server, "Recommend", turbine(), tls, authorization=f"Bearer {TOKEN}").status == 401
    assert callers(server) == ["quoting"]
    assert TOKEN not in server.messages


def test_http_names_the_holder_of_a_client_certificate(files):
    flags = "--http-listen", "127.0.0.1:0", "--tls-client-ca", files / "ca.pem"
    with Server(files / "run", *tls_flags(files), *flags) as server:
        assert call(server, "Recommend", turbine(), trusting(files, "client")).status == 200
        for holder in ("stranger", None):
            with pytest.raises(OSError):
                call(server, "Recommend", turbine(), trusting(files, holder))
    assert callers(server) == ["cad-plugin"]
    assert "Traceback" not in server.messages


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--listen", "0.0.0.0:0"], "--allow-insecure"),
        (["--listen", "[::]:0", "--token-file", "tokens"], "needs TLS"),
        (["--listen", "0.0.0.0:0", "--tls-cert", "server.pem", "--tls-key", "server.key"], "a way to authenticate"),
        (["--metrics-listen", "0.0.0.0:0"], "metrics have no TLS"),
        (["--tls-cert", "server.pem"], "needs both"),
        (["--tls-cert", "server.pem", "--tls-key", "client.key"], "are not a PEM certificate with its"),
        (["--token-file", "ca.pem"], "ca.pem:1: must be `name: token`"),
        (["--token-file", "/dev/null"], "holds no token"),
        (["--http-listen", "0.0.0.0:0"], "needs TLS"),
        (["--http-listen", "127.0.0.1:0", "--http-origins", "*"], "is not an origin"),
        (["--workers", "0"], "outside the range"),
    ],
)
def test_an_unsafe_or_broken_setup_does_not_start(cli, files, flags, words):
    done = cli("serve", "--listen", "127.0.0.1:0", *flags)
    assert done.returncode == 2
    assert words in done.stderr


def test_beyond_loopback_is_allowed_when_secured_or_asked_for(files):
    everywhere, tls = Address("0.0.0.0", 0), {"tls_cert": files, "tls_key": files}
    for settings in ({"allow_insecure": True}, tls | {"token_file": files}, tls | {"tls_client_ca": files}):
        Settings(everywhere, **settings).check()
    with pytest.raises(ShaftwiseError):
        Settings(everywhere, **tls).check()
