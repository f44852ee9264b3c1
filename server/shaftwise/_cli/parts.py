"""`shaftwise parts`."""

import re
from argparse import ArgumentParser, Namespace

from shaftwise._cli import options
from shaftwise._cli.console import NO_MATCH, PASSED, as_json, columns, say
from shaftwise._models.quantities import precise, quantity
from shaftwise._reports.catalog import all_parts
from shaftwise.v1.configurator_pb2 import ListPartsResponse


def run(parser: ArgumentParser, words: list[str]) -> int:
    actions = parser.add_subparsers(required=True, metavar="list|show|check")
    listing = actions.add_parser("list", help="the parts with their main ratings")
    listing.add_argument("family", nargs="?", metavar="FAMILY", help="only this family")
    listing.add_argument("--family", dest="family_flag", metavar="FAMILY", help="the same")
    listing.add_argument("--series", default="", help="only this series")
    listing.add_argument("--where", default="", metavar="FORMULA", help="only such parts: 'part.max_bore_mm >= 90'")
    show = actions.add_parser("show", help="every column of a part, with its errata")
    show.add_argument("part", metavar="PART")
    for action, act in ((listing, _list), (show, _show)):
        action.add_argument("--json", action="store_true", help="print proto JSON")
        options.add_backend(action, logs=False)
        action.set_defaults(act=act)
    check = actions.add_parser("check", help="test the catalogs against physics and against themselves")
    options.add_knowledge(check)
    check.set_defaults(act=_check)
    if not words or words[0] not in (*actions.choices, "-h", "--help"):  # `parts FAMILY`, `parts PART`
        known = listing.parse_known_args(words)[0]
        words = ["show" if known.family and known.family not in options.backend(known).duties else "list", *words]
    return options.parse_actions(parser, words)


def _list(arguments: Namespace) -> int:
    service = options.backend(arguments).service
    parts = all_parts(service, arguments.family or arguments.family_flag or "", arguments.series, arguments.where)
    if arguments.json:
        print(as_json(ListPartsResponse(parts=parts, total_size=len(parts))))
        return PASSED
    for family in dict.fromkeys(part.family for part in parts):
        own = [part for part in parts if part.family == family]
        asked = [name for name in re.findall(r"part\.(\w+)", arguments.where) if name in own[0].numbers]
        shown = list(dict.fromkeys([*service.list_families(family).families[0].main_columns, *asked]))
        rows = [[p.name, p.vendor, *(precise(p.numbers.get(n)) for n in shown), "errata" * bool(p.errata)] for p in own]
        say([*columns([[family, "vendor", *shown, ""], *rows]), ""])
    say([f"{len(parts)} parts"])
    return PASSED


def _show(arguments: Namespace) -> int:
    part = options.backend(arguments).service.get_part(arguments.part)
    if arguments.json:
        print(as_json(part))
        return PASSED
    cells = {name: quantity(name, value) for name, value in part.numbers.items()} | dict(part.texts)
    say([f"{part.name}  ({part.family}; {part.vendor}, {part.catalog})"])
    say(columns([[f"  {name}", cells[name]] for name in sorted(cells)]))
    say(f"Erratum: {e.column} of {e.row} is printed as {e.printed}, used as {e.used}. {e.reason}" for e in part.errata)
    return PASSED


def _check(arguments: Namespace) -> int:
    from shaftwise._audit.sanity import anomalies
    from shaftwise._knowledge.base import Knowledge

    families = Knowledge.load(arguments.knowledge).families()
    found = sorted((anomaly for family in families for anomaly in anomalies(family)), key=lambda a: not a.explained)
    for row, test, working, explained in found:
        verdict = "erratum" if explained else "NO ERRATUM"
        say([f"{verdict}: {row.place}: {row.name} breaks {test.id} ({test.title}): {working}"])
    unexplained = sum(not anomaly.explained for anomaly in found)
    say([f"{sum(len(family.rows) for family in families)} rows, {len(found)} anomalies, {unexplained} with no erratum"])
    return NO_MATCH if unexplained else PASSED
