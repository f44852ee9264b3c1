"""The one facade, for programs in Python as for the CLI and the gRPC service."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Self

from shaftwise import _listing
from shaftwise._decider import AnyRequest, Decider
from shaftwise._knowledge.base import Knowledge
from shaftwise._trace.log import TraceLog
from shaftwise.v1.catalog_pb2 import Part
from shaftwise.v1.configurator_pb2 import (
    ListFamiliesResponse,
    ListPartsResponse,
    RecommendRequest,
    RecommendResponse,
    VerifyResponse,
)


class Configurator:
    """Selects and verifies parts in process. One instance may serve several threads.

    A request is a `RecommendRequest`, or a mapping laid out like a request file, whose values may carry units.
    Bad input raises `InvalidRequestError`, a broken knowledge folder `KnowledgeError`, a failing rule `RuleError`.
    """

    def __init__(
        self, knowledge: str | PathLike[str] | None = None, trace_log: str | PathLike[str] | None = None
    ) -> None:
        """`knowledge` is a folder of your own rules and catalogs. Decisions are logged only if `trace_log` is set."""
        log = TraceLog(Path(trace_log)) if trace_log else None
        self._decider = Decider(Knowledge.load(Path(knowledge) if knowledge else None), log)

    @classmethod
    def _over(cls, decider: Decider) -> Self:
        configurator = cls.__new__(cls)
        configurator._decider = decider
        return configurator

    @property
    def knowledge_revision(self) -> str:
        """A hash of the rules and catalogs in use."""
        return self._decider.knowledge.revision

    def recommend(self, request: RecommendRequest | Mapping[str, Any]) -> RecommendResponse:
        """The parts that pass, in rank order, with the working."""
        return self._recommend(request)

    def verify(self, part: str, request: RecommendRequest | Mapping[str, Any]) -> VerifyResponse:
        """Every check of one named part, pass or fail."""
        return self._verify(part, request)

    def _recommend(self, request: AnyRequest, caller: str = "") -> RecommendResponse:
        return RecommendResponse(**self._decider.decide(request, None, caller).answer)

    def _verify(self, part: str, request: AnyRequest, caller: str = "") -> VerifyResponse:
        return VerifyResponse(**self._decider.decide(request, part, caller).answer)

    def get_part(self, name: str) -> Part:
        """One part of the catalog. Case, spaces and hyphens in its name do not matter."""
        return _listing.get_part(self._decider.knowledge, name)

    def list_parts(
        self, family: str = "", series: str = "", page_size: int | None = None, page_token: str = ""
    ) -> ListPartsResponse:
        """A page of the catalog."""
        return _listing.list_parts(self._decider.knowledge, family, series, page_size, page_token)

    def list_families(self) -> ListFamiliesResponse:
        """The families, with enough about their inputs to build a form."""
        families = map(_listing.describe_family, self._decider.knowledge.families())
        return ListFamiliesResponse(families=families, knowledge_revision=self.knowledge_revision)
