"""One rule, compiled from its YAML."""

import hashlib
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from pydantic_core import to_json

from shaftwise._formula.formula import Formula, Template, conjunction, parsed, together, union
from shaftwise._formula.translation import Facts, FormulaError
from shaftwise._formula.working import FactTexts, Writer
from shaftwise._knowledge.lookup import Lookup
from shaftwise._knowledge.schema import EnvelopeSpec, RankSpec, RuleSpec

WARNINGS = ("warn", "unsuited")
FINDINGS = ("note", *WARNINGS)
WORDED = (*FINDINGS, "suits", "refuse")
"""The kinds whose body is a text."""
KINDS = ("derive", "lookup", "assume", "prefer", "offer", "check", *WORDED, "rank", "envelope")
_ONLY_FOR = {
    "text": "derive",
    **dict.fromkeys(("adverse", "because"), "assume"),
    **dict.fromkeys(("relax", "options", "fit", "rating_optional"), "check"),
    **dict.fromkeys(("report_unknown", "hazard"), "warn"),
    "least": "note",
    "priority": "suits",
    "instead": "unsuited",
    **dict.fromkeys(("field", "for_each"), "refuse"),
}
_WORDING = ("title", "subject", "source", "basis")
_ASSIGNMENT = re.compile(r"\s*([a-z][a-z0-9_]*)\s*(?:=(?!=)(.*))?", re.DOTALL)


class Ranking(NamedTuple):
    one_per: Formula
    before_size: list[Formula]
    size: Formula
    after_size: list[Formula]


@dataclass
class Cylinder:
    role: str
    when: Formula | None
    measures: list[Formula]
    """Its position, length, outer diameter and inner diameter."""

    @cached_property
    def values(self) -> Callable[[Facts], tuple[float, ...]]:
        return together(self.measures)


class Envelope(NamedTuple):
    cylinders: list[Cylinder]
    totals: dict[str, Formula]


@dataclass(slots=True, eq=False, repr=False, init=False)
class Rule:
    """An answer reads these fields thousands of times, and slots are read faster than cached properties."""

    spec: RuleSpec
    id: str
    kind: str
    place: str
    house: bool
    title: str
    subject: str
    basis: str
    source: str
    fingerprint: str
    """Changes when the rule's logic does, and not with its title or source."""

    when: Formula | None
    conditions: tuple[Formula, ...]
    body: Formula | Template | Lookup | None
    formula: str
    """The body as it is written."""
    ranking: Ranking | None
    envelope: Envelope | None
    makes: tuple[str, ...]
    assigns: str
    """The fact to which its body gives the value; a lookup has none, as it may give several."""
    terms: tuple[Formula, ...]
    """For a check or an offer, the conditions that a part must all meet."""
    reads: tuple[str, ...]
    duty_reads: tuple[str, ...]
    """Those that are not a part's cells."""
    asks: tuple[str, ...]

    fit: bool
    adverse: list[Formula]
    options: dict[str, Formula]
    essential: Formula | None
    because: Template | None
    instead: Template | None
    least: Formula | None

    # The rule set fills these in, once it knows which facts depend on a part.
    position: int
    """Its place in the firing order."""
    gate: tuple[Formula, ...]
    """The leading conditions that the duty alone decides."""
    part_conditions: tuple[Formula, ...]
    triggers: tuple[str, ...]
    """The facts of the duty that must exist before it fires."""
    awaits: frozenset[str]
    """The facts without which it cannot fire: its triggers, and all that its gate needs or asks to be given."""
    about_parts: bool
    chains: bool
    """It assigns facts of the duty, for which other rules may wait."""
    late: bool
    """It reads the outcome of the selection."""

    applies: Callable[[Facts], bool]
    applies_to_duty: Callable[[Facts], bool]
    evaluate: Callable[[Facts], Any]
    """Gives the value of its body."""
    write: Writer

    def __init__(self, spec: RuleSpec, place: str, source: str, house: bool) -> None:
        kinds = [kind for kind in KINDS if getattr(spec, kind) is not None]
        if len(kinds) != 1:
            raise FormulaError(f"needs exactly one of {', '.join(KINDS)}" + (f", not {kinds}" if kinds else ""))
        self.spec, self.id, self.kind, self.place, self.house = spec, spec.id, kinds[0], place, house
        self.title = " ".join(spec.title.split())
        self.basis = spec.basis or ("practice" if house else "printed")
        if self.basis == "practice" and not house:
            source = "Engineering practice"  # the vendor's section would claim more than it says
        self.source = spec.source or source or ("House rule" if house else "")
        if not (self.title and self.source):
            raise FormulaError("needs a source" if self.title else "needs a title")
        for option, kind in _ONLY_FOR.items():
            if getattr(spec, option) and self.kind != kind:
                raise FormulaError(f"`{option}` goes only with `{kind}`")
        self.when = None if spec.when is None else parsed(str(spec.when))
        self.conditions = self.when.terms if self.when else ()
        self._compile_body(spec)
        self._compile_options(spec)
        self.reads = union(formula.reads for formula in self.formulas())
        self.duty_reads = tuple(name for name in self.reads if not name.startswith("part."))
        self.asks = union(formula.asks for formula in self.formulas())
        logic = {key: value for key, value in spec.written().items() if key not in _WORDING}
        self.fingerprint = hashlib.sha256(to_json(logic)).hexdigest()[:6]
        self._on_first_call("applies", lambda: conjunction(self.conditions))
        self._on_first_call("applies_to_duty", lambda: conjunction(self.gate))
        if body := self.body:
            self._on_first_call("evaluate", lambda: body.evaluate)
            self._on_first_call("write", lambda: body.write)

    def _on_first_call(self, name: str, build: Callable[[], Callable[[Any], Any]]) -> None:
        """A command that answers one duty calls few of a family's functions, so none is compiled before its time."""

        def first(facts: Facts) -> Any:
            setattr(self, name, function := build())
            return function(facts)

        setattr(self, name, first)

    def _compile_body(self, spec: RuleSpec) -> None:
        self.body, self.ranking, self.envelope, self.makes, self.terms = None, None, None, (), ()
        content = getattr(spec, self.kind)
        if self.kind in ("derive", "assume"):
            match = _ASSIGNMENT.fullmatch(content)
            if match is None or (match[2] is None) == (spec.text is None):
                raise FormulaError(f"write `{self.kind}: name = formula`, or `derive: name` with `text`")
            self.makes = (sys.intern(match[1]),)
            self.body = parsed(match[2]) if spec.text is None else Template(spec.text)
        elif self.kind == "lookup":
            self.body = Lookup(content)
            self.makes = self.body.gives
        elif self.kind in ("offer", "check"):
            self.body = parsed(content)
            self.terms = self.body.terms
        elif self.kind in WORDED:
            self.body = Template(content)
        elif self.kind == "rank":
            self.ranking = _ranking(content)
        elif self.kind == "envelope":
            self.envelope = _envelope(content)
        self.assigns = self.makes[0] if self.kind in ("derive", "assume") else ""
        text = f"prefer {', '.join(content)}" if self.kind == "prefer" else self.body.text if self.body else ""
        self.formula = f"{', '.join(self.makes)} = {text}" if self.makes else text

    def _compile_options(self, spec: RuleSpec) -> None:
        if spec.essential and not (self.kind == "check" or spec.report_unknown):
            raise FormulaError("`essential` goes only with `check`, or with `warn` and `report_unknown`")
        self.subject, self.fit = spec.subject or self.id.replace("_", " "), spec.fit
        adverse = spec.adverse if isinstance(spec.adverse, list) else [] if spec.adverse is None else [spec.adverse]
        self.adverse = [parsed(str(text)) for text in adverse]
        self.options = {name: parsed(str(text)) for name, text in spec.options.items()}
        self.essential = parsed(str(spec.essential)) if spec.essential else None
        self.because = Template(spec.because) if spec.because else None
        self.instead = Template(spec.instead) if spec.instead else None
        self.least = parsed(spec.least) if spec.least else None

    def working(self, facts: Facts) -> str:
        """Its body with the numbers."""
        return self.write(FactTexts(facts)) if self.body else ""

    def side_formulas(self) -> Iterator[Formula]:
        """Those that are evaluated after the chain, so they may read any fact, and do not order the rule."""
        yield from (*self.adverse, *self.options.values(), *filter(None, [self.essential]))
        yield from self.because.formulas if self.because else ()

    def formulas(self) -> Iterator[Formula]:
        if self.when:
            yield self.when
        if self.body:
            yield from [self.body] if isinstance(self.body, Formula) else self.body.formulas
        yield from self.instead.formulas if self.instead else ()
        yield from filter(None, [self.least])
        if self.ranking:
            yield from (self.ranking.one_per, *self.ranking.before_size, self.ranking.size, *self.ranking.after_size)
        if self.envelope:
            yield from self.envelope.totals.values()
            for cylinder in self.envelope.cylinders:
                yield from filter(None, (cylinder.when, *cylinder.measures))

    @property
    def refused_fields(self) -> list[str]:
        """The inputs of which a refusal names the first that is stated."""
        if field := self.spec.for_each or self.spec.field:
            return [field] if isinstance(field, str) else field
        return sorted((*self.when.reads, *self.when.asks), key=self.when.text.index)[:1] if self.when else []


def _ranking(spec: RankSpec) -> Ranking:
    before, after = (list(map(parsed, keys)) for keys in (spec.before_size, spec.after_size))
    return Ranking(parsed(spec.one_per or "part.name"), before, parsed(spec.size), after)


def _envelope(spec: EnvelopeSpec) -> Envelope:
    cylinders = []
    for cylinder in spec.cylinders:
        sizes = (cylinder.position_mm, cylinder.length_mm, cylinder.outer_diameter_mm, cylinder.inner_diameter_mm)
        measures = [parsed(str(size)) for size in sizes]
        cylinders.append(Cylinder(cylinder.role, parsed(cylinder.when) if cylinder.when else None, measures))
    return Envelope(cylinders, {name: parsed(text) for name, text in spec.written().items() if isinstance(text, str)})
