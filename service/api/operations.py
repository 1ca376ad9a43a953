"""The JSON operations, in one table from which both the routes and the contract are made."""

from collections.abc import Callable
from typing import Any, Literal

from msgspec import Struct

from schemas import clamps, codes, listings, reference, selection
from schemas.common import Health, Readiness
from service.api.http.problems import Refusal
from service.api.routes import examples
from service.clamps.check import check_clamp
from service.clamps.design import design_clamps
from service.clamps.formulas import hollow_shaft, hub_diameter, nut_torque
from service.clamps.reference import convert, list_bolts, list_materials
from service.codes.build import build
from service.codes.options import options
from service.codes.reader import CodeReader
from service.codes.segments import parse
from service.codes.validate import validate, validate_batch
from service.parts.bore_limits import bore_limits
from service.parts.listings import list_models, list_series, model_detail
from service.selection.frequency import natural_frequency
from service.selection.select import select
from service.selection.service_torque import design_torque
from service.selection.suitability import check_suitability


class Operation(Struct, frozen=True):
    """A POST takes its input from the body, a GET from the path and the query."""

    method: Literal["GET", "POST"]
    path: str
    id: str
    tag: str
    summary: str
    input: type[Struct] | None
    output: type[Struct]
    run: Callable[[CodeReader, Any], Struct]
    example: dict[str, Any]


def _model(reader: CodeReader, query: listings.ModelQuery) -> listings.ModelDetail:
    model = reader.index.model(query.model)
    if model is None:
        raise Refusal("not-found", reader.index.unknown_model(query.model))
    return model_detail(reader.index, model)


def _on_index(function: Callable[..., Struct]) -> Callable[[CodeReader, Any], Struct]:
    return lambda reader, request: function(reader.index, request)


def _on_catalog(function: Callable[..., Struct]) -> Callable[[CodeReader, Any], Struct]:
    return lambda reader, request: function(reader.index.catalog, request)


# fmt: off
OPERATIONS = [
    Operation(
        "POST", "/v1/selections", "selectCouplings", "Selection", "Select the couplings that suit an application",
        selection.SelectionRequest, selection.Selection, _on_index(select), examples.APPLICATION,
    ),
    Operation(
        "POST", "/v1/checks", "checkCoupling", "Selection", "Hold an existing part against an application",
        selection.SuitabilityRequest, selection.Suitability, check_suitability,
        {"code": "SFR-040SA1-12B-19K", "application": examples.APPLICATION},
    ),
    Operation(
        "POST", "/v1/design-torque", "computeDesignTorque", "Selection", "Work out the design torque by one method",
        selection.DesignTorqueRequest, selection.DesignTorque, _on_catalog(design_torque),
        {"method": "GMT", "drive": {"type": "servo", "power_kw": 0.443, "speed_rpm": 3000}},
    ),
    Operation(
        "POST", "/v1/feed-screws/natural-frequency", "computeNaturalFrequency", "Selection",
        "Work out a feed axis' natural frequency",
        selection.NaturalFrequencyRequest, selection.NaturalFrequency, natural_frequency,
        {"feed_screw": examples.FEED_SCREW, "code": "SFR-040SA1-12B-19K"},
    ),
    Operation(
        "GET", "/v1/bore-torque-limits", "getBoreTorqueLimits", "Catalog", "Get a model's torque by bore",
        listings.BoreLimitsQuery, listings.BoreLimits, _on_index(bore_limits),
        {"model": "SFR-040SA1", "d1_mm": 8, "d2_mm": 14},
    ),
    Operation(
        "GET", "/v1/series", "listSeries", "Catalog", "List the series",
        listings.SeriesQuery, listings.SeriesList, _on_index(list_series), {"maker": "Miki Pulley"},
    ),
    Operation(
        "GET", "/v1/models", "listModels", "Catalog", "List the models",
        listings.ModelsQuery, listings.ModelList, _on_index(list_models), {"series": "SFF", "bore_mm": 24},
    ),
    Operation(
        "GET", "/v1/models/{model}", "getModel", "Catalog", "Get a model with all its variants",
        listings.ModelQuery, listings.ModelDetail, _model, {"model": "SFR-030SA1"},
    ),
    Operation(
        "POST", "/v1/order-codes/parse", "parseOrderCode", "Order codes", "Explain each segment of a code",
        codes.CodeRequest, codes.ParsedCode, lambda reader, request: parse(reader, request.code),
        {"code": "SFF-080SS-25BK-30BK-200N"},
    ),
    Operation(
        "POST", "/v1/order-codes/validate", "validateOrderCode", "Order codes", "Validate a code, and repair it",
        codes.CodeRequest, codes.Validation, lambda reader, request: validate(reader, request.code),
        {"code": "SFR-030SA1-10B-14K"},
    ),
    Operation(
        "POST", "/v1/order-codes/validate-batch", "validateOrderCodes", "Order codes", "Validate up to 1000 codes",
        codes.BatchRequest, codes.Batch, validate_batch,
        {"items": [{"code": "SFR-030SA1-10B-14K", "ref": "10"}, {"code": "SFR-030SA1-14K-10B", "ref": "20"}]},
    ),
    Operation(
        "POST", "/v1/order-codes/build", "buildOrderCode", "Order codes", "Build the code for a model and two hubs",
        codes.BuildRequest, codes.BuiltCode, build,
        {"model": "SFF-060SS", "hubs": [{"bore_mm": 22, "tolerance": "k6"}, {"bore_mm": 20}]},
    ),
    Operation(
        "POST", "/v1/order-codes/options", "listOrderCodeOptions", "Order codes", "List the choices still open",
        codes.OptionsRequest, codes.Options, _on_index(options), {"model": "SFR-030SA1", "hubs": [{"bore_mm": 16}]},
    ),
    Operation(
        "POST", "/v1/clamps/check", "checkClamp", "Clamp elements", "Check a joint by the SCE guide",
        clamps.ClampCheckRequest, clamps.ClampCheck, _on_catalog(check_clamp), examples.CLAMP,
    ),
    Operation(
        "POST", "/v1/clamps/design", "designClamp", "Clamp elements", "Find the count and tightening that pass",
        clamps.ClampDesignRequest, clamps.ClampDesigns, _on_catalog(design_clamps), examples.CLAMP,
    ),
    Operation(
        "POST", "/v1/clamps/hub-diameter", "computeHubDiameter", "Clamp elements", "Work out the least hub diameter",
        clamps.HubDiameterRequest, clamps.HubDiameter, _on_catalog(hub_diameter),
        {"bore_mm": 90, "pressure_mpa": 110, "material": "S30C", "shape_factor": 1},
    ),
    Operation(
        "POST", "/v1/clamps/hollow-shaft", "computeHollowShaft", "Clamp elements", "Work out the largest shaft bore",
        clamps.HollowShaftRequest, clamps.HollowShaft, _on_catalog(hollow_shaft),
        {"diameter_mm": 50, "pressure_mpa": 190, "material": "S45C", "shape_factor": 0.6},
    ),
    Operation(
        "POST", "/v1/clamps/nut-torque", "computeNutTorque", "Clamp elements", "Work out an SCN nut's torque",
        clamps.NutTorqueRequest, clamps.NutTorque, _on_catalog(nut_torque),
        {"preload_n": 20000, "thread_diameter_mm": 30, "friction_coefficient": 0.15, "friction_radius_mm": 19},
    ),
    Operation(
        "GET", "/v1/bolts", "listBolts", "Tables", "List screw preloads and tightening torques",
        reference.BoltsQuery, reference.BoltList, _on_catalog(list_bolts), {"size": "M8", "preload_n": 90000},
    ),
    Operation(
        "GET", "/v1/materials", "listMaterials", "Tables", "List shaft and hub materials",
        reference.MaterialsQuery, reference.MaterialList, _on_catalog(list_materials), {"name": "S45C"},
    ),
    Operation(
        "GET", "/v1/unit-conversions", "convertUnit", "Tables", "Convert a figure to another unit",
        reference.ConversionQuery, reference.Conversion, _on_catalog(convert),
        {"value": 12, "from": "kgf_m", "to": "nm"},
    ),
    Operation(
        "GET", "/healthz", "getHealth", "Operations", "Tell whether the process is alive",
        None, Health, lambda reader, _: Health("ok"), {},
    ),
    Operation(
        "GET", "/readyz", "getReadiness", "Operations", "Tell which catalog is served",
        None, Readiness, lambda reader, _: Readiness("ready", reader.index.version), {},
    ),
]
# fmt: on
