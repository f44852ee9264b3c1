"""A reload never loses the house's rules by accident, and needs no signal that Windows lacks."""

import os
import shutil
import signal
import sys
from itertools import count

import pytest

from benchmarks.processes import Server, wait_until
from shaftwise import ShaftwiseError
from shaftwise._service.settings import Address, Settings
from tests.samples import EXAMPLES
from tests.service.calls import call

NOTE = "format: 1\nrules:\n- {{id: note_{0}, title: A note, note: Hello.}}\n"
# The signals and socket options of Windows, put in place before the server's first import.
LIKE_WINDOWS = """
import signal, socket
signal.SIGBREAK = signal.SIGUSR1
del signal.SIGHUP, socket.SO_REUSEPORT
"""
CLOCK = count(1)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = shutil.copytree(EXAMPLES / "house", tmp_path_factory.mktemp("original") / "house")
    (folder / "rules/cardan").mkdir(exist_ok=True)
    for name in "ab":
        (folder / f"rules/cardan/{name}.yaml").write_text(NOTE.format(name))
    (folder / "prices.csv").write_text("part,price,currency\nHGD8-840,1,EUR\n")
    return folder


@pytest.fixture(scope="module")
def windows(tmp_path_factory, original):
    root = tmp_path_factory.mktemp("windows")
    (root / "sitecustomize.py").write_text(LIKE_WINDOWS)
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(root), os.environ.get("PYTHONPATH", "")])}
    share = shutil.copytree(original, root / "share")
    flags = "--knowledge", share, "--reload-file", root / "reload", "--http-listen", "127.0.0.1:0"
    with Server(root, *flags, env=environment) as server:
        yield server
        server.process.send_signal(signal.SIGUSR1)  # Ctrl+Break
        assert server.process.wait(30) == 0


@pytest.fixture
def share(windows, original):
    folder = windows.trace_log.with_name("share")
    yield folder
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(original, folder)


def revision(server):
    return call(server, "ListFamilies", {"family": "elastic"}).body["knowledge_revision"]


def reload(server):
    """What the server says to it."""
    before, trigger = len(server.messages), server.trace_log.with_name("reload")
    draft = trigger.with_suffix(".new")
    draft.touch()
    os.utime(draft, (0, next(CLOCK)))
    draft.replace(trigger)
    wait_until(lambda: "reload refused" in server.messages[before:] or "reloaded:" in server.messages[before:])
    return server.messages[before:]


def emptied(path):
    shutil.rmtree(path)
    path.mkdir()


def dead_link(path):
    shutil.rmtree(path)
    path.symlink_to(path.with_name("not mounted"))


@pytest.mark.parametrize(
    ("place", "damage"),
    [
        (".", emptied),
        (".", shutil.rmtree),
        ("rules", emptied),
        ("rules", shutil.rmtree),
        ("rules", dead_link),
        ("rules/cardan", emptied),
        ("rules/cardan", dead_link),
        ("rules/cardan/a.yaml", lambda path: path.write_text("")),
        ("catalogs", emptied),
        ("prices.csv", os.remove),
    ],
)
def test_a_reload_that_would_lose_house_knowledge_is_refused(windows, share, place, damage):
    before = revision(windows)
    damage(share / place)
    said = reload(windows)
    assert f"reload refused; revision {before} stays" in said
    assert f"{share / place}: " in said
    assert revision(windows) == before


def test_a_file_or_a_familys_folder_may_be_removed_on_purpose(windows, share):
    revisions = {revision(windows)}
    (share / "rules/cardan/a.yaml").unlink()
    assert "a.yaml is gone, and no longer applies" in reload(windows)
    revisions.add(revision(windows))
    shutil.rmtree(share / "rules/cardan")
    assert "reloaded:" in reload(windows)
    assert len(revisions | {revision(windows)}) == 3


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_several_workers_are_refused_where_they_would_not_share_the_load(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    Settings(Address("127.0.0.1", 0)).check()
    with pytest.raises(ShaftwiseError, match="--workers above 1 needs Linux"):
        Settings(Address("127.0.0.1", 0), workers=2).check()
