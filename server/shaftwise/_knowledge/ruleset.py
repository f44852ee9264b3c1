"""A family's rules as a whole: put in firing order, and checked against each other."""

import heapq
import re
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formula.formula import Formula, Template, union
from shaftwise._formula.functions import CONSTANTS
from shaftwise._formula.kinds import Kind, alike, expect, infer, kind_of_input, kind_of_value
from shaftwise._formula.reachability import never_holds
from shaftwise._formula.translation import FormulaError
from shaftwise._knowledge.lookup import Band, Lookup
from shaftwise._knowledge.rule import FINDINGS, WARNINGS, WORDED, Rule
from shaftwise._models.inputs import Input

OUTCOME_FACTS = {"no_match": "flag", "failed_checks": "texts", "decided_by": "text", "decided_by_subject": "text"}
"""What a finding may read about the selection itself."""
_PRESENCE_TEST = re.compile(r"(given|stated)\([\w.]+\)")


class Following(NamedTuple):
    """What has to be worked out again when some facts change."""

    judging: list[Rule]
    warnings: list[Rule]
    facts: set[str]


class RuleSet:
    def __init__(
        self,
        rules: list[Rule],
        inputs: Mapping[str, Input],
        columns: Mapping[str, Kind],
        withdrawn: Mapping[str, Kind] = {},
    ) -> None:
        self.by_id = {rule.id: rule for rule in rules}
        self.producers: dict[str, list[Rule]] = {}
        for rule in rules:
            for name in rule.makes:
                self.producers.setdefault(name, []).append(rule)
        self.ordered = self._in_firing_order(rules)
        self.part_facts = {*columns, *OUTCOME_FACTS}
        """The names that can differ from part to part."""
        self.static_facts = set(columns)
        """Of those, the ones that no duty changes."""
        self.reported = [rule for rule in self.ordered if rule.kind == "check" or rule.spec.report_unknown]
        """The rules that an answer lists as unchecked when it cannot decide them."""
        self._leading_to: dict[Rule, list[Rule]] = {}
        self.hazards = [rule for rule in self.ordered if rule.spec.hazard]
        self.preferences = self.of_kind("prefer")
        self.defaults = self.of_kind("assume")
        self.guesses = [rule for rule in self.ordered if rule.adverse]
        self.comparisons = [rule for rule in self.ordered if rule.least]
        judges = self.of_kind("check", "offer", "rank") + self.hazards
        self.deciding = {feeder for judge in judges for feeder in self.leading_to(judge)}
        """The rules that bear on which parts pass; the others only describe a part."""
        self.judging = [rule for rule in self.ordered if rule in self.deciding]
        self._following: dict[tuple[frozenset[str], bool], Following] = {}
        self.chained = [rule for rule in self.ordered if rule.kind != "refuse"]
        refusing = {feeder for refusal in self.of_kind("refuse") for feeder in self.leading_to(refusal)}
        self.refusing = [rule for rule in self.ordered if rule in refusing]
        """The refusals and all that feed them. They run first, as a part of validation."""
        self._inputs = inputs
        self.scope = {name: Kind(kind) for name, kind in OUTCOME_FACTS.items()} | dict(columns) | dict(withdrawn)
        for name, described in inputs.items():
            self.scope[name] = kind_of_input(described)
            if described.kind == "record":
                self.scope |= {f"{name}.{key}": kind_of_input(field) for key, field in described.fields.items()}
            if described.machines:
                for fact, values in described.machines.fact_values().items():
                    self.scope[fact] = Kind("flag") if values is None else Kind("text", values)
        problems: list[str] = []
        broken: set[str] = set()
        for position, rule in enumerate(self.ordered):
            rule.position = position
            try:
                if broken.isdisjoint(rule.reads):
                    self._place(rule)
                    (self._check_refusal if rule.kind == "refuse" else self._check)(rule)
                    continue
            except (ArithmeticError, ValueError) as error:
                problems.append(f"{rule.place}: rule {rule.id}: {error}")
            broken.update(name for name in rule.makes if name not in self.scope)  # one cause, one message
        for rule in self.ordered if not problems else ():
            try:
                self._check_side_formulas(rule)
            except FormulaError as error:
                problems.append(f"{rule.place}: rule {rule.id}: {error}")
        if problems:
            raise KnowledgeError(problems)
        self._sort_by_use()

    def _sort_by_use(self) -> None:
        """The lists that each answer goes through."""
        self.deriving = [rule for rule in self.chained if rule.chains]
        for_parts = [rule for rule in self.chained if rule.about_parts and (rule.makes or rule.terms)]
        self.criteria = [rule for rule in for_parts if rule in self.deciding]
        self.descriptions = [rule for rule in for_parts if rule not in self.deciding]
        static = {rule for rule in self.criteria if rule.makes and self.static_facts.issuperset(rule.makes)}
        self.static = [rule for rule in self.criteria if rule in static and static.issuperset(self.leading_to(rule))]
        """The criteria that derive from a part alone, whatever the duty."""
        findings = [rule for rule in self.of_kind(*FINDINGS) if not rule.least]
        self.part_findings = [rule for rule in findings if rule.about_parts and "no_match" not in rule.reads]
        self.duty_findings = [rule for rule in findings if rule not in self.part_findings]
        self.duty_findings.sort(key=lambda rule: not rule.late)  # on no match, what to do about it comes first
        self.envelopes = self.of_kind("envelope")
        aside = union(formula.reads for rule in self.chained for formula in rule.side_formulas())
        wanted = [rule for name in ("order_code", *aside) for rule in self.producers.get(name, ())]
        wanted += self.of_kind(*WARNINGS) + self.envelopes + self.guesses + self.comparisons
        feeding = set[Rule]().union(*map(self.leading_to, wanted))
        self.brief_descriptions = [rule for rule in self.descriptions if rule in feeding]
        """Those that bear on a part's warnings, order code or envelope."""

    def of_kind(self, *kinds: str) -> list[Rule]:
        return [rule for rule in self.ordered if rule.kind in kinds]

    def leading_to(self, rule: Rule) -> list[Rule]:
        """A rule and all that feed it, in firing order."""
        if rule not in self._leading_to:
            found, waiting = set(), [rule]
            while waiting:
                if (current := waiting.pop()) not in found:
                    found.add(current)
                    waiting += self._feeders(current)
            self._leading_to[rule] = [other for other in self.ordered if other in found]
        return self._leading_to[rule]

    def following(self, changed: frozenset[str], with_warnings: bool) -> Following:
        if (changed, with_warnings) not in self._following:
            warnings = self.of_kind(*WARNINGS) if with_warnings else []
            needed = self.deciding.union(*map(self.leading_to, warnings))
            # A rule that assigns a changed fact stays out, as the change stands.
            rules = [r for r in self.chained if r in needed and not (r.makes and changed.issuperset(r.makes))]
            stale, found = set(changed), list[Rule]()
            while (more := [r for r in rules if not stale.isdisjoint((*r.reads, *r.asks, *r.makes))]) != found:
                found = more
                stale.update(*(rule.makes for rule in found))
            judging, raised = [r for r in found if r.makes or r.terms], [r for r in found if r in warnings]
            self._following[changed, with_warnings] = Following(judging, raised, stale - changed)
        return self._following[changed, with_warnings]

    def _feeders(self, rule: Rule) -> list[Rule]:
        feeders = [other for name in rule.reads for other in self.producers.get(name, ())]
        if rule.kind == "assume":  # a default gives way to every other source of its fact
            feeders += [other for other in self.producers[rule.makes[0]] if other.kind != "assume"]
        return feeders

    def _in_firing_order(self, rules: list[Rule]) -> list[Rule]:
        """A total order: a rule follows all that feed it, and otherwise keeps its place in the files."""
        position = {rule: index for index, rule in enumerate(rules)}
        sorter = TopologicalSorter({position[rule]: map(position.__getitem__, self._feeders(rule)) for rule in rules})
        try:
            sorter.prepare()
        except CycleError as error:
            cycle = [rules[index] for index in error.args[1]]
            blamed = next((rule for rule in cycle if rule.house), cycle[0])
            path = " → ".join(rule.id for rule in cycle)
            raise KnowledgeError([f"{blamed.place}: rule {blamed.id}: is part of a cycle: {path}"]) from None
        ordered: list[Rule] = []
        ready: list[int] = []
        while sorter.is_active():
            for index in sorter.get_ready():
                heapq.heappush(ready, index)
            ordered.append(rules[index := heapq.heappop(ready)])
            sorter.done(index)
        return ordered

    def _place(self, rule: Rule) -> None:
        """Split what the duty decides from what each part does."""
        terms = rule.conditions
        leading = next((n for n, term in enumerate(terms) if not self.part_facts.isdisjoint(term.reads)), len(terms))
        rule.gate, rule.part_conditions = terms[:leading], terms[leading:]
        rule.late = not OUTCOME_FACTS.keys().isdisjoint(rule.reads)
        rule.about_parts = (
            rule.kind in ("offer", "check", "rank", "envelope")
            or not self.part_facts.isdisjoint(rule.reads)
            or (rule.kind == "assume" and rule.makes[0] in self.part_facts)
        )
        rule.chains = bool(rule.makes) and not rule.about_parts
        needs = [term.needs for term in rule.gate[:1]]
        if rule.body and not rule.part_conditions and not (rule.when and rule.kind in WORDED):
            needs.append(rule.body.needs)
        rule.triggers = tuple(name for name in union(needs) if name not in self.part_facts)
        present = [term.reads or term.asks for term in rule.gate if _PRESENCE_TEST.fullmatch(term.text)]
        rule.awaits = frozenset(union([rule.triggers, *present, *(term.needs for term in rule.gate)]))
        if rule.about_parts:
            self.part_facts.update(rule.makes)
            for name in rule.makes:
                if name not in self._inputs and all(map(self._is_static, self.producers[name])):
                    self.static_facts.add(name)

    def _is_static(self, rule: Rule) -> bool:
        return bool(rule.reads) and self.static_facts.issuperset(rule.reads) and not rule.asks

    def _require_inputs(self, *names: str) -> None:
        for name in names:
            if name not in self._inputs:
                raise FormulaError(f"{name} is not an input{did_you_mean(name, self._inputs)}")

    def _check_refusal(self, rule: Rule) -> None:
        if rule.when is None or (rule.about_parts and rule.house):
            raise FormulaError("a refusal needs a `when`, and cannot depend on the part")
        self._require_inputs(*rule.asks, *(name.partition(".")[0] for name in rule.refused_fields or ["field"]))
        scope = dict(self.scope)
        if rule.spec.for_each:
            if (listed := self._inputs[rule.spec.for_each]).kind != "list":
                raise FormulaError(f"{listed.name} is not a list")
            scope |= {f"item.{name}": kind_of_input(field) for name, field in listed.fields.items()}
        expect(rule.when.tree, scope, "flag")
        for formula in rule.formulas():
            infer(formula.tree, scope)

    def _check(self, rule: Rule) -> None:
        for formula in rule.formulas():
            infer(formula.tree, self.scope)
        self._require_inputs(*rule.asks, *rule.options)
        for name, _, field in (entry.partition(".") for entry in rule.spec.relax):
            self._require_inputs(name)
            if field and (self._inputs[name].kind != "list" or field not in self._inputs[name].fields):
                raise FormulaError(f"{name} is not a list with a field {field}")
        if rule.about_parts and rule.kind in ("suits", "unsuited"):
            raise FormulaError("a family's scope cannot depend on the part")
        if rule.late and rule.spec.hazard:
            raise FormulaError("a hazard bears on the ranking, so it cannot read its outcome")
        if rule.late and rule.kind not in FINDINGS:
            raise FormulaError(f"only a note or a warning may read {', '.join(OUTCOME_FACTS)}")
        if rule.about_parts and rule.kind == "prefer":
            raise FormulaError("a preference cannot depend on the part; use `offer` or `check`")
        if rule.when:
            expect(rule.when.tree, self.scope, "flag")
            if reason := never_holds(rule.when, self._inputs):
                raise FormulaError(f"can never fire: {reason}")
        if isinstance(rule.body, Formula) and not rule.makes:
            expect(rule.body.tree, self.scope, "flag")
        self._check_layout(rule)
        for name, kind in zip(rule.makes, self._kinds_made(rule), strict=True):
            self._register(rule, name, kind)

    def _check_side_formulas(self, rule: Rule) -> None:
        for formula in rule.side_formulas():
            infer(formula.tree, self.scope)
            self._require_inputs(*formula.asks)
        for option, wanted in ((rule.essential, "flag"), (rule.least, "number")):
            if option:
                expect(option.tree, self.scope, wanted)
        for name, formula in [*((rule.makes[0], formula) for formula in rule.adverse), *rule.options.items()]:
            known, kind = self.scope[name], expect(formula.tree, self.scope, self.scope[name].name)
            if known.choices and name in self._inputs and (odd := set(kind.choices) - set(known.choices)):
                raise FormulaError(f"{name} can never be {odd.pop()!r}")

    def _check_layout(self, rule: Rule) -> None:
        if rule.ranking:
            if rule.when or len(self.of_kind("rank")) > 1:
                raise FormulaError("a family has one rank rule, with no `when`; replace it by its id")
            expect(rule.ranking.size.tree, self.scope, "number")
            for key in (rule.ranking.one_per, rule.ranking.size, *rule.ranking.after_size):
                if not self.static_facts.issuperset(key.reads):
                    raise FormulaError(f"`{key.text}` may read only the part")
            for key in rule.ranking.before_size:
                if not (self.part_facts - self.static_facts).isdisjoint(key.reads):
                    raise FormulaError(f"`{key.text}` may read only the duty and the part's own columns")
        if rule.envelope:
            for formula in rule.envelope.totals.values():
                expect(formula.tree, self.scope, "number")
            for formula in (formula for each in rule.envelope.cylinders for formula in each.measures):
                expect(formula.tree, self.scope, "number")

    def _kinds_made(self, rule: Rule) -> list[Kind]:
        body = rule.body
        if isinstance(body, Lookup):
            for formula, cells in zip(body.formulas, zip(*body.conditions, strict=True), strict=True):
                keys = [key for cell in cells for key in ((0.0,) if isinstance(cell, Band) else cell or ())]
                alike([expect(formula.tree, self.scope, "number", "text", "flag"), *map(kind_of_value, keys)])
            columns = ([cell for cell in cells if cell is not None] for cells in zip(*body.results, strict=True))
            return [alike(list(map(kind_of_value, column or [0.0]))) for column in columns]
        if not rule.makes or body is None:
            return []
        return [Kind("text") if isinstance(body, Template) else infer(body.tree, self.scope)]

    def _register(self, rule: Rule, name: str, kind: Kind) -> None:
        if name in CONSTANTS or name in OUTCOME_FACTS or name == "part":
            raise FormulaError(f"the name {name} is reserved")
        described = self._inputs.get(name)
        if described and (described.required or described.off_by_default):
            raise FormulaError(f"can never fire: the input {name} always has a value")
        earlier = [other for other in self.producers[name] if other in self.ordered[: rule.position]]
        for other in earlier:
            if not (other.when or rule.when) and other.kind == rule.kind != "lookup":
                raise FormulaError(f"{name} is already assigned by {other.id} ({other.place}); a fact is assigned once")
        known = self.scope.get(name)
        self.scope[name] = alike([known, kind]) if known else kind
