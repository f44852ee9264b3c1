"""The format of family.yaml, in which a family declares its inputs, its catalog's columns and its plots."""

from collections.abc import Iterator, Mapping
from typing import Literal

from shaftwise._formats.headers import key_of
from shaftwise._knowledge.specs import Name, Spec, option, required
from shaftwise._models.inputs import Harder, Input
from shaftwise._models.quantities import in_words, split_unit, unit_of
from shaftwise._models.request import OWN_NAMES

# The lower bounds keep quotients finite; the upper ones lie well above any machine that is built.
RANGE_OF_UNIT = {
    "kW": (1e-6, 2e6),
    "r/min": (1e-3, 5e5),
    "mm": (0.0, 1e5),
    "°": (0.0, 180.0),
    "°C": (-273.15, 1000.0),
    "kg·m²": (1e-10, 1e9),
    "%": (0.0, 100.0),
    "MPa": (0.0, 1e6),
}
ANY_OTHER_RANGE = (0.0, 1e9)

PLOT_ROLES = {
    "limits": ("torque", "speed", "torque_limit", "speed_limit"),
    "joints": ("first_angle", "second_angle", "phase_error", "joints", "fluctuation"),
    "orders": ("orders", "lowest_frequency", "highest_frequency", "lowest_speed", "highest_speed"),
}
FORMULA_WORDS = frozenset(
    {"part", "item", "pi", "true", "false", "no_match", "failed_checks", "decided_by", "decided_by_subject"}
)

Problem = tuple[tuple[str | int, ...], str]
"""A place in the file, and what is wrong there."""


class InputSpec(Spec):
    about: str = option("What it means, as a sentence.", "")
    title: str = option("How a sentence names it. The default is its name without the unit.", "")
    kind: Literal["number", "integer", "text", "flag", "record", "list"] = "number"
    required: bool = option("Every request must give it.", False)
    minimum: float | None = option("The lowest value. The default follows from the unit.")
    maximum: float | None = option("The highest value. The default follows from the unit.")
    choices: list[str] = option("For a text: its values, in lower case with underscores.", [])
    choices_from_rules: bool = option("For a text: its values are the keys of the lookups that read it.", False)
    vocabulary: Literal["drivers", "driven_machines"] | None = option(
        "For a text: it names a machine. With `choices`, the rules read each machine as one of those."
    )
    names: list[str] = option("What else people call it, in a header, a key or a flag.", [])
    harder: Harder | None = option("For a number: the end of a range that counts. Without it, a range is refused.")
    may_be_unknown: bool = option("For a flag: left out, it is unknown instead of off.", False)
    fields: dict[Name, "InputSpec"] = option("For a record, or each item of a list: its inputs.", {})
    field: int | None = option("In a built-in family: its number in the proto message.")
    message: str = option("In a built-in family: the proto message of a record or an item.", "")

    def as_input(self, name: str) -> Input:
        low = high = None
        if self.kind in ("number", "integer"):
            low, high = RANGE_OF_UNIT.get(unit_of(name), ANY_OTHER_RANGE)
        return Input(
            name,
            "choice" if self.choices or self.choices_from_rules or self.vocabulary else self.kind,
            self.about,
            self.required,
            off_by_default=self.kind == "flag" and not (self.required or self.may_be_unknown),
            minimum=low if self.minimum is None else self.minimum,
            maximum=high if self.maximum is None else self.maximum,
            choices=tuple(self.choices),
            fields={key: spec.as_input(key) for key, spec in self.fields.items()},
            title=self.title or in_words(name),
            names=tuple(self.names),
            harder=self.harder,
        )


class Column(Spec):
    about: str = ""
    title: str = option("How a sentence names it. The default is its name without the unit.", "")
    field: int | None = option("In a built-in family: its number in the message of a data sheet.")
    kind: Literal["number", "text", "flag", "numbers"] = "number"
    names: list[str] = option("What else a catalog's header may call it.", [])
    rating: bool = option("A capacity, which an erratum may lower and never raise.", False)
    required: bool = option("Every row of every catalog must have it.", False)
    main: bool = option("`parts list` shows it. With none marked, it shows the required numbers.", False)


class PlotSpec(Spec):
    kind: Literal["limits", "joints", "orders"]
    of: dict[Name, str] = required("The fact or column for each role; `a or b` takes the first that is known.")


class FamilyFile(Spec):
    """The declaration of a Shaftwise family."""

    format: Literal[1] = required("The version of this file format.")
    title: str
    inputs: dict[Name, InputSpec] = option("What a request may state.", {})
    columns: dict[Name, Column] = option("What a row of a catalog may hold.", {})
    part_from: Name | None = option("An input that brings a part with the request; its fields are the columns.")
    rating_field: int | None = option("In a built-in family without `part_from`: the number of the input `rating`.")
    sides: tuple[Name, Name] | None = option("A part is two catalog rows; their columns get these prefixes.")
    pair_by: Name | None = option("The column in which those two rows agree.")
    plots: list[PlotSpec] = option("The calculation sheet draws the first whose facts are known.", [])
    shared_facts: list[Name] | None = option(
        "In a built-in family: the names that mean the same when a house rule assigns them. The default is all."
    )

    def data_sheet(self, message: str) -> InputSpec:
        """The input that brings another maker's part, in a family that declares none: its fields are the columns."""
        fields = {"name": InputSpec(about="The part's name.", kind="text", required=True, field=1)}
        for name, column in self.columns.items():
            if column.kind != "numbers":
                shared = {key: getattr(column, key) for key in ("about", "title", "kind", "field", "names")}
                fields[name] = InputSpec(**shared, required=column.required and column.rating)
                fields[name].may_be_unknown = column.kind == "flag"
                if column.kind == "number" and unit_of(name) != "°C":
                    fields[name].minimum = 1e-9
                    fields[name].maximum = 1e15
        about = "A data sheet to check in place of the catalog. A rating that is left out leaves its check open."
        return InputSpec(
            about=about, title="data sheet", kind="record", fields=fields, field=self.rating_field, message=message
        )

    def problems(self) -> Iterator[Problem]:
        if not self.inputs:
            yield ("inputs",), "inputs is required"
        for name in self.inputs:
            if is_own_name(name) or name in FORMULA_WORDS:
                yield ("inputs", name), f"the name {name} is reserved, as a request or a formula has its own {name}"
        yield from _input_problems(self.inputs, ("inputs",))
        for name in {"part", "name", "vendor"}.intersection(self.columns):
            yield ("columns", name), f"the name {name} is reserved, as every part has its own {name}"
        if self.part_from:
            brought = self.inputs.get(self.part_from, InputSpec())
            if brought.kind != "record" or not brought.fields.get("name", InputSpec()).required:
                yield ("part_from",), "part_from must name an input that is a record with a required `name`"
        if bool(self.sides) != bool(self.pair_by) or not self.columns.get(self.pair_by or "", _REQUIRED).required:
            yield ("sides",), "sides and pair_by go together, and pair_by names a required column"
        elif self.pair_by and self.pair_by not in self.columns:
            yield ("pair_by",), f"{self.pair_by} is not a column"
        for index, plot in enumerate(self.plots):
            if set(plot.of) != set(PLOT_ROLES[plot.kind]):
                yield ("plots", index), f"a plot of {plot.kind} has the roles {', '.join(PLOT_ROLES[plot.kind])}"


_REQUIRED = Column(required=True)


def is_own_name(name: str) -> bool:
    return key_of(name) in map(key_of, OWN_NAMES)


def name_faults(name: str, words: list[str], inputs: Mapping[str, Input]) -> Iterator[str]:
    """A header that two inputs claim would be read as the other one, or as neither."""
    others = (other for other in inputs.values() if other.name != name) if words else ()
    owners = {key_of(word): o.name for o in others for word in (o.name, split_unit(o.name)[0], *o.names)}
    for word in words:
        if not key_of(word):
            yield f"{word!r} is no name"
        elif owner := owners.get(key_of(word)):
            yield f"{word!r} already means {owner}"


def _input_problems(inputs: Mapping[str, InputSpec], path: tuple[str, ...]) -> Iterator[Problem]:
    described_all = {name: spec.as_input(name) for name, spec in inputs.items()}
    for name, spec in inputs.items():
        place, described = (*path, name), described_all[name]
        if bool(spec.fields) != (spec.kind in ("record", "list")):
            yield place, f"{name}: a record or a list, and nothing else, has `fields`"
        if (spec.choices or spec.choices_from_rules) and spec.kind != "text":
            yield place, f"{name}: `choices` go with `kind: text`"
        if spec.vocabulary and (spec.kind != "text" or len(path) > 1):
            yield place, f"{name}: `vocabulary` goes with `kind: text`, outside any record or list"
        if odd := [choice for choice in spec.choices if choice != "_".join(choice.lower().replace("-", " ").split())]:
            yield place, f"{name}: write the choice {odd[0]!r} in lower case with underscores; any spelling then works"
        if spec.kind not in ("number", "integer") and (spec.minimum, spec.maximum) != (None, None):
            yield place, f"{name}: only a number has a minimum or a maximum"
        elif (described.minimum or 0) > (described.maximum or 0):
            yield place, f"{name}: the minimum {described.minimum:g} is above the maximum {described.maximum:g}"
        if spec.harder and spec.kind not in ("number", "integer"):
            yield place, f"{name}: only a number has a `harder` end"
        yield from ((place, f"{name}: {fault}") for fault in name_faults(name, spec.names, described_all))
        yield from _input_problems(spec.fields, (*place, "fields"))
