"""Values that a written sheet shows in a way of their own."""

import re

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_767


class Heading(str):
    """Shown in bold."""


class Share(float):
    """Shown in percent."""


def printable(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text[:_LONGEST_CELL])
