"""A caller of the generated Python client. test_clients.py runs it beside that client."""

import json
import sys

from shaftfit_client import Client
from shaftfit_client.api.selection import select_couplings
from shaftfit_client.models import Drive, DriveType, SelectionRequest, Shaft


def select(diameter_mm):
    drive = Drive(type_=DriveType.SERVO, power_kw=0.75, speed_rpm=3000)
    request = SelectionRequest(drive, Shaft(19), Shaft(diameter_mm), series=["SFR"])
    return select_couplings.sync(client=Client(sys.argv[1], httpx_args={"trust_env": False}), body=request)


if __name__ == "__main__":
    selection, problem = select(12), select(-1)
    print(json.dumps([selection.candidates[0].order_code, problem.type_, problem.errors[0].pointer]))
