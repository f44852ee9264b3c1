from google.protobuf import struct_pb2 as _struct_pb2
from shaftwise.v1 import answer_pb2 as _answer_pb2
from shaftwise.v1 import cardan_pb2 as _cardan_pb2
from shaftwise.v1 import catalog_pb2 as _catalog_pb2
from shaftwise.v1 import elastic_pb2 as _elastic_pb2
from shaftwise.v1 import jaw_pb2 as _jaw_pb2
from shaftwise.v1 import servo_disc_pb2 as _servo_disc_pb2
from shaftwise.v1 import shrink_disc_pb2 as _shrink_disc_pb2
from shaftwise.v1 import train_pb2 as _train_pb2
from shaftwise.v1 import turbo_disc_pb2 as _turbo_disc_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class RecommendRequest(_message.Message):
    __slots__ = ("turbo_disc", "servo_disc", "cardan", "shrink_disc", "elastic", "jaw", "custom", "limit", "include_trace", "reference", "rank_by", "conversions", "view", "doubts")
    TURBO_DISC_FIELD_NUMBER: _ClassVar[int]
    SERVO_DISC_FIELD_NUMBER: _ClassVar[int]
    CARDAN_FIELD_NUMBER: _ClassVar[int]
    SHRINK_DISC_FIELD_NUMBER: _ClassVar[int]
    ELASTIC_FIELD_NUMBER: _ClassVar[int]
    JAW_FIELD_NUMBER: _ClassVar[int]
    CUSTOM_FIELD_NUMBER: _ClassVar[int]
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    INCLUDE_TRACE_FIELD_NUMBER: _ClassVar[int]
    REFERENCE_FIELD_NUMBER: _ClassVar[int]
    RANK_BY_FIELD_NUMBER: _ClassVar[int]
    CONVERSIONS_FIELD_NUMBER: _ClassVar[int]
    VIEW_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    turbo_disc: _turbo_disc_pb2.TurboDiscDuty
    servo_disc: _servo_disc_pb2.ServoDiscDuty
    cardan: _cardan_pb2.CardanDuty
    shrink_disc: _shrink_disc_pb2.ShrinkDiscDuty
    elastic: _elastic_pb2.ElasticDuty
    jaw: _jaw_pb2.JawDuty
    custom: CustomDuty
    limit: int
    include_trace: bool
    reference: str
    rank_by: str
    conversions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Conversion]
    view: str
    doubts: _containers.RepeatedCompositeFieldContainer[Doubt]
    def __init__(self, turbo_disc: _Optional[_Union[_turbo_disc_pb2.TurboDiscDuty, _Mapping]] = ..., servo_disc: _Optional[_Union[_servo_disc_pb2.ServoDiscDuty, _Mapping]] = ..., cardan: _Optional[_Union[_cardan_pb2.CardanDuty, _Mapping]] = ..., shrink_disc: _Optional[_Union[_shrink_disc_pb2.ShrinkDiscDuty, _Mapping]] = ..., elastic: _Optional[_Union[_elastic_pb2.ElasticDuty, _Mapping]] = ..., jaw: _Optional[_Union[_jaw_pb2.JawDuty, _Mapping]] = ..., custom: _Optional[_Union[CustomDuty, _Mapping]] = ..., limit: _Optional[int] = ..., include_trace: _Optional[bool] = ..., reference: _Optional[str] = ..., rank_by: _Optional[str] = ..., conversions: _Optional[_Iterable[_Union[_answer_pb2.Conversion, _Mapping]]] = ..., view: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[Doubt, _Mapping]]] = ...) -> None: ...

class Doubt(_message.Message):
    __slots__ = ("kind", "text")
    KIND_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    kind: str
    text: str
    def __init__(self, kind: _Optional[str] = ..., text: _Optional[str] = ...) -> None: ...

class CustomDuty(_message.Message):
    __slots__ = ("family", "inputs")
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    INPUTS_FIELD_NUMBER: _ClassVar[int]
    family: str
    inputs: _struct_pb2.Struct
    def __init__(self, family: _Optional[str] = ..., inputs: _Optional[_Union[_struct_pb2.Struct, _Mapping]] = ...) -> None: ...

class RecommendResponse(_message.Message):
    __slots__ = ("status", "recommendations", "values", "steps", "assumptions", "findings", "unchecked", "rejected", "trace_id", "knowledge_revision", "reference", "family", "conversions", "trace")
    class ValuesEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    STATUS_FIELD_NUMBER: _ClassVar[int]
    RECOMMENDATIONS_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    FINDINGS_FIELD_NUMBER: _ClassVar[int]
    UNCHECKED_FIELD_NUMBER: _ClassVar[int]
    REJECTED_FIELD_NUMBER: _ClassVar[int]
    TRACE_ID_FIELD_NUMBER: _ClassVar[int]
    KNOWLEDGE_REVISION_FIELD_NUMBER: _ClassVar[int]
    REFERENCE_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    CONVERSIONS_FIELD_NUMBER: _ClassVar[int]
    TRACE_FIELD_NUMBER: _ClassVar[int]
    status: _answer_pb2.Status
    recommendations: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Recommendation]
    values: _containers.ScalarMap[str, float]
    steps: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Step]
    assumptions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Assumption]
    findings: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Finding]
    unchecked: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Unchecked]
    rejected: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Rejected]
    trace_id: str
    knowledge_revision: str
    reference: str
    family: str
    conversions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Conversion]
    trace: _answer_pb2.Trace
    def __init__(self, status: _Optional[_Union[_answer_pb2.Status, str]] = ..., recommendations: _Optional[_Iterable[_Union[_answer_pb2.Recommendation, _Mapping]]] = ..., values: _Optional[_Mapping[str, float]] = ..., steps: _Optional[_Iterable[_Union[_answer_pb2.Step, _Mapping]]] = ..., assumptions: _Optional[_Iterable[_Union[_answer_pb2.Assumption, _Mapping]]] = ..., findings: _Optional[_Iterable[_Union[_answer_pb2.Finding, _Mapping]]] = ..., unchecked: _Optional[_Iterable[_Union[_answer_pb2.Unchecked, _Mapping]]] = ..., rejected: _Optional[_Iterable[_Union[_answer_pb2.Rejected, _Mapping]]] = ..., trace_id: _Optional[str] = ..., knowledge_revision: _Optional[str] = ..., reference: _Optional[str] = ..., family: _Optional[str] = ..., conversions: _Optional[_Iterable[_Union[_answer_pb2.Conversion, _Mapping]]] = ..., trace: _Optional[_Union[_answer_pb2.Trace, _Mapping]] = ...) -> None: ...

class RecommendTrainRequest(_message.Message):
    __slots__ = ("train", "limit", "include_trace", "reference", "rank_by", "conversions", "view", "doubts")
    TRAIN_FIELD_NUMBER: _ClassVar[int]
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    INCLUDE_TRACE_FIELD_NUMBER: _ClassVar[int]
    REFERENCE_FIELD_NUMBER: _ClassVar[int]
    RANK_BY_FIELD_NUMBER: _ClassVar[int]
    CONVERSIONS_FIELD_NUMBER: _ClassVar[int]
    VIEW_FIELD_NUMBER: _ClassVar[int]
    DOUBTS_FIELD_NUMBER: _ClassVar[int]
    train: _containers.RepeatedCompositeFieldContainer[_train_pb2.TrainElement]
    limit: int
    include_trace: bool
    reference: str
    rank_by: str
    conversions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Conversion]
    view: str
    doubts: _containers.RepeatedCompositeFieldContainer[Doubt]
    def __init__(self, train: _Optional[_Iterable[_Union[_train_pb2.TrainElement, _Mapping]]] = ..., limit: _Optional[int] = ..., include_trace: _Optional[bool] = ..., reference: _Optional[str] = ..., rank_by: _Optional[str] = ..., conversions: _Optional[_Iterable[_Union[_answer_pb2.Conversion, _Mapping]]] = ..., view: _Optional[str] = ..., doubts: _Optional[_Iterable[_Union[Doubt, _Mapping]]] = ...) -> None: ...

class RecommendTrainResponse(_message.Message):
    __slots__ = ("status", "connections", "bill_of_materials", "totals", "natural_frequencies_hz", "findings", "unchecked", "assumptions", "trace_id", "knowledge_revision", "reference", "stations", "conversions", "torsion")
    STATUS_FIELD_NUMBER: _ClassVar[int]
    CONNECTIONS_FIELD_NUMBER: _ClassVar[int]
    BILL_OF_MATERIALS_FIELD_NUMBER: _ClassVar[int]
    TOTALS_FIELD_NUMBER: _ClassVar[int]
    NATURAL_FREQUENCIES_HZ_FIELD_NUMBER: _ClassVar[int]
    FINDINGS_FIELD_NUMBER: _ClassVar[int]
    UNCHECKED_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    TRACE_ID_FIELD_NUMBER: _ClassVar[int]
    KNOWLEDGE_REVISION_FIELD_NUMBER: _ClassVar[int]
    REFERENCE_FIELD_NUMBER: _ClassVar[int]
    STATIONS_FIELD_NUMBER: _ClassVar[int]
    CONVERSIONS_FIELD_NUMBER: _ClassVar[int]
    TORSION_FIELD_NUMBER: _ClassVar[int]
    status: _answer_pb2.Status
    connections: _containers.RepeatedCompositeFieldContainer[ConnectionAnswer]
    bill_of_materials: _containers.RepeatedCompositeFieldContainer[_train_pb2.BillLine]
    totals: _containers.RepeatedCompositeFieldContainer[_train_pb2.BillTotal]
    natural_frequencies_hz: _containers.RepeatedScalarFieldContainer[float]
    findings: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Finding]
    unchecked: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Unchecked]
    assumptions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Assumption]
    trace_id: str
    knowledge_revision: str
    reference: str
    stations: _containers.RepeatedCompositeFieldContainer[_train_pb2.Station]
    conversions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Conversion]
    torsion: _train_pb2.TorsionalScreen
    def __init__(self, status: _Optional[_Union[_answer_pb2.Status, str]] = ..., connections: _Optional[_Iterable[_Union[ConnectionAnswer, _Mapping]]] = ..., bill_of_materials: _Optional[_Iterable[_Union[_train_pb2.BillLine, _Mapping]]] = ..., totals: _Optional[_Iterable[_Union[_train_pb2.BillTotal, _Mapping]]] = ..., natural_frequencies_hz: _Optional[_Iterable[float]] = ..., findings: _Optional[_Iterable[_Union[_answer_pb2.Finding, _Mapping]]] = ..., unchecked: _Optional[_Iterable[_Union[_answer_pb2.Unchecked, _Mapping]]] = ..., assumptions: _Optional[_Iterable[_Union[_answer_pb2.Assumption, _Mapping]]] = ..., trace_id: _Optional[str] = ..., knowledge_revision: _Optional[str] = ..., reference: _Optional[str] = ..., stations: _Optional[_Iterable[_Union[_train_pb2.Station, _Mapping]]] = ..., conversions: _Optional[_Iterable[_Union[_answer_pb2.Conversion, _Mapping]]] = ..., torsion: _Optional[_Union[_train_pb2.TorsionalScreen, _Mapping]] = ...) -> None: ...

class ConnectionAnswer(_message.Message):
    __slots__ = ("name", "speed_rpm", "torque_nm", "family", "verdicts", "answer", "request", "status", "steps", "index", "count", "passed_over")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    ANSWER_FIELD_NUMBER: _ClassVar[int]
    REQUEST_FIELD_NUMBER: _ClassVar[int]
    STATUS_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    INDEX_FIELD_NUMBER: _ClassVar[int]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    PASSED_OVER_FIELD_NUMBER: _ClassVar[int]
    name: str
    speed_rpm: float
    torque_nm: float
    family: str
    verdicts: _containers.RepeatedCompositeFieldContainer[_train_pb2.FamilyVerdict]
    answer: RecommendResponse
    request: RecommendRequest
    status: _answer_pb2.Status
    steps: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Step]
    index: int
    count: int
    passed_over: RecommendResponse
    def __init__(self, name: _Optional[str] = ..., speed_rpm: _Optional[float] = ..., torque_nm: _Optional[float] = ..., family: _Optional[str] = ..., verdicts: _Optional[_Iterable[_Union[_train_pb2.FamilyVerdict, _Mapping]]] = ..., answer: _Optional[_Union[RecommendResponse, _Mapping]] = ..., request: _Optional[_Union[RecommendRequest, _Mapping]] = ..., status: _Optional[_Union[_answer_pb2.Status, str]] = ..., steps: _Optional[_Iterable[_Union[_answer_pb2.Step, _Mapping]]] = ..., index: _Optional[int] = ..., count: _Optional[int] = ..., passed_over: _Optional[_Union[RecommendResponse, _Mapping]] = ...) -> None: ...

class VerifyRequest(_message.Message):
    __slots__ = ("part", "request")
    PART_FIELD_NUMBER: _ClassVar[int]
    REQUEST_FIELD_NUMBER: _ClassVar[int]
    part: str
    request: RecommendRequest
    def __init__(self, part: _Optional[str] = ..., request: _Optional[_Union[RecommendRequest, _Mapping]] = ...) -> None: ...

class VerifyResponse(_message.Message):
    __slots__ = ("status", "result", "values", "steps", "assumptions", "findings", "unchecked", "changes", "trace_id", "knowledge_revision", "reference", "family", "conversions", "trace", "passed")
    class ValuesEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    STATUS_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    FINDINGS_FIELD_NUMBER: _ClassVar[int]
    UNCHECKED_FIELD_NUMBER: _ClassVar[int]
    CHANGES_FIELD_NUMBER: _ClassVar[int]
    TRACE_ID_FIELD_NUMBER: _ClassVar[int]
    KNOWLEDGE_REVISION_FIELD_NUMBER: _ClassVar[int]
    REFERENCE_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    CONVERSIONS_FIELD_NUMBER: _ClassVar[int]
    TRACE_FIELD_NUMBER: _ClassVar[int]
    PASSED_FIELD_NUMBER: _ClassVar[int]
    status: _answer_pb2.Status
    result: _answer_pb2.Recommendation
    values: _containers.ScalarMap[str, float]
    steps: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Step]
    assumptions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Assumption]
    findings: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Finding]
    unchecked: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Unchecked]
    changes: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Change]
    trace_id: str
    knowledge_revision: str
    reference: str
    family: str
    conversions: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Conversion]
    trace: _answer_pb2.Trace
    passed: bool
    def __init__(self, status: _Optional[_Union[_answer_pb2.Status, str]] = ..., result: _Optional[_Union[_answer_pb2.Recommendation, _Mapping]] = ..., values: _Optional[_Mapping[str, float]] = ..., steps: _Optional[_Iterable[_Union[_answer_pb2.Step, _Mapping]]] = ..., assumptions: _Optional[_Iterable[_Union[_answer_pb2.Assumption, _Mapping]]] = ..., findings: _Optional[_Iterable[_Union[_answer_pb2.Finding, _Mapping]]] = ..., unchecked: _Optional[_Iterable[_Union[_answer_pb2.Unchecked, _Mapping]]] = ..., changes: _Optional[_Iterable[_Union[_answer_pb2.Change, _Mapping]]] = ..., trace_id: _Optional[str] = ..., knowledge_revision: _Optional[str] = ..., reference: _Optional[str] = ..., family: _Optional[str] = ..., conversions: _Optional[_Iterable[_Union[_answer_pb2.Conversion, _Mapping]]] = ..., trace: _Optional[_Union[_answer_pb2.Trace, _Mapping]] = ..., passed: _Optional[bool] = ...) -> None: ...

class ExportRequest(_message.Message):
    __slots__ = ("request", "part", "format", "train")
    REQUEST_FIELD_NUMBER: _ClassVar[int]
    PART_FIELD_NUMBER: _ClassVar[int]
    FORMAT_FIELD_NUMBER: _ClassVar[int]
    TRAIN_FIELD_NUMBER: _ClassVar[int]
    request: RecommendRequest
    part: str
    format: str
    train: RecommendTrainRequest
    def __init__(self, request: _Optional[_Union[RecommendRequest, _Mapping]] = ..., part: _Optional[str] = ..., format: _Optional[str] = ..., train: _Optional[_Union[RecommendTrainRequest, _Mapping]] = ...) -> None: ...

class ExportResponse(_message.Message):
    __slots__ = ("file_name", "media_type", "content", "status", "trace_id", "family")
    FILE_NAME_FIELD_NUMBER: _ClassVar[int]
    MEDIA_TYPE_FIELD_NUMBER: _ClassVar[int]
    CONTENT_FIELD_NUMBER: _ClassVar[int]
    STATUS_FIELD_NUMBER: _ClassVar[int]
    TRACE_ID_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    file_name: str
    media_type: str
    content: bytes
    status: _answer_pb2.Status
    trace_id: str
    family: str
    def __init__(self, file_name: _Optional[str] = ..., media_type: _Optional[str] = ..., content: _Optional[bytes] = ..., status: _Optional[_Union[_answer_pb2.Status, str]] = ..., trace_id: _Optional[str] = ..., family: _Optional[str] = ...) -> None: ...

class RecommendBatchRequest(_message.Message):
    __slots__ = ("request",)
    REQUEST_FIELD_NUMBER: _ClassVar[int]
    request: RecommendRequest
    def __init__(self, request: _Optional[_Union[RecommendRequest, _Mapping]] = ...) -> None: ...

class RecommendBatchResponse(_message.Message):
    __slots__ = ("index", "reference", "answer", "error")
    INDEX_FIELD_NUMBER: _ClassVar[int]
    REFERENCE_FIELD_NUMBER: _ClassVar[int]
    ANSWER_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    index: int
    reference: str
    answer: RecommendResponse
    error: ItemError
    def __init__(self, index: _Optional[int] = ..., reference: _Optional[str] = ..., answer: _Optional[_Union[RecommendResponse, _Mapping]] = ..., error: _Optional[_Union[ItemError, _Mapping]] = ...) -> None: ...

class ItemError(_message.Message):
    __slots__ = ("code", "message", "violations", "trace_id")
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    VIOLATIONS_FIELD_NUMBER: _ClassVar[int]
    TRACE_ID_FIELD_NUMBER: _ClassVar[int]
    code: str
    message: str
    violations: _containers.RepeatedCompositeFieldContainer[FieldViolation]
    trace_id: str
    def __init__(self, code: _Optional[str] = ..., message: _Optional[str] = ..., violations: _Optional[_Iterable[_Union[FieldViolation, _Mapping]]] = ..., trace_id: _Optional[str] = ...) -> None: ...

class FieldViolation(_message.Message):
    __slots__ = ("field", "description")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    field: str
    description: str
    def __init__(self, field: _Optional[str] = ..., description: _Optional[str] = ...) -> None: ...

class ListPartsRequest(_message.Message):
    __slots__ = ("family", "series", "page_size", "page_token", "filter")
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    family: str
    series: str
    page_size: int
    page_token: str
    filter: str
    def __init__(self, family: _Optional[str] = ..., series: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., filter: _Optional[str] = ...) -> None: ...

class ListPartsResponse(_message.Message):
    __slots__ = ("parts", "next_page_token", "total_size")
    PARTS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TOTAL_SIZE_FIELD_NUMBER: _ClassVar[int]
    parts: _containers.RepeatedCompositeFieldContainer[_catalog_pb2.Part]
    next_page_token: str
    total_size: int
    def __init__(self, parts: _Optional[_Iterable[_Union[_catalog_pb2.Part, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., total_size: _Optional[int] = ...) -> None: ...

class GetPartRequest(_message.Message):
    __slots__ = ("part",)
    PART_FIELD_NUMBER: _ClassVar[int]
    part: str
    def __init__(self, part: _Optional[str] = ...) -> None: ...

class GetPartResponse(_message.Message):
    __slots__ = ("part",)
    PART_FIELD_NUMBER: _ClassVar[int]
    part: _catalog_pb2.Part
    def __init__(self, part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ...) -> None: ...

class ListFamiliesRequest(_message.Message):
    __slots__ = ("family",)
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    family: str
    def __init__(self, family: _Optional[str] = ...) -> None: ...

class ListFamiliesResponse(_message.Message):
    __slots__ = ("families", "knowledge_revision")
    FAMILIES_FIELD_NUMBER: _ClassVar[int]
    KNOWLEDGE_REVISION_FIELD_NUMBER: _ClassVar[int]
    families: _containers.RepeatedCompositeFieldContainer[_catalog_pb2.Family]
    knowledge_revision: str
    def __init__(self, families: _Optional[_Iterable[_Union[_catalog_pb2.Family, _Mapping]]] = ..., knowledge_revision: _Optional[str] = ...) -> None: ...
