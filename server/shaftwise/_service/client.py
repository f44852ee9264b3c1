"""The CLI's way to a server. It has the facade's methods, and raises the same errors."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import grpc
from google.rpc import error_details_pb2
from grpc_status import rpc_status

from shaftwise._errors import InvalidRequestError, RuleError, ShaftwiseError, UnavailableError, Violation
from shaftwise._formats.requests import Reading
from shaftwise._formats.text import read_bytes
from shaftwise._listing import inputs_from
from shaftwise._models.doubts import without_doubts
from shaftwise._models.inputs import Duties
from shaftwise._models.model import Model
from shaftwise._models.request import parse_options, validate
from shaftwise._models.train import TRAIN
from shaftwise._service.authorities import system_authorities
from shaftwise._service.security import check_pem
from shaftwise._service.settings import Address
from shaftwise._train.elements import read_layout
from shaftwise.v1 import catalog_pb2, configurator_pb2_grpc
from shaftwise.v1 import configurator_pb2 as pb

_ANSWER_BYTES = 64 * 1024 * 1024


def tls_credentials(authority: Path | None, certificate: Path | None, key: Path | None) -> grpc.ChannelCredentials:
    if bool(certificate) != bool(key):
        raise ShaftwiseError("a client certificate needs both --client-cert and --client-key")
    files = [read_bytes(path) if path else None for path in (authority, key, certificate)]
    check_pem(certificate, key, authority)
    return grpc.ssl_channel_credentials(files[0] or system_authorities(), *files[1:])


def train_message(reading: Reading) -> pb.RecommendTrainRequest:
    """What the wire cannot carry is refused here, as for a duty."""
    settings, found = dict(without_doubts(reading.fields)), list[Violation]()
    read_layout(settings.pop(TRAIN, None), found)
    parse_options(settings, [TRAIN], found)
    explained = {violation.field for violation in reading.violations}
    found = reading.violations + [violation for violation in found if violation.field not in explained]
    with suppress(TypeError, ValueError):
        if not found:
            return pb.RecommendTrainRequest(**reading.fields)
    raise InvalidRequestError(found or [Violation("request", "cannot be put into the contract's message")])


class Client:
    def __init__(
        self, address: Address, tls: grpc.ChannelCredentials | None, token: str | None, timeout: float
    ) -> None:
        options: list[tuple[str, Any]] = [
            ("grpc.service_config", Path(__file__).with_name("retry_policy.json").read_text()),
            ("grpc.max_receive_message_length", _ANSWER_BYTES),
            ("grpc.enable_http_proxy", int(not address.is_loopback)),  # a proxy would see the token
        ]
        target = str(address)
        channel = grpc.secure_channel(target, tls, options) if tls else grpc.insecure_channel(target, options)
        self._stub = configurator_pb2_grpc.ConfiguratorServiceStub(channel)  # type: ignore[no-untyped-call]
        self._address, self._timeout = address, timeout
        self._metadata = [("authorization", f"Bearer {token}")] if token else []

    def recommend(self, reading: Reading) -> pb.RecommendResponse:
        return self._call(self._stub.Recommend, self._message(reading))  # type: ignore[no-any-return]

    def recommend_train(self, reading: Reading) -> pb.RecommendTrainResponse:
        return self._call(self._stub.RecommendTrain, train_message(reading))  # type: ignore[no-any-return]

    def verify(self, part: str, reading: Reading) -> pb.VerifyResponse:
        return self._call(self._stub.Verify, pb.VerifyRequest(part=part, request=self._message(reading)))  # type: ignore[no-any-return]

    def get_part(self, name: str) -> catalog_pb2.Part:
        return self._call(self._stub.GetPart, pb.GetPartRequest(part=name)).part  # type: ignore[no-any-return]

    def list_parts(
        self, family: str, series: str, page_size: int, page_token: str, filter: str = ""
    ) -> pb.ListPartsResponse:
        request = pb.ListPartsRequest(
            family=family, series=series, page_size=page_size, page_token=page_token, filter=filter
        )
        return self._call(self._stub.ListParts, request)  # type: ignore[no-any-return]

    def list_families(self, family: str = "") -> pb.ListFamiliesResponse:
        return self._call(self._stub.ListFamilies, pb.ListFamiliesRequest(family=family))  # type: ignore[no-any-return]

    @cached_property
    def duties(self) -> Duties:
        return {family.name: inputs_from(family.inputs) for family in self.list_families().families}

    def _call(self, method: Any, request: Any) -> Any:
        try:
            return method(request, timeout=self._timeout, metadata=self._metadata)
        except grpc.RpcError as error:
            raise self._translated(error) from None

    def _translated(self, error: Any) -> ShaftwiseError:
        bad_request, info = error_details_pb2.BadRequest(), error_details_pb2.RequestInfo()
        status = rpc_status.from_call(error)
        for detail in status.details if status else ():
            detail.Unpack(bad_request if detail.Is(bad_request.DESCRIPTOR) else info)
        failure: ShaftwiseError
        if bad_request.field_violations:
            failure = InvalidRequestError(Violation(v.field, v.description) for v in bad_request.field_violations)
        elif info.request_id:
            failure = RuleError(error.details())
        else:
            failure = UnavailableError(f"{self._address}: {error.code().name}: {error.details()}")
        failure.trace_id = info.request_id
        return failure

    def _message(self, reading: Reading) -> pb.RecommendRequest:
        """What the wire cannot carry, such as an unknown field, is refused here; all else is left to the server."""
        fields = dict(reading.fields)
        named = [name for name in self.duties if name in fields]
        if len(named) == 1 and named[0] not in pb.RecommendRequest.DESCRIPTOR.fields_by_name:
            fields["custom"] = {"family": named[0], "inputs": fields.pop(named[0])}
        with suppress(TypeError, ValueError):
            if not reading.violations and len(named) < 2:
                return pb.RecommendRequest(**fields)
        validate(
            without_doubts(reading.fields),
            self.duties,
            lambda name, *rest: Model(self.duties[name]).parse(*rest),
            reading.violations,
        )
        raise InvalidRequestError([Violation("request", "cannot be put into the contract's message")])
