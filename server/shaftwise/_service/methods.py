"""What each unary RPC does. Both transports and the OpenAPI description follow from this table and the protos."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from google.protobuf.descriptor import MethodDescriptor
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from shaftwise._configurator import Configurator
from shaftwise._errors import refusal
from shaftwise._reports.export import export, export_train
from shaftwise.v1 import configurator_pb2 as pb

SERVICE = pb.DESCRIPTOR.services_by_name["ConfiguratorService"]

DOCUMENTS = {"RecommendTrainRequest", "RecommendRequest"}
"""The messages that are also request files. Over HTTP an action gets them as mappings, units and all."""

Action = Callable[[Configurator, Any, str], Message]
"""Takes the configurator, the request and the caller's name."""


def _export(configurator: Configurator, wanted: Any, caller: str) -> Message:
    train, duty = (
        each if isinstance(each, Mapping) or each.ByteSize() else None for each in (wanted.train, wanted.request)
    )
    if train is None:
        return export(configurator, wanted.request, wanted.format, wanted.part, caller)
    if duty or wanted.part:
        raise refusal("train", "goes in place of request and part; a connection names its own part")
    return export_train(configurator, train, wanted.format, caller)


_ACTIONS: dict[str, Action] = {
    "Recommend": lambda c, r, caller: c.recommend(r, caller=caller),
    "RecommendTrain": lambda c, r, caller: c.recommend_train(r, caller=caller),
    "Verify": lambda c, r, caller: c.verify(r.part, r.request, caller=caller),
    "Export": _export,
    "ListParts": lambda c, r, _: c.list_parts(r.family, r.series, r.page_size or None, r.page_token, r.filter),
    "GetPart": lambda c, r, _: pb.GetPartResponse(part=c.get_part(r.part)),
    "ListFamilies": lambda c, r, _: c.list_families(r.family),
}

_QUICK = {"Recommend", "Verify", "GetPart"}
_QUICK_BYTES = 1024


@dataclass(frozen=True)
class Method:
    descriptor: MethodDescriptor
    name: str
    path: str
    request_class: type[Message]
    action: Action

    def is_quick(self, request_bytes: int) -> bool:
        """Whether the answer takes milliseconds."""
        return self.name in _QUICK and request_bytes <= _QUICK_BYTES


METHODS = {
    m.name: Method(m, m.name, f"/{SERVICE.full_name}/{m.name}", GetMessageClass(m.input_type), _ACTIONS[m.name])
    for m in SERVICE.methods
    if not (m.client_streaming or m.server_streaming)
}
