from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Part(_message.Message):
    __slots__ = ("name", "family", "vendor", "catalog", "numbers", "texts", "errata")
    class NumbersEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    class TextsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    NAME_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    VENDOR_FIELD_NUMBER: _ClassVar[int]
    CATALOG_FIELD_NUMBER: _ClassVar[int]
    NUMBERS_FIELD_NUMBER: _ClassVar[int]
    TEXTS_FIELD_NUMBER: _ClassVar[int]
    ERRATA_FIELD_NUMBER: _ClassVar[int]
    name: str
    family: str
    vendor: str
    catalog: str
    numbers: _containers.ScalarMap[str, float]
    texts: _containers.ScalarMap[str, str]
    errata: _containers.RepeatedCompositeFieldContainer[Erratum]
    def __init__(self, name: _Optional[str] = ..., family: _Optional[str] = ..., vendor: _Optional[str] = ..., catalog: _Optional[str] = ..., numbers: _Optional[_Mapping[str, float]] = ..., texts: _Optional[_Mapping[str, str]] = ..., errata: _Optional[_Iterable[_Union[Erratum, _Mapping]]] = ...) -> None: ...

class Erratum(_message.Message):
    __slots__ = ("row", "column", "printed", "used", "reason", "could_be")
    ROW_FIELD_NUMBER: _ClassVar[int]
    COLUMN_FIELD_NUMBER: _ClassVar[int]
    PRINTED_FIELD_NUMBER: _ClassVar[int]
    USED_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    COULD_BE_FIELD_NUMBER: _ClassVar[int]
    row: str
    column: str
    printed: str
    used: str
    reason: str
    could_be: str
    def __init__(self, row: _Optional[str] = ..., column: _Optional[str] = ..., printed: _Optional[str] = ..., used: _Optional[str] = ..., reason: _Optional[str] = ..., could_be: _Optional[str] = ...) -> None: ...

class Family(_message.Message):
    __slots__ = ("name", "title", "inputs", "part_count", "main_columns", "plots")
    NAME_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    INPUTS_FIELD_NUMBER: _ClassVar[int]
    PART_COUNT_FIELD_NUMBER: _ClassVar[int]
    MAIN_COLUMNS_FIELD_NUMBER: _ClassVar[int]
    PLOTS_FIELD_NUMBER: _ClassVar[int]
    name: str
    title: str
    inputs: _containers.RepeatedCompositeFieldContainer[Input]
    part_count: int
    main_columns: _containers.RepeatedScalarFieldContainer[str]
    plots: _containers.RepeatedCompositeFieldContainer[Plot]
    def __init__(self, name: _Optional[str] = ..., title: _Optional[str] = ..., inputs: _Optional[_Iterable[_Union[Input, _Mapping]]] = ..., part_count: _Optional[int] = ..., main_columns: _Optional[_Iterable[str]] = ..., plots: _Optional[_Iterable[_Union[Plot, _Mapping]]] = ...) -> None: ...

class Plot(_message.Message):
    __slots__ = ("kind", "facts")
    class FactsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    KIND_FIELD_NUMBER: _ClassVar[int]
    FACTS_FIELD_NUMBER: _ClassVar[int]
    kind: str
    facts: _containers.ScalarMap[str, str]
    def __init__(self, kind: _Optional[str] = ..., facts: _Optional[_Mapping[str, str]] = ...) -> None: ...

class Input(_message.Message):
    __slots__ = ("name", "kind", "description", "unit", "required", "minimum", "maximum", "choices", "default_value", "fields", "title", "other_names", "harder_end")
    NAME_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    REQUIRED_FIELD_NUMBER: _ClassVar[int]
    MINIMUM_FIELD_NUMBER: _ClassVar[int]
    MAXIMUM_FIELD_NUMBER: _ClassVar[int]
    CHOICES_FIELD_NUMBER: _ClassVar[int]
    DEFAULT_VALUE_FIELD_NUMBER: _ClassVar[int]
    FIELDS_FIELD_NUMBER: _ClassVar[int]
    TITLE_FIELD_NUMBER: _ClassVar[int]
    OTHER_NAMES_FIELD_NUMBER: _ClassVar[int]
    HARDER_END_FIELD_NUMBER: _ClassVar[int]
    name: str
    kind: str
    description: str
    unit: str
    required: bool
    minimum: float
    maximum: float
    choices: _containers.RepeatedScalarFieldContainer[str]
    default_value: str
    fields: _containers.RepeatedCompositeFieldContainer[Input]
    title: str
    other_names: _containers.RepeatedScalarFieldContainer[str]
    harder_end: str
    def __init__(self, name: _Optional[str] = ..., kind: _Optional[str] = ..., description: _Optional[str] = ..., unit: _Optional[str] = ..., required: _Optional[bool] = ..., minimum: _Optional[float] = ..., maximum: _Optional[float] = ..., choices: _Optional[_Iterable[str]] = ..., default_value: _Optional[str] = ..., fields: _Optional[_Iterable[_Union[Input, _Mapping]]] = ..., title: _Optional[str] = ..., other_names: _Optional[_Iterable[str]] = ..., harder_end: _Optional[str] = ...) -> None: ...
