"""The protos and the families' declarations stay in step."""

import re
import subprocess
import sys

import pytest
from google.protobuf.descriptor import FieldDescriptor

import shaftwise
from shaftwise._knowledge.base import Knowledge
from shaftwise.v1.configurator_pb2 import RecommendRequest
from tests.samples import FAMILIES, ROOT

TYPES = {
    "number": FieldDescriptor.TYPE_DOUBLE,
    "integer": FieldDescriptor.TYPE_INT32,
    "flag": FieldDescriptor.TYPE_BOOL,
    **dict.fromkeys(("text", "choice"), FieldDescriptor.TYPE_STRING),
    **dict.fromkeys(("record", "list"), FieldDescriptor.TYPE_MESSAGE),
}


def commented_fields(name):
    text = (ROOT / "protos/shaftwise/v1" / f"{name}.proto").read_text()
    found = re.findall(r"((?: *//.*\n)*) *[\w.<>, ]*?(\w+) = \d+;", text)
    return [(field, " ".join(comment.replace("//", " ").split())) for comment, field in found]


def assert_alike(inputs, message):
    assert set(inputs) == set(message.fields_by_name)
    for name, described in inputs.items():
        field = message.fields_by_name[name]
        assert (field.type, field.is_repeated) == (TYPES[described.kind], described.kind == "list"), name
        if described.kind in ("number", "integer", "flag"):
            assert field.has_presence, name
        if described.fields:
            assert_alike(described.fields, field.message_type)


def test_fields_types_and_presence_match():
    for family, inputs in Knowledge.load().duties.items():
        assert_alike(inputs, RecommendRequest.DESCRIPTOR.fields_by_name[family].message_type)


@pytest.mark.parametrize("family", FAMILIES)
def test_comments_give_the_models_description_and_choices(family):
    comments = commented_fields(family)
    for name, described in Knowledge.load().duties[family].items():
        wanted = [described.description, *described.choices]
        assert any(field == name and all(words in comment for words in wanted) for field, comment in comments), name


@pytest.mark.parametrize("name", [*FAMILIES, "answer", "catalog", "configurator", "train"])
def test_every_field_has_a_comment(name):
    assert commented_fields(name)
    assert [field for field, comment in commented_fields(name) if not comment] == []


def test_the_public_python_surface():
    assert shaftwise.__all__ == ["Configurator", "InvalidRequestError", "KnowledgeError", "RuleError", "ShaftwiseError"]
    public = {name for name in vars(shaftwise.Configurator) if not name.startswith("_")}
    assert public == {
        "recommend",
        "recommend_train",
        "verify",
        "get_part",
        "list_parts",
        "list_families",
        "knowledge_revision",
    }


def test_importing_leaves_logging_and_collections_alone():
    script = (
        "import collections, logging, shaftwise; shaftwise.Configurator;"
        "print(logging.root.handlers, hasattr(collections, 'Mapping'))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[] False\n"


def test_no_python_outside_generated_code_names_a_family():
    names = re.compile("|".join(rf"\b{family}\b" for family in Knowledge.load().duties))
    sources = [path for path in (ROOT / "server").rglob("*.py") if path.parent.name != "v1"]
    assert len(sources) > 50
    prose = re.compile("cardan shaft")  # what the product selects, in its help
    assert [path.name for path in sources if names.search(prose.sub("", path.read_text(encoding="utf-8")))] == []
