"""The screening step against CLIPS and a ZEN decision table, on the TRUMY rows and the same six checks."""

import json
from collections.abc import Callable, Iterator
from itertools import islice
from statistics import median

import clips
import zen

from benchmarks.duties import requests
from benchmarks.engine import validated
from benchmarks.measuring import Result, side_by_side
from shaftwise._engine.chain import Chain, Chainer
from shaftwise._engine.index import Index, members
from shaftwise._engine.screen import Screen
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.catalog import Part
from shaftwise.v1.configurator_pb2 import RecommendRequest

# Each fact of the duty, and the column that it must not exceed.
CHECKS = {
    "design_torque_nm": "continuous_torque_nm",
    "peak_torque_nm": "peak_torque_nm",
    "momentary_torque_nm": "momentary_torque_nm",
    "max_speed_rpm": "max_speed_rpm",
    "driver_shaft_mm": "max_bore_mm",
    "driven_shaft_mm": "max_bore_mm",
}
Screener = Callable[[Chain], set[str]]


def _clips(parts: list[Part]) -> Screener:
    environment, slots = clips.Environment(), " ".join(f"(slot {name})" for name in CHECKS)
    environment.build(f"(deftemplate duty {slots})")
    environment.build(f"(deftemplate part (slot name) {slots})")
    environment.build("(defglobal ?*passing* = (create$))")
    bound = " ".join(f"({name} ?{name})" for name in CHECKS)
    tested = " ".join(f"({name} ?own_{name}&:(<= ?{name} ?own_{name}))" for name in CHECKS)
    action = "(bind ?*passing* (create$ ?*passing* ?name))"
    environment.build(f"(defrule passes (duty {bound}) (part (name ?name) {tested}) => {action})")
    for part in parts:
        cells = {name: part.facts[f"part.{column}"] for name, column in CHECKS.items()}
        environment.find_template("part").assert_fact(name=part.name, **cells)
    duty, passing = environment.find_template("duty"), environment.find_global("passing")

    def screen(chain: Chain) -> set[str]:
        passing.value = []
        fact = duty.assert_fact(**{name: chain.facts[name] for name in CHECKS})
        environment.run()
        fact.retract()
        return set(passing.value)

    return screen


def _zen(parts: list[Part]) -> Screener:
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": name, "name": name, "field": name} for name in CHECKS],
        "outputs": [{"id": "part", "name": "part", "field": "part"}],
        "rules": [
            {"_id": part.name, "part": json.dumps(part.name)}
            | {name: f"<= {part.facts[f'part.{column}']}" for name, column in CHECKS.items()}
            for part in parts
        ],
    }
    kinds = {"in": "inputNode", "table": "decisionTableNode", "out": "outputNode"}
    nodes = [
        {"id": name, "name": name, "type": kind} | ({"content": table} if name == "table" else {})
        for name, kind in kinds.items()
    ]
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in (("in", "table"), ("table", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda chain: {
        row["part"] for row in decision.evaluate({name: chain.facts[name] for name in CHECKS})["result"]
    }


def against_other_engines(scale: float) -> Iterator[Result]:
    knowledge = Knowledge.load()
    family = knowledge.family("turbo_disc")
    parts = [part for part in family.parts if part.series != "HBD"]  # which an `offer` rule would take out
    index, chainer, chains = Index(family.rules, parts), Chainer(family), []
    for request in requests(round(1000 * scale), 3, ("turbo_disc",)):
        duty = {name: request["turbo_disc"][name] for name in ("power_kw", "speed_rpm", "driver", "load")}
        torque = 9549 * duty["power_kw"] / duty["speed_rpm"]
        duty |= {"peak_torque_nm": 3 * torque, "momentary_torque_nm": 5 * torque}
        duty |= dict.fromkeys(("driver_shaft_mm", "driven_shaft_mm"), 4 * torque ** (1 / 3))
        chains.append(chainer.run(validated(knowledge, RecommendRequest(turbo_disc=duty)).given))

    def ours(chain: Chain) -> set[str]:
        screen = Screen(chain, index)
        list(islice(screen.passing(), 5))  # as in an answer, the five best are also ranked and assessed in full
        return {index.parts[position].name for position in members(screen.candidates)}

    rivals = {"CLIPS": _clips(parts), "ZEN": _zen(parts)}
    if any(rival(chain) != ours(chain) for rival in rivals.values() for chain in chains[:100]):
        raise AssertionError("the engines disagree on which parts pass")
    own, *others = map(median, side_by_side(chains, ours, *rivals.values()))
    for name, other in zip(rivals, others, strict=True):
        yield Result(f"{name} / screening step", other / own, ">= 1", f"{other:.2f} ms / {own:.2f} ms")
