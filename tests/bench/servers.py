"""The two servers of the benchmark: `python -m tests.bench.servers shaftfit|fastapi`."""

import json
import os
import sys
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

import uvicorn
from msgspec import inspect

from schemas.common import Health, Input
from schemas.selection import Selection, SelectionRequest
from service.api.http.operation import Operation
from service.api.routes.operations import OPERATIONS
from service.api.runtime.server import serve, worker_app
from service.api.runtime.settings import settings_of_worker


class Nothing(Input, frozen=True):
    pass


def shaftfit_app():
    """The real app, and a POST that goes through all of it and does nothing."""
    nothing = Operation("POST", "/nothing", "nothing", "", "", Nothing, Health, lambda reader, _: Health("ok"), {})
    return worker_app([*OPERATIONS, nothing])


@cache
def pydantic_model(struct):
    from pydantic import create_model

    info = inspect.type_info(struct)
    fields = {field.name: (annotation(field.type), ... if field.required else field.default) for field in info.fields}
    return create_model(
        struct.__name__, __config__={"extra": "forbid" if info.forbid_unknown_fields else "ignore"}, **fields
    )


def annotation(info):
    from pydantic import Field

    match info:
        case inspect.Metadata():
            return annotation(info.type)
        case inspect.UnionType():
            first, *others = map(annotation, info.types)
            for other in others:
                first = first | other
            return first
        case inspect.StructType():
            return pydantic_model(info.cls)
        case inspect.ListType():
            return list[annotation(info.item_type)]
        case inspect.VarTupleType():
            return tuple[annotation(info.item_type), ...]
        case inspect.LiteralType():
            return Literal[info.values]
        case inspect.FloatType() | inspect.IntType():
            kind = float if isinstance(info, inspect.FloatType) else int
            return Annotated[kind, Field(gt=info.gt, ge=info.ge, le=info.le)]
    return {inspect.StrType: str, inspect.BoolType: bool, inspect.NoneType: None}[type(info)]


def fastapi_app():
    """Takes the same request and builds a fixed answer of the same shape. It neither logs nor counts."""
    from fastapi import FastAPI

    app, fixed = FastAPI(), json.loads(Path(os.environ["FIXED_ANSWER"]).read_text())
    request_model, answer_model = pydantic_model(SelectionRequest), pydantic_model(Selection)

    @app.post("/v1/selections")
    async def select(request: request_model) -> answer_model:
        return answer_model.model_validate(fixed)

    return app


if __name__ == "__main__":
    settings = settings_of_worker()
    if sys.argv[1] == "shaftfit":
        serve(settings, "tests.bench.servers:shaftfit_app")
    else:
        uvicorn.run(fastapi_app(), port=settings.port, access_log=False, proxy_headers=False, server_header=False)
