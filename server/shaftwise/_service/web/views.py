"""The form and the answer as HTML."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from jinja2 import ChoiceLoader, Environment, PackageLoader

from shaftwise._errors import InvalidRequestError, RuleError, Violation
from shaftwise._formats.trains import drive_as_train
from shaftwise._models.quantities import quantity, rounded, with_unit
from shaftwise._models.request import as_mapping
from shaftwise._models.train import TRAIN
from shaftwise._reports import answers, sheet, train_figures, trains
from shaftwise._reports.export import series_of
from shaftwise._reports.outline import Outline, outline
from shaftwise._reports.plots import Plot, plot_for
from shaftwise._service.web.desk import Desk
from shaftwise._service.web.entered import PART, Entered
from shaftwise._service.web.forms import form_for
from shaftwise._service.web.places import Place, Places, driver_places, train_places
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import ConnectionAnswer, RecommendTrainResponse

_KEY_FIGURES = 4


@dataclass
class View:
    """What the script gets."""

    html: str
    summary: str = ""
    """One line, for a screen reader and a narrow screen."""
    errors: dict[str, str] = field(default_factory=dict)
    readings: dict[str, str] = field(default_factory=dict)
    """By field: how its text was understood."""


@dataclass
class PartView:
    """One answer of one family."""

    answer: answers.Answer
    family_title: str
    places: Places
    part: pb.Recommendation | None
    steps: list[pb.Step]
    outline: Outline | None
    plot: Plot | None
    data_sheet: str
    """The link to the fields for a part's own ratings, where the family has them."""

    def duty_steps(self) -> list[pb.Step]:
        """Those that hold for every part."""
        return self.steps[: len(self.steps) - len(self.part.steps if self.part else ())]

    def key_figures(self) -> list[pb.Step]:
        """The numbers that the governing check reads, and those that they are made from."""
        governing = [c.formula for c in self.part.checks if c.rule == self.part.governing_check] if self.part else []
        read = self._making(governing)
        near = read + self._making(step.formula.partition(" = ")[2] for step in read)
        worked_out = (step for step in self.steps if step in near and re.search(" = .*[a-z]", step.formula))
        return [step for step in worked_out if re.match(r"-?\d[^,]*$", step.result)][-_KEY_FIGURES:]

    def _making(self, formulas: Iterable[str]) -> list[pb.Step]:
        names = set(re.findall(r"[\w.]+", " ".join(formulas)))
        return [step for step in self.steps if step.formula.partition(" = ")[0] in names]

    def settling(self, finding: pb.Finding) -> list[Place]:
        """The empty fields that a finding asks for: by its rule's default or open check, or by name."""
        names = [each.field for each in self.answer.assumptions if each.rule == finding.rule]
        names += [name for each in self.answer.unchecked if each.rule == finding.rule for name in each.missing]
        places = self.places.of(dict.fromkeys([*names, *re.findall(r"\w+_\w+", finding.text)]))
        return [place for place in places if not self.places.entered.get(place.path)]


@cache
def _templates() -> Environment:
    loader = ChoiceLoader([PackageLoader("shaftwise._service.web"), PackageLoader("shaftwise._reports")])
    environment = sheet.templates().overlay(loader=loader)
    environment.globals = environment.globals | {"answers": answers, "trains": trains, "pb": pb}
    environment.globals |= {"label": sheet.label, "quantity": quantity, "figure": _figure}
    return environment


def render(template: str, **names: Any) -> str:
    return _templates().get_template(template).render(**names)


def _figure(result: str) -> str:
    """A step's result to four digits."""
    return re.sub(r"^-?[\d.]+(?= |°|$)", lambda found: rounded(float(found[0])), result)


def form_view(desk: Desk, entered: Entered) -> View:
    form = form_for(desk, entered)
    return View(render("form.html", form=form, entered=entered, left_out=form.left_out(entered), words=desk.in_words))


def answer_view(desk: Desk, entered: Entered, logs: bool) -> View:
    if not entered.stated:
        return View(render("welcome.html", entered=entered))
    try:
        answer, reading = desk.decide(entered, desk.unlogged)
    except InvalidRequestError as error:
        return _refused(desk, entered, error.violations)
    except RuleError as error:
        return View(render("problem.html", message=f"There is no answer: {error}"), "No answer")
    names = {"entered": entered, "words": desk.in_words, "logs": logs, "revision": desk.knowledge.revision}
    if isinstance(answer, RecommendTrainResponse):
        html = render("train_answer.html", **names, **_train_names(desk, entered, answer))
        parts = [line.part or "no part" for line in answer.bill_of_materials]
        summary = f"{trains.status_word(answer.status)}: {', '.join(parts)}"
    else:
        view = _part_view(desk, Places(entered, desk.duties[answer.family]), answer, reading.fields[answer.family])
        html = render("answer.html", **names, view=view)
        summary = f"{answers.status_word(answer).replace('_', ' ')}: {view.part.part if view.part else 'no part'}"
    return View(html, summary, readings={each.field: _reading(each) for each in answer.conversions})


def _reading(conversion: pb.Conversion) -> str:
    return "; ".join(filter(None, (f"= {with_unit(rounded(conversion.value), conversion.unit)}", conversion.note)))


def _refused(desk: Desk, entered: Entered, violations: Iterable[Violation]) -> View:
    form = form_for(desk, entered)
    labels = {each.path: each.label for each in form.fields()}
    for section in form.sections if entered.is_train else ():
        labels |= {each.path: f"{section.title}, {each.label.lower()}" for each in (*section.first, *section.folded)}
    errors: dict[str, str] = {}
    for path, text in violations:
        short = re.sub(r"The choices are .{200,}", "Pick a name from the list", desk.in_words(text).removeprefix("is "))
        short = re.sub(r"^required: one of .*", "required", short)  # the field offers them
        errors[path] = f"{errors.get(path, '')} {answers.sentence(short.removesuffix('.'))}".strip()
    faults = [(path, labels.get(path) or _path_in_words(path), text) for path, text in errors.items()]
    mistyped = any(entered.get(path) for path in errors)
    summary = f"{len(errors)} {'field needs' if len(errors) == 1 else 'fields need'} attention"
    return View(render("refused.html", faults=faults, mistyped=mistyped), summary, errors)


def _path_in_words(path: str) -> str:
    numbered = re.sub(r"\[(\d+)\]", lambda found: f" {int(found[1]) + 1}", path)
    return ", ".join(sheet.label(step, capital=False) for step in numbered.split(".") if step).capitalize()


def _part_view(desk: Desk, places: Places, answer: answers.Answer, duty: Mapping[str, Any]) -> PartView:
    part, family = answers.first_part(answer), desk.families[answer.family]
    series = series_of(desk.unlogged, answer)
    plot = plot_for(family, {**duty, **answer.values, **(part.values if part else {})}, part, series)
    shape = outline(part) if part and part.envelope.cylinders else None
    steps, record = [*answer.steps, *(part.steps if part else ())], desk.knowledge.family(family.name).spec.part_from
    data_sheet = places.asking_for(family.name, record) if record else ""
    return PartView(answer, family.title, places, part, steps, shape, plot, data_sheet)


def _connection_view(desk: Desk, entered: Entered, connection: ConnectionAnswer) -> PartView | None:
    if not connection.HasField("answer"):
        return None
    request = as_mapping(connection.request)
    duty = request["custom"]["inputs"] if "custom" in request else request[connection.family]
    places = Places(entered, desk.duties[connection.family], connection.index if entered.is_train else None)
    view = _part_view(desk, places, trains.with_status(connection.answer, connection.status), duty)
    return replace(view, steps=[*connection.steps, *view.steps])


def _train_names(desk: Desk, entered: Entered, train: RecommendTrainResponse) -> dict[str, Any]:
    names = {each.index: each.name for each in train.stations} | {each.index: each.name for each in train.connections}
    return {
        "train": train,
        "views": [_connection_view(desk, entered, connection) for connection in train.connections],
        "titles": {name: family.title for name, family in desk.families.items()},
        "places": lambda paths: train_places(entered, paths, names),
        "driver_places": lambda text: driver_places(entered, text),
        "figures": train_figures,
        "as_train": "" if entered.is_train else _as_train(entered).link(),
    }


def _as_train(entered: Entered) -> Entered:
    request = drive_as_train(entered.request())
    return Entered.of_request(request, TRAIN).with_values({f"{TRAIN}[1].connection.part": entered.get(PART)})
