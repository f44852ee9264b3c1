"""The flags that say how to read a sheet, and those that give an input for a whole list."""

from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from typing import TYPE_CHECKING, Any

from shaftwise._cli import options
from shaftwise._errors import InvalidRequestError, ShaftwiseError
from shaftwise._formats.headers import meaning_of
from shaftwise._formats.requests import Cell, read_request
from shaftwise._models.inputs import Duties
from shaftwise._models.quantities import split_unit

if TYPE_CHECKING:
    from shaftwise._formats.enquiries import Hints

_PREFIX = "every:"


def _pair(text: str) -> tuple[str, str]:
    header, _, name = text.rpartition("=")
    if not (header.strip() and name.strip()):
        raise ArgumentTypeError(f'{text!r} must be a header and an input, such as "Leistung=power_kw"')
    return header.strip(), name.strip()


def add_sheet_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("reading a sheet")
    group.add_argument("--family", help="the family, where the sheet names none")
    about = 'the input that a column gives, such as "Leistung=power_kw"; "Weight=ignore" for none. May be repeated'
    group.add_argument("--column", action="append", default=[], type=_pair, metavar="HEADER=INPUT", help=about)
    group.add_argument("--sheet", metavar="NAME", help="the worksheet to read, if not the likeliest")
    group.add_argument("--encoding", metavar="NAME", help="of a CSV file that is not Unicode, such as cp1250")
    group.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, to settle 1.480")


def hints_of(arguments: Namespace, duties: Duties) -> "Hints":
    from shaftwise._formats.enquiries import Hints

    family = options.family_named(arguments.family, duties) if arguments.family else None
    return Hints(family, arguments.encoding, arguments.decimal, arguments.sheet, dict(arguments.column))


def parse_with_inputs(parser: ArgumentParser, words: list[str], duties: Duties) -> Namespace:
    """A list may mix the families, so the inputs of all are flags."""
    taken = set(parser._option_string_actions)
    for inputs in duties.values():
        for described in inputs.values():
            for name in (described.name, split_unit(described.name)[0]):
                if (flag := "--" + name.replace("_", "-")) not in taken:
                    action: Any = BooleanOptionalAction if described.kind == "flag" else "store"
                    parser.add_argument(flag, action=action, dest=_PREFIX + name, default=SUPPRESS, help=SUPPRESS)
                    taken.add(flag)
    return parser.parse_args(words)


def values_of(arguments: Namespace, duties: Duties) -> dict[str, Any]:
    """The inputs that flags give. Each is read here, so that the notation of the sheet has no bearing on it."""
    given = {key.removeprefix(_PREFIX): value for key, value in vars(arguments).items() if key.startswith(_PREFIX)}
    families = [options.family_named(arguments.family, duties)] if arguments.family else list(duties)
    values = {}
    for key, value in given.items():
        known = [(family, meaning) for family in families if (meaning := meaning_of(key, duties[family]))]
        if not known:
            raise ShaftwiseError(f"--{key.replace('_', '-')} is not an input of {families[0]}")
        for family, (_, target, unit) in known:
            reading = read_request({family: {key: value}}, duties)
            if reading.violations:
                raise InvalidRequestError(reading.violations)
            number = reading.fields[family].get(target.name) if target.kind == "number" else None
            values[target.name] = Cell(value, unit) if number is None else Cell(number, target.unit)
    return values


def is_sheet(name: str) -> bool:
    return name.lower().endswith((".xlsx", ".xlsm", ".xltx", ".xls", ".ods", ".csv", ".tsv"))


def with_family_as_flag(words: list[str], duties: Duties) -> list[str]:
    """`FAMILY FILE.xlsx` says the same as `--family FAMILY FILE.xlsx`."""
    for index, (before, word, after) in enumerate(zip(["", *words], words, words[1:], strict=False)):
        if word.replace("-", "_") in duties and is_sheet(after) and not before.startswith("--"):
            return [*words[:index], "--family", *words[index:]]
    return words
