"""The one facade, for programs in Python as for the CLI and the gRPC service."""

from os import PathLike
from pathlib import Path

from shaftwise import _listing
from shaftwise._decider import AnyRequest, Decider
from shaftwise._knowledge.base import Knowledge
from shaftwise._trace.log import TraceLog
from shaftwise.v1.catalog_pb2 import Part
from shaftwise.v1.configurator_pb2 import (
    ListFamiliesResponse,
    ListPartsResponse,
    RecommendResponse,
    RecommendTrainResponse,
    VerifyResponse,
)


class Configurator:
    """Selects and verifies parts in process. One instance may serve several threads.

    A request is a `RecommendRequest`, or a mapping laid out like a request file, whose values may carry units.
    Bad input raises `InvalidRequestError`, a broken knowledge folder `KnowledgeError`, a failing rule `RuleError`.
    """

    def __init__(
        self,
        knowledge: str | PathLike[str] | Knowledge | None = None,
        trace_log: str | PathLike[str] | TraceLog | None = None,
        *,
        preload: bool = False,
    ) -> None:
        """`knowledge` is a folder of your own rules and catalogs. Decisions are logged only if `trace_log` is set.

        A family is loaded when it is first asked for; with `preload`, all are loaded now.
        """
        if not isinstance(knowledge, Knowledge):
            knowledge = Knowledge.load(Path(knowledge) if knowledge else None)
        if not isinstance(trace_log, TraceLog):
            trace_log = TraceLog(Path(trace_log)) if trace_log else None
        self._decider = Decider(knowledge, trace_log)
        for family in knowledge.families() if preload else ():
            self._decider.selector(family.name)
        if preload:
            _ = knowledge.train

    @property
    def knowledge_revision(self) -> str:
        """A hash of the rules and catalogs in use."""
        return self._decider.knowledge.revision

    def recommend(self, request: AnyRequest, *, caller: str = "") -> RecommendResponse:
        """The parts that pass, in rank order, with the working. The trace log names the `caller`."""
        return RecommendResponse(**self._decider.decide(request, None, caller).answer)  # type: ignore[misc]

    def recommend_train(self, request: AnyRequest, *, caller: str = "") -> RecommendTrainResponse:
        """A family and a part for each connection of a `train`, the bill of materials and the torsional screen."""
        from shaftwise._train.deciding import decide_train

        return decide_train(self._decider, request, caller).answer

    def verify(self, part: str, request: AnyRequest, *, caller: str = "") -> VerifyResponse:
        """Every check of one named part, pass or fail."""
        return VerifyResponse(**self._decider.decide(request, part, caller).answer)  # type: ignore[misc]

    def get_part(self, name: str) -> Part:
        """One part of the catalog. Case, spaces and hyphens in its name do not matter."""
        return _listing.get_part(self._decider.knowledge, name)

    def list_parts(
        self, family: str = "", series: str = "", page_size: int | None = None, page_token: str = "", filter: str = ""
    ) -> ListPartsResponse:
        """A page of the catalog. `filter` is a formula on its columns, such as `part.max_bore_mm >= 90`."""
        return _listing.list_parts(self._decider.knowledge, family, series, page_size, page_token, filter)

    def list_families(self, family: str = "") -> ListFamiliesResponse:
        """The families, or one of them, with enough about their inputs to build a form."""
        return _listing.list_families(self._decider.knowledge, family)
