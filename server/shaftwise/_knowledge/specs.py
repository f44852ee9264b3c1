"""The base of the models of knowledge files. Their annotations become pydantic-core schemas.

pydantic's BaseModel does the same, but importing it and building its models takes a fifth of a cold start.
"""

from collections.abc import Callable, Mapping
from copy import copy
from functools import cache
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    ClassVar,
    Literal,
    NamedTuple,
    Self,
    Union,
    dataclass_transform,
    get_args,
    get_origin,
    get_type_hints,
)

from pydantic_core import CoreSchema, SchemaValidator
from pydantic_core import core_schema as schema

_REQUIRED = object()
_PLAIN: dict[Any, CoreSchema] = {
    str: schema.str_schema(coerce_numbers_to_str=True),
    float: schema.float_schema(allow_inf_nan=False),
    int: schema.int_schema(),
    bool: schema.bool_schema(),
    Any: schema.any_schema(),
}


class _Key(NamedTuple):
    description: str = ""
    default: Any = _REQUIRED
    alias: str | None = None
    """How the file spells it, where that is a word of Python."""


def option(description: str, default: Any = None, alias: str | None = None) -> Any:
    return _Key(description, default, alias)


def required(description: str, alias: str | None = None) -> Any:
    return _Key(description, _REQUIRED, alias)


def narrowed(**limits: Any) -> Callable[[CoreSchema], Any]:
    """For `Annotated`, which here takes any function from the plain type's schema to the wanted one."""
    return lambda plain: {**plain, **limits}


@dataclass_transform(kw_only_default=True)
class Spec:
    """A default is shared by all that leave it out, so none may be changed in place."""

    keys: ClassVar[dict[str, _Key]]
    _defaults: ClassVar[dict[str, Any]]

    def __init_subclass__(cls) -> None:
        declared = {name: vars(cls).get(name, _REQUIRED) for name in cls.__annotations__}
        cls.keys = {name: key if isinstance(key, _Key) else _Key(default=key) for name, key in declared.items()}
        cls._defaults = {name: key.default for name, key in cls.keys.items()}

    def __init__(self, **stated: Any) -> None:
        vars(self).update(self._defaults, **stated)
        self.stated = frozenset(stated)

    @classmethod
    def validated(cls, document: Any) -> Self:
        spec: Self = _validator(cls).validate_python(document)  # type: ignore[arg-type]
        return spec

    def changed(self, **changes: Any) -> Self:
        other = copy(self)
        vars(other).update(changes, stated=self.stated.union(changes))
        return other

    def written(self) -> dict[str, Any]:
        """As plain data, without what equals its default."""
        own = vars(self)
        return {name: _plain(own[name]) for name, default in self._defaults.items() if own[name] != default}


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_plain, value))
    return value.written() if isinstance(value, Spec) else value


@cache
def _validator(model: type[Spec]) -> SchemaValidator:
    return SchemaValidator(core_schema_of(model))


def core_schema_of(model: type[Spec]) -> CoreSchema:
    models: dict[str, CoreSchema] = {}
    return schema.definitions_schema(_schema(model, models), list(models.values()))


def _schema(annotation: Any, models: dict[str, CoreSchema]) -> CoreSchema:
    """`models` collects those that it refers to."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        wanted: CoreSchema = arguments[1](_schema(arguments[0], models))
        return wanted
    if origin is Literal:
        return schema.literal_schema(list(arguments))
    inner = [_schema(argument, models) for argument in arguments if argument is not NoneType]
    if origin in (Union, UnionType):
        either = schema.union_schema([*inner]) if inner[1:] else inner[0]
        return schema.nullable_schema(either) if NoneType in arguments else either
    if origin is list:
        return schema.list_schema(inner[0])
    if origin is dict:
        return schema.dict_schema(inner[0], inner[1])
    if origin is tuple:
        return schema.tuple_schema(inner)
    if annotation in _PLAIN:
        return _PLAIN[annotation]
    if (name := annotation.__name__) not in models:
        models[name] = _PLAIN[Any]  # a model may hold itself
        models[name] = _model_schema(annotation, models)
    return schema.definition_reference_schema(name)


def _model_schema(model: type[Spec], models: dict[str, CoreSchema]) -> CoreSchema:
    annotations, fields = get_type_hints(model, include_extras=True), {}
    for name, (description, default, alias) in model.keys.items():
        for_editors = {"description": description} if description else {}
        for_editors |= {} if default is _REQUIRED else {"default": default}
        fields[name] = schema.typed_dict_field(
            _schema(annotations[name], models),
            required=default is _REQUIRED,
            validation_alias=alias,
            metadata={"pydantic_js_updates": for_editors},
        )
    record = schema.typed_dict_schema(fields, cls=model, extra_behavior="forbid")

    def built(stated: Mapping[str, Any]) -> Spec:
        return model(**stated)

    return schema.no_info_after_validator_function(built, record, ref=model.__name__)


Name = Annotated[str, narrowed(pattern=r"^[a-z][a-z0-9_]*$", max_length=80)]
FormulaText = Annotated[str | float, narrowed(metadata={"pydantic_js_updates": {"description": "A formula."}})]
Scalar = bool | int | float | str
Basis = Literal["printed", "reconstructed", "practice"]
NOT_EMPTY = narrowed(min_length=1)
