import pytest

from benchmarks.processes import Server


@pytest.fixture(scope="session")
def web(tmp_path_factory):
    """One server with both transports, and one foreign site that it lets in."""
    flags = "--http-listen", "127.0.0.1:0", "--http-hosts", "cad.test", "--http-origins", "https://quotes.test"
    with Server(tmp_path_factory.mktemp("web"), *flags) as running:
        yield running
