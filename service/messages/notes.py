"""What there is to say about a request, gathered while it is read."""

from schemas.common import Assumption, FieldError, Issue
from service.messages.refusals import Contradiction


class Notes:
    __slots__ = ("assumptions", "errors", "issues", "root")

    def __init__(self, root: str = "") -> None:
        """`root` is where the part being read stands in the request, as a JSON Pointer."""
        self.root = root
        self.errors: list[FieldError] = []
        self.issues: list[Issue] = []
        self.assumptions: list[Assumption] = []

    def refuse_errors(self) -> None:
        if self.errors:
            raise Contradiction(self.errors)
