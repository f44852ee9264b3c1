"""Tabs and no-break spaces, which editors and web pages put where YAML and JSON want a plain space."""

import re
import unicodedata

_ODD = "[\u00a0\u2000-\u200a\u202f\u205f\u3000]"
_RUN = re.compile(rf"(?:{_ODD}| )+")
_INDENT = re.compile(r"^[ \t]+", re.MULTILINE)


def with_plain_spaces(text: str) -> str:
    """Only where a space is layout. One within a value, as between the digits of 11 000, stays."""
    if not re.search(_ODD, text):
        return text

    def plain(run: re.Match[str]) -> str:
        before, after = text[run.start() - 1 : run.start()] or "\n", text[run.end() : run.end() + 1] or "\n"
        return " " * len(run[0]) if before in "\n\r\t:,-[{" or after in "\n\r#:,]}" else run[0]

    return _RUN.sub(plain, text)


def without_tabs(text: str) -> str:
    """A tab's width matters only beside lines that are indented with spaces, and such a text stays as it is."""
    if re.search(r"^ [ \t]*[^\s#]", text, re.MULTILINE):
        return text
    return _INDENT.sub(lambda indent: indent[0].replace("\t", "  "), text)


def culprit(characters: str) -> str:
    """Words on a blank among these that looks like a space and is none; empty if there is no such blank."""
    if found := re.search(rf"\t|{_ODD}", characters):
        name = "tab" if found[0] == "\t" else unicodedata.name(found[0]).lower()
        return f"has a blank that is not a plain space ({name}); type spaces instead"
    return ""
