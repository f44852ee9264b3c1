import os
import stat
from pathlib import Path

import pytest

from shaftwise._files import OutputError, check_outputs, replacing, write_file


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old.csv").write_text("old")
    return tmp_path / "old.csv"


def test_a_failure_leaves_the_old_file_and_no_draft(old):
    with pytest.raises(KeyboardInterrupt), replacing(old) as draft:
        draft.write_text("half")
        raise KeyboardInterrupt
    assert [(path.name, path.read_text()) for path in old.parent.iterdir()] == [("old.csv", "old")]


def test_a_link_is_written_through_and_the_mode_stays(old):
    old.chmod(0o604)
    link = old.with_name("link.csv")
    link.symlink_to(old.name)
    write_file(link, b"new")
    assert (link.is_symlink(), old.read_text(), stat.S_IMODE(old.stat().st_mode)) == (True, "new", 0o604)


def test_a_new_file_has_the_usual_mode_and_may_have_the_longest_name(old):
    write_file(new := old.with_name("n" * 251 + ".csv"), b"new")
    assert new.stat().st_mode == old.stat().st_mode


@pytest.mark.parametrize("make", [os.link, os.symlink])
def test_an_input_is_known_under_any_name(old, make):
    make(old, other := old.with_name("other.csv"))
    with pytest.raises(OutputError, match="is an input"):
        check_outputs([other], [old])


def test_what_cannot_be_written_is_found_beforehand(old, tmp_path):
    old.chmod(0o444)
    (tmp_path / "loop").symlink_to("loop")
    for outputs, inputs, words in (
        ([old], [], "it is read-only"),
        ([old], [tmp_path], "is an input"),
        ([tmp_path], [], "it is a folder"),
        ([tmp_path / "loop"], [], "cannot be written"),
        ([tmp_path / ("n" * 300)], [], "cannot be written"),
        ([tmp_path / "no" / "a.csv"], [], "its folder does not exist"),
        ([tmp_path / "a.csv", tmp_path / "no" / ".." / "a.csv"], [], "two outputs"),
    ):
        with pytest.raises(OutputError, match=words):
            check_outputs(outputs, inputs)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["loop", "old.csv"]


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_file(pipe, b"new")
        assert (reader.read(), pipe.is_fifo()) == (b"new", True)


def test_an_error_about_another_file_keeps_its_name(old):
    with pytest.raises(FileNotFoundError), replacing(old):
        old.with_name("missing").read_text()


def test_a_file_that_is_held_for_a_moment_is_waited_for(old, monkeypatch):
    replace, refusals = Path.replace, [PermissionError()]

    def held(source, target):
        if refusals:
            raise refusals.pop()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    write_file(old, b"new")
    assert old.read_text() == "new"
