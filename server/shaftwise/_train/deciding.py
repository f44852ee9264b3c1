"""The way of a train's request: validate, decide each connection, screen the whole, log."""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any, NamedTuple

from google.protobuf.message import Message

from shaftwise._decider import AnyRequest, Decider
from shaftwise._engine.records import Finding
from shaftwise._errors import InvalidRequestError, Violation
from shaftwise._formats.requests import Reading, read_request
from shaftwise._knowledge.family import Family
from shaftwise._models.doubts import doubts_by_kind, without_doubts
from shaftwise._models.request import Options, as_mapping, is_brief, parse_options
from shaftwise._models.train import MACHINE, TRAIN
from shaftwise._trace.entry import Entry
from shaftwise._train.carrying import Flow
from shaftwise._train.choosing import Choice, choose
from shaftwise._train.connections import connection_answer, findings_of, part_of, share_assumption
from shaftwise._train.elements import parse_train
from shaftwise._train.entries import entry_of
from shaftwise._train.screening import screen
from shaftwise._train.wording import Fields, note, warning
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendTrainResponse

_FOR_EACH_CONNECTION = ("limit", "include_trace", "rank_by")


class TrainDecision(NamedTuple):
    answer: RecommendTrainResponse
    choices: list[Choice]

    def entry(self) -> Entry:
        return entry_of(self.answer, self.choices)


def read_train(decider: Decider, request: AnyRequest) -> Reading:
    if not isinstance(request, Message):
        return decider.read(request)
    fields = as_mapping(request)
    # A Struct is as loosely typed as a file, so it is read like one.
    loose = any("inputs" in element.get("connection", ()) for element in fields.get(TRAIN, ()))
    return read_request(fields, decider.knowledge.duties) if loose else Reading(fields)


def decide_train(decider: Decider, request: AnyRequest, caller: str = "") -> TrainDecision:
    """Whatever happens is logged, as one decision."""
    reading = read_train(decider, request)
    with decider.recording(reading, TRAIN, caller) as entry:
        decision = _decide(decider, reading, entry["trace_id"])
        if decider.log:
            entry.update(decision.entry(), request=reading.fields)
        if is_brief(reading.fields):
            _shorten(decision.answer)
        return decision


def _shorten(train: RecommendTrainResponse) -> None:
    for connection in train.connections:
        connection.ClearField("steps")
        connection.ClearField("verdicts")
        connection.ClearField("passed_over")
    warnings = [finding for finding in train.findings if finding.severity == pb.SEVERITY_WARNING]
    del train.findings[:], train.assumptions[:], train.unchecked[:]
    train.findings.extend(warnings)
    train.ClearField("torsion")


def _validate(decider: Decider, reading: Reading) -> tuple[Flow, Options, dict[str, str]]:
    found: list[Violation] = []
    machines, settings = decider.knowledge.train.machines, dict(without_doubts(reading.fields))
    doubts = doubts_by_kind(reading.fields, found)
    elements = parse_train(settings.pop(TRAIN, None), machines, found)
    for name in [name for name in settings if name in MACHINE or name in decider.knowledge.duties]:
        del settings[name]
        text = "belongs to a machine of the train" if name in MACHINE else "a request holds a train or a duty, not both"
        found.append(Violation(name, text))
    options = parse_options(settings, [TRAIN], found)
    explained = {violation.field for violation in reading.violations}
    found = reading.violations + [violation for violation in found if violation.field not in explained]
    flow = None if found else Flow(elements, machines, found)
    if flow is None or found:
        raise InvalidRequestError(found)
    return flow, options, doubts


def _choices(decider: Decider, flow: Flow, fields: Mapping[str, Any]) -> list[Choice]:
    options = {name: fields[name] for name in _FOR_EACH_CONNECTION if name in fields}
    found: list[Violation] = []
    if options.get("rank_by") == "price" and not decider.knowledge.prices:
        found.append(Violation("rank_by", "the knowledge folder has no prices"))
    choices = []
    for element in flow.elements:
        try:
            if element.kind == "connection":
                choices.append(choose(decider, flow.place(element, found), options))
        except InvalidRequestError as error:
            found += error.violations
    if found:
        raise InvalidRequestError(dict.fromkeys(found))
    return choices


def _decide(decider: Decider, reading: Reading, trace_id: str) -> TrainDecision:
    flow, options, doubts = _validate(decider, reading)
    choices = _choices(decider, flow, reading.fields)
    shared: Fields = {
        "trace_id": trace_id,
        "knowledge_revision": decider.knowledge.revision,
        "reference": options.reference,
    }
    screening, own = screen(decider, flow, choices), [findings_of(decider, choice) for choice in choices]
    of_input = [*(warning(*doubt) for doubt in doubts.items()), *flow.findings]
    # A doubt about the input or a resonance concerns every part, so no line of the bill stays OK.
    connections = [
        connection_answer(choice, [*of_input, *found, *screening.findings], shared, options.view == "brief")
        for choice, found in zip(choices, own, strict=True)
    ]
    findings = [*of_input, *chain(*own), *screening.findings, *_house_notes(decider.knowledge.train.rules)]
    bill = list(map(_bill_line, choices))
    answer: Fields = {
        "status": max(each["status"] for each in connections),
        "connections": connections,
        "stations": list(_stations(flow)),
        "findings": list({(each["rule"], each["text"]): each for each in findings}.values()),
        "assumptions": [*(each for choice in choices for each in share_assumption(choice)), *screening.assumptions],
        "unchecked": screening.unchecked,
        "torsion": screening.screen,
        "natural_frequencies_hz": [mode["frequency_hz"] for mode in (screening.screen or {}).get("modes", ())],
        "bill_of_materials": bill,
        "totals": list(_totals(bill)),
        "conversions": list(options.conversions),
    }
    return TrainDecision(RecommendTrainResponse(**answer, **shared), choices)


def _house_notes(rules: Family) -> Iterator[Finding]:
    for original, replacement in rules.overrides:
        yield note(original.id, f"A house rule {'replaces' if replacement else 'disables'}: {original.title}.")


def _stations(flow: Flow) -> Iterator[Fields]:
    for element in (element for element in flow.elements if element.kind != "connection"):
        yield {
            "index": element.index,
            "name": element.name,
            "role": "gearbox" if element.kind == "gearbox" else "driven" if element.index else "driver",
            "speed_rpm": flow.speed_rpm * element.speed_ratio,
            "torque_nm": flow.loads["torque_nm"].at(element),
            "ratio": element.given.get("ratio"),
        }


def _bill_line(choice: Choice) -> Fields:
    element, shown = choice.place.element, choice.shown
    line: Fields = {"connection": element.name, "quantity": int(element.given.get("count", 1))}
    if shown and (part := part_of(shown)):
        line |= {name: part.get(name) for name in ("part", "order_code", "vendor", "price")}
        line["family"] = shown.candidate.name
    return line


def _totals(bill: list[Fields]) -> Iterator[Fields]:
    priced = [line for line in bill if line.get("price")]
    for currency in dict.fromkeys(line["price"]["currency"] for line in priced):
        lines = [line for line in priced if line["price"]["currency"] == currency]
        amount = sum(line["quantity"] * line["price"]["amount"] for line in lines)
        yield {"amount": amount, "currency": currency, "complete": len(lines) == len(bill)}
