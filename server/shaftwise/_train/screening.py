"""The torsional screen: natural frequencies against excitations, and a part that clears a resonance."""

from dataclasses import dataclass, field
from itertools import islice

from shaftwise._decider import Decider
from shaftwise._engine.records import Finding
from shaftwise._engine.words import listed
from shaftwise._models.quantities import rounded
from shaftwise._train.carrying import Flow
from shaftwise._train.choosing import Choice
from shaftwise._train.excitations import Excitation, excitations_of
from shaftwise._train.model import Band, Spring, Springs, TorsionalModel, lacking, spring_of
from shaftwise._train.wording import Fields, apply_rules, note

_PARTS_TRIED = 200
"""At each connection, in rank order."""
_PARTS_AT_ONCE = 6


@dataclass
class Screening:
    findings: list[Finding] = field(default_factory=list)
    assumptions: list[Fields] = field(default_factory=list)
    unchecked: list[Fields] = field(default_factory=list)
    screen: Fields | None = None


def _spring(choice: Choice) -> Spring:
    shown = choice.shown
    if shown and shown.passes and shown.decision.first:
        return spring_of(choice.place.element, shown.candidate.link, shown.decision.first.facts)
    return spring_of(choice.place.element, None, {})


def screen(decider: Decider, flow: Flow, choices: list[Choice]) -> Screening:
    rules, elements = decider.knowledge.train.rules, flow.elements
    springs = {choice.place.element.index: _spring(choice) for choice in choices}
    model, missing = TorsionalModel(elements), lacking(elements, springs)
    facts = {
        "made": not missing,
        "lacking": listed(missing.values()),
        "has_inertias": bool(flow.stated("inertia_kgm2")),
        "rigid_shafts": model.has_rigid_shafts,
        "pulsating": flow.driver.group == "engine"
        or any(machine.has("synchronous") or machine.has("reciprocating") for machine in flow.machines),
    }
    result = Screening(apply_rules(rules, "screen", facts).findings)
    if missing:
        title = "Natural frequencies clear of the excitations"
        result.unchecked.append({"rule": "resonance", "title": title, "missing": list(missing)})
        return result
    found, exciting = model.modes(springs), excitations_of(flow, rules)
    result.findings += exciting.findings + _notes_on_parts(choices)
    result.assumptions += exciting.assumptions
    met = {n: hits for n, mode in enumerate(found, 1) if (hits := [e for e in exciting.found if e.meets(mode)])}
    way_out = _way_out(decider, model, choices, springs, exciting.found) if met else ""
    for number, hits in met.items():
        words = {"band": _in_words(found[number - 1]), "excitations": listed(hit.name for hit in hits)}
        numbers = {"mode": float(number), "margin_percent": max(hit.margin_percent for hit in hits)}
        last = {"way_out": way_out if number == max(met) else ""}
        result.findings += apply_rules(rules, "resonance", words | numbers | last).findings
    result.screen = {
        "modes": [{"frequency_hz": mode.nominal, "lowest_hz": mode.low, "highest_hz": mode.high} for mode in found],
        "excitations": [excitation._asdict() for excitation in exciting.found],
        "resonances": [_resonance(number, found[number - 1], hit) for number, hits in met.items() for hit in hits],
        "min_speed_rpm": exciting.slowest_rpm,
        "max_speed_rpm": exciting.fastest_rpm,
        "steps": [*model.steps(springs), *exciting.steps],
    }
    return result


def _in_words(mode: Band) -> str:
    return f"{rounded(mode.low)} to {rounded(mode.high)} Hz" if mode.low < mode.high else f"{rounded(mode.nominal)} Hz"


def _resonance(number: int, mode: Band, hit: Excitation) -> Fields:
    speed = 60 * mode.nominal / hit.order if hit.order else None
    return {
        "mode": number,
        "excitation": hit.name,
        "separation_percent": hit.separation_percent(mode),
        "speed_rpm": speed,
    }


def _states_both(choice: Choice) -> bool:
    return {"stiffness_nm_rad", "inertia_kgm2"} <= choice.place.element.given.keys()


def _notes_on_parts(choices: list[Choice]) -> list[Finding]:
    notes = []
    for choice in choices:
        shown = choice.shown
        if shown and shown.decision.first and shown.candidate.link.note and not _states_both(choice):
            text = shown.candidate.link.note.sentence(shown.decision.first.facts)
            notes.append(note("part_in_screen", f"At {choice.place.element.name}: {text}"))
    return notes


def _way_out(
    decider: Decider, model: TorsionalModel, choices: list[Choice], springs: Springs, exciting: list[Excitation]
) -> str:
    """The first part in rank order with which no mode meets an excitation, and whose own answer is no worse."""
    zones = [excitation.zone for excitation in exciting]

    def clear(low: float, high: float) -> bool:
        return not any(low <= top and high >= bottom for bottom, top in zones)

    for choice in choices:
        shown, element = choice.shown, choice.place.element
        if not shown or not shown.passes or "stiffness_nm_rad" in element.given or shown.candidate.link.spec.rigid:
            continue
        selector, link = decider.selector(shown.candidate.name), shown.candidate.link
        parts = islice(selector.passing_facts(shown.decision), _PARTS_TRIED)
        while batch := [(name, spring_of(element, link, facts)) for name, facts in islice(parts, _PARTS_AT_ONCE)]:
            trials = {name: {**springs, element.index: spring} for name, spring in batch if None not in spring}
            nominal = model.frequencies([(trial, 0, 0) for trial in trials.values()]) if trials else []
            for (name, trial), frequencies in zip(trials.items(), nominal, strict=True):
                if not all(map(clear, frequencies, frequencies)):
                    continue
                found = model.modes(trial)
                if all(clear(mode.low, mode.high) for mode in found) and (
                    selector.verify(shown.request, name).answer["status"] <= shown.decision.answer["status"]
                ):
                    modes = listed(map(_in_words, found[:3]))
                    return f"{name} at {element.name} passes too and clears it, at {modes}; give it as that part."
    return "No other part that passes clears it by itself; change an inertia, a shaft or the kind of coupling."
