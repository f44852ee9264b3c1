import grpc
import pytest
from google.rpc import error_details_pb2
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase
from grpc_status import rpc_status

from benchmarks.processes import Server
from shaftwise.v1 import configurator_pb2 as pb
from tests.samples import BROKEN_AT_9000_RULE, FAMILIES, MILL, parts_of, turbine, without_id

SERVICE = "shaftwise.v1.ConfiguratorService"


def violations(method, request):
    with pytest.raises(grpc.RpcError) as caught:
        method(request)
    assert caught.value.code() == grpc.StatusCode.INVALID_ARGUMENT
    details = error_details_pb2.BadRequest()
    assert rpc_status.from_call(caught.value).details[0].Unpack(details)
    return {violation.field: violation.description for violation in details.field_violations}


def test_recommend_and_verify_answer_as_in_process(server, configurator):
    request = pb.RecommendRequest(**turbine())
    assert without_id(server.stub.Recommend(request)) == without_id(configurator.recommend(request))
    verified = server.stub.Verify(pb.VerifyRequest(part="hgd6 420", request=request))
    assert without_id(verified) == without_id(configurator.verify("HGD6-420", request))


def test_bad_input_names_each_field(server):
    request = pb.RecommendRequest(**turbine(power_kw=float("nan"), speed_rpm=0, driver="steam"))
    assert violations(server.stub.Recommend, request).keys() == {
        f"turbo_disc.{n}" for n in ("power_kw", "speed_rpm", "driver")
    }
    assert violations(server.stub.Verify, pb.VerifyRequest()).keys() == {"part", "duty"}
    assert "did you mean HGD6-420" in violations(server.stub.GetPart, pb.GetPartRequest(part="HGD6-42"))["part"]


def test_a_field_of_a_newer_contract_is_not_silently_dropped(server):
    request = pb.RecommendRequest(**turbine())
    request.turbo_disc.MergeFromString(b"\xe0\x06\x01")
    assert "turbo_disc.field 108" in violations(server.stub.Recommend, request)


def test_hundreds_of_violations_still_reach_the_client(server):
    request = pb.RecommendRequest(cardan=MILL | {"duty_cycle": [{"share_percent": -1}] * 200})
    assert "cardan.duty_cycle[0].share_percent" in violations(server.stub.Recommend, request)


@pytest.mark.parametrize(
    ("request_", "field", "words"),
    [
        (turbine() | {"limit": 101}, "limit", "1 to 100"),
        (turbine() | {"reference": "x" * 501}, "reference", "limit of 500 characters"),
        (
            {"cardan": MILL | {"duty_cycle": [{"share_percent": 1, "torque_nm": 1}] * 201}},
            "cardan.duty_cycle",
            "limit of 200 items",
        ),
    ],
)
def test_a_limit_is_named(server, request_, field, words):
    assert words in violations(server.stub.Recommend, pb.RecommendRequest(**request_))[field]


def test_a_message_past_the_size_limit_is_refused(server):
    with pytest.raises(grpc.RpcError) as caught:
        server.stub.Recommend(pb.RecommendRequest(reference="x" * 2**21))
    assert (caught.value.code(), "1048576" in caught.value.details()) == (grpc.StatusCode.RESOURCE_EXHAUSTED, True)


def test_a_bad_item_gets_its_own_error_and_the_stream_goes_on(server):
    duties = [turbine(), turbine(speed_rpm=0), {}, turbine(speed_rpm=13001)]
    items = (pb.RecommendBatchRequest(request=duty | {"reference": f"r{n}"}) for n, duty in enumerate(duties))
    replies = list(server.stub.RecommendBatch(items))
    assert [(reply.index, reply.reference) for reply in replies] == [(n, f"r{n}") for n in range(4)]
    assert [reply.WhichOneof("result") for reply in replies] == ["answer", "error", "error", "answer"]
    assert replies[1].error.violations[0].field == "turbo_disc.speed_rpm"
    assert replies[1].error.trace_id in server.trace_log.read_text()
    assert parts_of(replies[3].answer)[0] == "TDS8-840"


def test_parts_come_in_pages(server):
    pages = [server.stub.ListParts(pb.ListPartsRequest(family="turbo_disc"))]
    while pages[-1].next_page_token:
        pages.append(
            server.stub.ListParts(pb.ListPartsRequest(family="turbo_disc", page_token=pages[-1].next_page_token))
        )
    assert [len(page.parts) for page in pages] == [100, 100, 100, 2]
    assert len({part.name for page in pages for part in page.parts}) == pages[0].total_size
    wrong = pb.ListPartsRequest(family="turbo", series="Q", page_size=1001, page_token="x")
    assert violations(server.stub.ListParts, wrong).keys() == {"family", "series", "page_size", "page_token"}


def test_get_part_has_columns_and_errata(server):
    part = server.stub.GetPart(pb.GetPartRequest(part="gd6580")).part
    assert (part.name, part.numbers["spacer_weight_kg_m"], part.errata[0].printed) == ("GD6-580", 12.3, "22.8")


def test_list_families_is_enough_to_build_a_form(server):
    families = {family.name: family for family in server.stub.ListFamilies(pb.ListFamiliesRequest()).families}
    inputs = {described.name: described for described in families["cardan"].inputs}
    assert tuple(families) == FAMILIES
    assert (inputs["speed_rpm"].unit, inputs["speed_rpm"].required, inputs["speed_rpm"].maximum) == ("r/min", True, 5e5)
    assert (inputs["required_life_h"].default_value, inputs["reversing"].default_value) == ("5000", "true")
    assert "coiler" in inputs["driven_machine"].choices
    assert "share_percent" in [field.name for field in inputs["duty_cycle"].fields]


def test_health_and_reflection(server):
    for service in ("", SERVICE):
        reply = health_pb2_grpc.HealthStub(server.channel).Check(health_pb2.HealthCheckRequest(service=service))
        assert reply.status == reply.SERVING
    described = ProtoReflectionDescriptorDatabase(server.channel).FindFileContainingSymbol(SERVICE)
    assert {"Recommend", "RecommendBatch", "Export"} <= {method.name for method in described.service[0].method}


def test_an_error_gives_internal_with_the_trace_id_and_the_server_goes_on(tmp_path, house):
    with Server(tmp_path, "--knowledge", house(BROKEN_AT_9000_RULE)) as server:
        broken = pb.RecommendRequest(**turbine(speed_rpm=9000))
        with pytest.raises(grpc.RpcError) as caught:
            server.stub.Recommend(broken)
        trace_id = caught.value.details().split()[2].rstrip(":")
        assert caught.value.code() == grpc.StatusCode.INTERNAL
        assert trace_id in server.trace_log.read_text()
        assert trace_id in server.messages
        items = (pb.RecommendBatchRequest(request=request) for request in (broken, turbine()))
        assert [reply.error.code for reply in server.stub.RecommendBatch(items)] == ["INTERNAL", ""]
