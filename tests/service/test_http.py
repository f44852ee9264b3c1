"""JSON calls against a real server."""

import json

import pytest
from google.protobuf.json_format import MessageToDict
from openapi_schema_validator import OAS30Validator
from openapi_spec_validator import OpenAPIV30SpecValidator

from benchmarks.processes import Server
from shaftwise.v1 import configurator_pb2 as pb
from tests.samples import BROKEN_AT_9000_RULE, FAMILIES, MILL, example_request, turbine
from tests.service.calls import PREFIX, call, fetch

UNARY = [m.name for m in pb.DESCRIPTOR.services_by_name["ConfiguratorService"].methods if not m.client_streaming]


def proto_json(message):
    return MessageToDict(message, always_print_fields_with_no_presence=True, preserving_proto_field_name=True)


def faults(reply):
    assert (reply.status, reply.body["code"]) == (400, "invalid_argument")
    return {violation["field"]: violation["description"] for violation in reply.body["violations"]}


@pytest.fixture(scope="module")
def described(web):
    return fetch(web.url, "/openapi.json").body


@pytest.fixture(scope="module")
def conforms(described):
    """Checks a body against the description, in which here no object may have an undescribed field."""
    schemas = {name: s | {"additionalProperties": False} for name, s in described["components"]["schemas"].items()}

    def check(name, body, status="200"):
        operation = described["paths"][PREFIX + name]["post"]
        place = operation["responses"][status] if status else operation["requestBody"]
        schema = place["content"]["application/json"]["schema"]
        OAS30Validator({"allOf": [schema], "components": {"schemas": schemas}}).validate(body)

    return check


def test_the_description_is_openapi_3_0_with_every_unary_call_and_the_protos_comments(described):
    OpenAPIV30SpecValidator(described).validate()
    assert list(described["paths"]) == [PREFIX + name for name in UNARY]
    schemas = described["components"]["schemas"]
    assert schemas["TurboDiscDuty"]["properties"]["speed_rpm"]["description"].startswith("Rated speed")
    fields = [field for name, s in schemas.items() if name != "Error" for field in s["properties"].values()]
    assert all(field.get("description") or "$ref" in field for field in fields)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_request_file_is_answered_as_in_process(web, configurator, conforms, family):
    request = example_request(family) | {"includeTrace": family == "elastic"}
    answer = call(web, "Recommend", request).body
    assert answer == proto_json(configurator.recommend(request)) | {"trace_id": answer["trace_id"]}
    assert answer["trace_id"] in web.trace_log.read_text()
    conforms("Recommend", answer)


@pytest.mark.parametrize(
    ("name", "request_"),
    [
        ("Recommend", turbine(driver_shaft_mm=900)),
        ("Verify", {"part": "hgd6 420", "request": turbine()}),
        ("ListParts", {"family": "cardan", "page_size": 3}),
        ("GetPart", {"part": "GD6-580"}),
        ("ListFamilies", {}),
    ],
)
def test_both_transports_give_one_answer_that_fits_the_description(web, conforms, name, request_):
    over_http = call(web, name, request_).body
    over_grpc = proto_json(getattr(web.stub, name)(getattr(pb, f"{name}Request")(**request_)))
    assert over_http | {"trace_id": ""} == over_grpc | {"trace_id": ""}
    conforms(name, request_, status=None)
    conforms(name, over_http)


def test_an_export_fits_the_description(web, conforms):
    request = {"request": turbine(), "format": "sheet"}
    conforms("Export", request, status=None)
    conforms("Export", call(web, "Export", request).body)


def test_units_camel_case_and_a_windows_encoding_are_read(web):
    duty = {"powerKw": "6700 hp", "speedRpm": 11000, "driver": "steam_turbine", "load": "constant"}
    body = json.dumps({"part": "HGD8-840", "request": {"turboDisc": duty, "reference": "Müller"}}, ensure_ascii=False)
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252"):
        answer = call(web, "Verify", body.encode(encoding), content_type="Application/JSON; charset=x").body
        assert (answer["reference"], round(answer["conversions"][0]["value"])) == ("Müller", 4996)
    assert len(call(web, "ListParts", {"pageSize": "2", "series": None}).body["parts"]) == 2
    assert fetch(web.url, PREFIX + "ListFamilies", b"").body["families"]


def test_a_refusal_has_every_violation_and_its_trace_id(web, conforms):
    reply = call(web, "Recommend", turbine(peek_torque_nm=9, speed_rpm="fast"))
    assert "is not a known field" in faults(reply)["turbo_disc.peek_torque_nm"]
    assert "turbo_disc.speed_rpm" in reply.body["message"]
    assert reply.body["trace_id"] in web.trace_log.read_text()
    conforms("Recommend", reply.body, "400")
    steps = [{"share_percent": 2.5, "torque_nm": -1}] * 40
    assert len(faults(call(web, "Recommend", {"cardan": MILL | {"duty_cycle": steps}}))) >= 40


@pytest.mark.parametrize(
    ("name", "body", "field", "words"),
    [
        ("Recommend", b'{"turbo_disc":\n{', "body", "is not valid JSON"),
        ("Recommend", b"turbo_disc: {}", "body", "is not valid JSON"),
        ("Recommend", b'{"limit": 1, "limit": 2}', "body", "given twice"),
        ("Recommend", b"[" * 100_000, "body", "nested deeper"),
        ("Recommend", b"[]", "body", "group of named fields"),
        ("Recommend", b"\x81\x8d\xff", "body", "UTF-8"),
        ("Recommend", b"", "duty", "names no family"),
        ("Recommend", turbine(power_kw=float("nan")), "turbo_disc.power_kw", ""),
        ("Verify", {"part": "HGD6-420", "reqest": {}}, "reqest", "did you mean request"),
        ("Verify", {"part": "HGD6-420", "request": 7}, "request", "group of named fields"),
        ("Verify", {"part": 7}, "part", "must be text"),
        ("Verify", {"part": "\ud800"}, "part", "must be text"),
        ("Verify", {"\ud800": 1}, "?", "the fields are part, request"),
        ("Verify", {}, "part", "is required"),
        ("ListParts", {"page_size": 1e99}, "page_size", "whole number"),
        ("ListParts", {"page_size": [1]}, "page_size", "whole number"),
        ("ListParts", {"page_size": 1, "pageSize": 2}, "page_size", "given twice"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_bad_body_is_refused_with_its_cause(web, name, body, field, words):
    assert words in faults(call(web, name, body))[field]


def test_half_a_character_in_a_duty_is_no_server_fault(web):
    for request in (turbine() | {"reference": "\ud800"}, turbine(driver="\ud800"), turbine(**{"\ud800": 1})):
        assert call(web, "Recommend", request).status in (200, 400)


def test_a_body_past_the_limit_is_refused_whether_it_tells_its_length_or_not(web):
    for body in (b" " * (2**20 + 1), iter([b" " * 2**16] * 17)):
        reply = call(web, "Recommend", body)
        assert (reply.status, reply.body["code"]) == (413, "resource_exhausted")
        assert "1048576 bytes" in reply.body["message"]
    assert call(web, "Recommend", json.dumps(turbine()).encode().ljust(2**20)).status == 200


def test_a_wrong_path_method_or_media_type_says_what_is_right(web, conforms):
    for reply, status, words in [
        (call(web, "Recomend", {}), 404, "did you mean Recommend?"),
        (call(web, "RecommendBatch", {}), 404, "needs gRPC"),
        (fetch(web.url, "/nowhere"), 404, "/openapi.json"),
        (fetch(web.url, PREFIX + "Recommend"), 405, "takes POST"),
        (call(web, "Recommend", turbine(), content_type="text/plain"), 415, "application/json"),
        (call(web, "Recommend", turbine(), content_encoding="gzip"), 415, "Content-Encoding"),
    ]:
        assert (reply.status, words in reply.body["message"]) == (status, True)
        conforms("Recommend", reply.body, "default")


def test_a_foreign_host_or_origin_is_refused_on_every_route(web):
    own = web.url.removeprefix("http://")
    for host in ("other.test", "localhost.other.test", "localhost:80@other.test", f"{own}.other.test", ""):
        for reply in (call(web, "ListFamilies", {}, host=host), fetch(web.url, "/openapi.json", None, {"host": host})):
            assert (reply.status, "--http-hosts" in reply.body["message"]) == (403, True)
    for origin in ("https://other.test", "null", "http://127.0.0.1:1", "http://quotes.test", ""):
        reply = call(web, "Recommend", turbine() | {"reference": "from another site"}, origin=origin)
        assert (reply.status, reply.body["code"]) == (403, "permission_denied")
        assert "access-control-allow-origin" not in reply.headers
    for headers in ({"host": "CAD.test:8443"}, {"host": "localhost"}, {"host": "[::1]:80"}, {"origin": web.url}):
        assert call(web, "Recommend", turbine(), **headers).status == 200
    assert "from another site" not in web.trace_log.read_text()


def test_a_listed_origin_may_call_and_read_refusals(web):
    asking = {"access-control-request-method": "POST", "access-control-request-headers": "authorization,content-type"}
    preflight = fetch(web.url, PREFIX + "Recommend", None, asking | {"origin": "https://quotes.test"}, "OPTIONS")
    replies = [preflight, *(call(web, "Recommend", body, origin="https://quotes.test") for body in (turbine(), {}))]
    assert [reply.status for reply in replies] == [200, 200, 400]
    assert {reply.headers["access-control-allow-origin"] for reply in replies} == {"https://quotes.test"}


def test_a_failing_rule_is_a_500_with_its_trace_id_and_cors_is_off(tmp_path, house):
    with Server(tmp_path, "--http-listen", "127.0.0.1:0", "--knowledge", house(BROKEN_AT_9000_RULE)) as server:
        reply = call(server, "Recommend", turbine(speed_rpm=9000))
        assert (reply.status, reply.body["code"]) == (500, "internal")
        assert reply.body["trace_id"] in server.trace_log.read_text()
        assert server.messages.count(reply.body["trace_id"]) == 1
        answered = call(server, "Recommend", turbine(), origin=server.url)
        assert (answered.status, answered.headers["access-control-allow-origin"]) == (200, None)
