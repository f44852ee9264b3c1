"""What a reload replaces."""

import os
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from shaftwise._configurator import Configurator
from shaftwise._errors import KnowledgeError
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.folder import Folder, built_in_folder, read_folder
from shaftwise._service.security import Tokens, read_tokens
from shaftwise._service.settings import Settings
from shaftwise._trace.log import TraceLog


class Bundle(NamedTuple):
    """Every worker gets the same bytes, so none can read a folder in mid-edit."""

    built_in: Folder
    house: Folder
    tokens: Tokens | None

    @classmethod
    def read(cls, settings: Settings) -> "Bundle":
        house = read_folder(settings.knowledge) if settings.knowledge else Folder()
        return cls(built_in_folder(), house, read_tokens(settings.token_file))

    def prepared(self, log: TraceLog | None = None) -> tuple[Knowledge, Configurator]:
        knowledge = Knowledge(self.built_in, self.house)
        configurator = Configurator(knowledge, log, preload=True)
        if log:
            log.keep_snapshot(knowledge)
        return knowledge, configurator


def check_nothing_vanished(before: Folder, after: Folder) -> None:
    """A share that is not mounted, or a copy that is not finished, looks like a folder with fewer rules.

    Files may be removed one by one. But not all rules, all catalogs or the prices at once, and not so that an
    empty folder, a dead link or an empty file stays in their place.
    """
    root, places = Path(after.root), set()
    left = {str(folder) for name in after.files for folder in PurePosixPath(name).parents}
    kinds = {_kind(name) for name in after.files}
    for name, data in before.files.items():
        if name in after.files:
            if data.strip() and not after.files[name].strip():
                places.add(name)
        elif not after.files:
            places.add(".")
        elif _kind(name) not in kinds:
            places.add(name.partition("/")[0])
        else:
            folders = map(str, PurePosixPath(name).parents)
            places.update(folder for folder in folders if folder not in left and os.path.lexists(root / folder))
    if places:
        advice = "is a share not mounted? To serve without it on purpose, restart the server"
        raise KnowledgeError(f"{root / place}: what it held is gone; {advice}" for place in sorted(places))


def _kind(name: str) -> str:
    return PurePosixPath(name.partition("/")[0]).stem.lower()
