from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Status(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    STATUS_UNSPECIFIED: _ClassVar[Status]
    STATUS_OK: _ClassVar[Status]
    STATUS_REVIEW: _ClassVar[Status]
    STATUS_NO_MATCH: _ClassVar[Status]

class Basis(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    BASIS_UNSPECIFIED: _ClassVar[Basis]
    BASIS_PRINTED: _ClassVar[Basis]
    BASIS_RECONSTRUCTED: _ClassVar[Basis]
    BASIS_PRACTICE: _ClassVar[Basis]

class Severity(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    SEVERITY_UNSPECIFIED: _ClassVar[Severity]
    SEVERITY_NOTE: _ClassVar[Severity]
    SEVERITY_WARNING: _ClassVar[Severity]
STATUS_UNSPECIFIED: Status
STATUS_OK: Status
STATUS_REVIEW: Status
STATUS_NO_MATCH: Status
BASIS_UNSPECIFIED: Basis
BASIS_PRINTED: Basis
BASIS_RECONSTRUCTED: Basis
BASIS_PRACTICE: Basis
SEVERITY_UNSPECIFIED: Severity
SEVERITY_NOTE: Severity
SEVERITY_WARNING: Severity

class Recommendation(_message.Message):
    __slots__ = ("part", "order_code", "reason", "checks", "values", "dimensions", "findings", "steps", "unchecked", "assumptions", "governing_check", "utilisation", "envelope", "price", "vendor", "series", "highest_utilisation", "main_dimensions")
    class ValuesEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    class DimensionsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    PART_FIELD_NUMBER: _ClassVar[int]
    ORDER_CODE_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    CHECKS_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    DIMENSIONS_FIELD_NUMBER: _ClassVar[int]
    FINDINGS_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    UNCHECKED_FIELD_NUMBER: _ClassVar[int]
    ASSUMPTIONS_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CHECK_FIELD_NUMBER: _ClassVar[int]
    UTILISATION_FIELD_NUMBER: _ClassVar[int]
    ENVELOPE_FIELD_NUMBER: _ClassVar[int]
    PRICE_FIELD_NUMBER: _ClassVar[int]
    VENDOR_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    HIGHEST_UTILISATION_FIELD_NUMBER: _ClassVar[int]
    MAIN_DIMENSIONS_FIELD_NUMBER: _ClassVar[int]
    part: str
    order_code: str
    reason: str
    checks: _containers.RepeatedCompositeFieldContainer[Check]
    values: _containers.ScalarMap[str, float]
    dimensions: _containers.ScalarMap[str, float]
    findings: _containers.RepeatedCompositeFieldContainer[Finding]
    steps: _containers.RepeatedCompositeFieldContainer[Step]
    unchecked: _containers.RepeatedCompositeFieldContainer[Unchecked]
    assumptions: _containers.RepeatedCompositeFieldContainer[Assumption]
    governing_check: str
    utilisation: float
    envelope: Envelope
    price: Price
    vendor: str
    series: str
    highest_utilisation: float
    main_dimensions: str
    def __init__(self, part: _Optional[str] = ..., order_code: _Optional[str] = ..., reason: _Optional[str] = ..., checks: _Optional[_Iterable[_Union[Check, _Mapping]]] = ..., values: _Optional[_Mapping[str, float]] = ..., dimensions: _Optional[_Mapping[str, float]] = ..., findings: _Optional[_Iterable[_Union[Finding, _Mapping]]] = ..., steps: _Optional[_Iterable[_Union[Step, _Mapping]]] = ..., unchecked: _Optional[_Iterable[_Union[Unchecked, _Mapping]]] = ..., assumptions: _Optional[_Iterable[_Union[Assumption, _Mapping]]] = ..., governing_check: _Optional[str] = ..., utilisation: _Optional[float] = ..., envelope: _Optional[_Union[Envelope, _Mapping]] = ..., price: _Optional[_Union[Price, _Mapping]] = ..., vendor: _Optional[str] = ..., series: _Optional[str] = ..., highest_utilisation: _Optional[float] = ..., main_dimensions: _Optional[str] = ...) -> None: ...

class Check(_message.Message):
    __slots__ = ("rule", "passed", "demand", "capacity", "unit", "utilisation", "formula", "working", "source", "basis", "title", "subject")
    RULE_FIELD_NUMBER: _ClassVar[int]
    PASSED_FIELD_NUMBER: _ClassVar[int]
    DEMAND_FIELD_NUMBER: _ClassVar[int]
    CAPACITY_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    UTILISATION_FIELD_NUMBER: _ClassVar[int]
    FORMULA_FIELD_NUMBER: _ClassVar[int]
    WORKING_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    SUBJECT_FIELD_NUMBER: _ClassVar[int]
    rule: str
    passed: bool
    demand: float
    capacity: float
    unit: str
    utilisation: float
    formula: str
    working: str
    source: str
    basis: Basis
    title: str
    subject: str
    def __init__(self, rule: _Optional[str] = ..., passed: _Optional[bool] = ..., demand: _Optional[float] = ..., capacity: _Optional[float] = ..., unit: _Optional[str] = ..., utilisation: _Optional[float] = ..., formula: _Optional[str] = ..., working: _Optional[str] = ..., source: _Optional[str] = ..., basis: _Optional[_Union[Basis, str]] = ..., title: _Optional[str] = ..., subject: _Optional[str] = ...) -> None: ...

class Step(_message.Message):
    __slots__ = ("rule", "title", "formula", "working", "result", "source", "basis")
    RULE_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    FORMULA_FIELD_NUMBER: _ClassVar[int]
    WORKING_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    rule: str
    title: str
    formula: str
    working: str
    result: str
    source: str
    basis: Basis
    def __init__(self, rule: _Optional[str] = ..., title: _Optional[str] = ..., formula: _Optional[str] = ..., working: _Optional[str] = ..., result: _Optional[str] = ..., source: _Optional[str] = ..., basis: _Optional[_Union[Basis, str]] = ...) -> None: ...

class Assumption(_message.Message):
    __slots__ = ("field", "value", "text", "rule", "source", "basis", "title", "adverse")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    RULE_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    ADVERSE_FIELD_NUMBER: _ClassVar[int]
    field: str
    value: str
    text: str
    rule: str
    source: str
    basis: Basis
    title: str
    adverse: str
    def __init__(self, field: _Optional[str] = ..., value: _Optional[str] = ..., text: _Optional[str] = ..., rule: _Optional[str] = ..., source: _Optional[str] = ..., basis: _Optional[_Union[Basis, str]] = ..., title: _Optional[str] = ..., adverse: _Optional[str] = ...) -> None: ...

class Finding(_message.Message):
    __slots__ = ("rule", "severity", "text", "source", "basis", "hazard", "better_family")
    RULE_FIELD_NUMBER: _ClassVar[int]
    SEVERITY_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    HAZARD_FIELD_NUMBER: _ClassVar[int]
    BETTER_FAMILY_FIELD_NUMBER: _ClassVar[int]
    rule: str
    severity: Severity
    text: str
    source: str
    basis: Basis
    hazard: bool
    better_family: str
    def __init__(self, rule: _Optional[str] = ..., severity: _Optional[_Union[Severity, str]] = ..., text: _Optional[str] = ..., source: _Optional[str] = ..., basis: _Optional[_Union[Basis, str]] = ..., hazard: _Optional[bool] = ..., better_family: _Optional[str] = ...) -> None: ...

class Unchecked(_message.Message):
    __slots__ = ("rule", "title", "missing", "holds_until", "text")
    RULE_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    MISSING_FIELD_NUMBER: _ClassVar[int]
    HOLDS_UNTIL_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    rule: str
    title: str
    missing: _containers.RepeatedScalarFieldContainer[str]
    holds_until: _containers.RepeatedCompositeFieldContainer[Change]
    text: str
    def __init__(self, rule: _Optional[str] = ..., title: _Optional[str] = ..., missing: _Optional[_Iterable[str]] = ..., holds_until: _Optional[_Iterable[_Union[Change, _Mapping]]] = ..., text: _Optional[str] = ...) -> None: ...

class Rejected(_message.Message):
    __slots__ = ("part", "reason", "checks", "changes", "findings", "text")
    PART_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    CHECKS_FIELD_NUMBER: _ClassVar[int]
    CHANGES_FIELD_NUMBER: _ClassVar[int]
    FINDINGS_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    part: str
    reason: str
    checks: _containers.RepeatedCompositeFieldContainer[Check]
    changes: _containers.RepeatedCompositeFieldContainer[Change]
    findings: _containers.RepeatedCompositeFieldContainer[Finding]
    text: str
    def __init__(self, part: _Optional[str] = ..., reason: _Optional[str] = ..., checks: _Optional[_Iterable[_Union[Check, _Mapping]]] = ..., changes: _Optional[_Iterable[_Union[Change, _Mapping]]] = ..., findings: _Optional[_Iterable[_Union[Finding, _Mapping]]] = ..., text: _Optional[str] = ...) -> None: ...

class Change(_message.Message):
    __slots__ = ("field", "value", "text", "choice")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    CHOICE_FIELD_NUMBER: _ClassVar[int]
    field: str
    value: float
    text: str
    choice: str
    def __init__(self, field: _Optional[str] = ..., value: _Optional[float] = ..., text: _Optional[str] = ..., choice: _Optional[str] = ...) -> None: ...

class Envelope(_message.Message):
    __slots__ = ("cylinders", "mass_kg", "inertia_kgm2", "note")
    CYLINDERS_FIELD_NUMBER: _ClassVar[int]
    MASS_KG_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    NOTE_FIELD_NUMBER: _ClassVar[int]
    cylinders: _containers.RepeatedCompositeFieldContainer[Cylinder]
    mass_kg: float
    inertia_kgm2: float
    note: str
    def __init__(self, cylinders: _Optional[_Iterable[_Union[Cylinder, _Mapping]]] = ..., mass_kg: _Optional[float] = ..., inertia_kgm2: _Optional[float] = ..., note: _Optional[str] = ...) -> None: ...

class Cylinder(_message.Message):
    __slots__ = ("role", "position_mm", "length_mm", "outer_diameter_mm", "inner_diameter_mm")
    ROLE_FIELD_NUMBER: _ClassVar[int]
    POSITION_MM_FIELD_NUMBER: _ClassVar[int]
    LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    INNER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    role: str
    position_mm: float
    length_mm: float
    outer_diameter_mm: float
    inner_diameter_mm: float
    def __init__(self, role: _Optional[str] = ..., position_mm: _Optional[float] = ..., length_mm: _Optional[float] = ..., outer_diameter_mm: _Optional[float] = ..., inner_diameter_mm: _Optional[float] = ...) -> None: ...

class Price(_message.Message):
    __slots__ = ("amount", "currency", "lead_time")
    AMOUNT_FIELD_NUMBER: _ClassVar[int]
    CURRENCY_FIELD_NUMBER: _ClassVar[int]
    LEAD_TIME_FIELD_NUMBER: _ClassVar[int]
    amount: float
    currency: str
    lead_time: str
    def __init__(self, amount: _Optional[float] = ..., currency: _Optional[str] = ..., lead_time: _Optional[str] = ...) -> None: ...

class Conversion(_message.Message):
    __slots__ = ("field", "text", "value", "unit", "note")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    NOTE_FIELD_NUMBER: _ClassVar[int]
    field: str
    text: str
    value: float
    unit: str
    note: str
    def __init__(self, field: _Optional[str] = ..., text: _Optional[str] = ..., value: _Optional[float] = ..., unit: _Optional[str] = ..., note: _Optional[str] = ...) -> None: ...

class Trace(_message.Message):
    __slots__ = ("firings", "verdicts")
    FIRINGS_FIELD_NUMBER: _ClassVar[int]
    VERDICTS_FIELD_NUMBER: _ClassVar[int]
    firings: _containers.RepeatedCompositeFieldContainer[Firing]
    verdicts: _containers.RepeatedCompositeFieldContainer[Verdict]
    def __init__(self, firings: _Optional[_Iterable[_Union[Firing, _Mapping]]] = ..., verdicts: _Optional[_Iterable[_Union[Verdict, _Mapping]]] = ...) -> None: ...

class Firing(_message.Message):
    __slots__ = ("rule", "kind", "read", "made")
    class ReadEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    class MadeEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    RULE_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    READ_FIELD_NUMBER: _ClassVar[int]
    MADE_FIELD_NUMBER: _ClassVar[int]
    rule: str
    kind: str
    read: _containers.ScalarMap[str, str]
    made: _containers.ScalarMap[str, str]
    def __init__(self, rule: _Optional[str] = ..., kind: _Optional[str] = ..., read: _Optional[_Mapping[str, str]] = ..., made: _Optional[_Mapping[str, str]] = ...) -> None: ...

class Verdict(_message.Message):
    __slots__ = ("part", "failed")
    PART_FIELD_NUMBER: _ClassVar[int]
    FAILED_FIELD_NUMBER: _ClassVar[int]
    part: str
    failed: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, part: _Optional[str] = ..., failed: _Optional[_Iterable[str]] = ...) -> None: ...
