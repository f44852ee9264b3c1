"""`shaftwise parts` and `shaftwise rules`."""

import json
import re

from tests.samples import EXAMPLES, FAMILIES, RESERVE_RULE

ERRATA_TO_FIND = [
    *("GD6-580", "TGD10-4700", "TDR10-6600", "HGD10-2100", "TDR10-2100", "TDX10-9011", "TGD6-1100"),
    *("GTDH200F", "GTDL065S", "GTDH550F", "GTDL101S", "GTDH180G", "B05", "B36", "B37", "H43"),
    *("3073-115", "3071-110", "3081-14", "3081-30", "3051HALB-350", "3091HALB-380", "3071HALB-16"),
]


def test_parts_are_listed_and_shown_in_process_and_remotely(cli, server):
    listing = cli("parts", "list", "turbo_disc", "--series", "tdx")
    assert listing.stdout.splitlines()[-1] == "29 parts"
    assert json.loads(cli("parts", "list", "--json", "--server", server.address).stdout)["total_size"] == 1214
    assert "printed as 22.8, used as 12.3" in cli("parts", "show", "gd6 580").stdout
    assert cli("parts", "GD6-580").stdout.startswith("GD6-580  (turbo_disc; TRUMY")


def test_parts_check_finds_the_known_errata_and_nothing_unexplained(cli):
    done = cli("parts", "check")
    assert done.returncode == 0
    assert [name for name in ERRATA_TO_FIND if f" {name} breaks" not in done.stdout] == []
    assert len(re.findall(r" 30\d\d-\d+ breaks inertia_from_weight", done.stdout)) == 70


def test_parts_check_fails_on_an_anomaly_until_it_has_an_erratum(cli, house):
    header = "part,series,continuous_torque_nm,peak_torque_nm,max_speed_rpm,outer_diameter_mm\n"
    manifest = "format: 1\nvendor: Own\ntitle: T\nfamily: turbo_disc\ntables: [a.csv]"
    folder = house(
        files={"catalogs/own/manifest.yaml": manifest, "catalogs/own/a.csv": header + "X1,X,900,90,9000,100"}
    )
    done = cli("parts", "check", "--knowledge", folder)
    assert done.returncode == 1
    assert re.search(r"NO ERRATUM: .*a.csv:2: X1 breaks ratings_in_order", done.stdout)
    house(files={"catalogs/own/errata.csv": "part,column,printed,used,reason\nX1,peak_torque_nm,90,,Doubtful."})
    assert cli("parts", "check", "--knowledge", folder).returncode == 0


def test_every_rule_has_a_worked_example_and_every_check_passes_and_fails(cli):
    done = cli("rules", "test", "--knowledge", EXAMPLES / "house")
    totals = re.findall(r"(\w+): \d+ examples, 0 failures; coverage (\d+) of \2 rules", done.stdout)
    assert (done.returncode, tuple(family for family, _ in totals)) == (0, FAMILIES), done.stdout


def test_a_wrong_example_and_a_gap_in_coverage_are_reported(cli, house):
    duty = "{torque_nm: 7000, speed_rpm: 900, driver: expander, load: constant}"
    folder = house(f"{RESERVE_RULE}\nexamples:\n- {{name: Mine, part: HGD8-840, duty: {duty}, passes: [reserve]}}")
    done = cli("rules", "test", "--family", "turbo_disc", "--knowledge", folder)
    assert done.returncode == 1
    assert "house.yaml:5: Mine: expected reserve to pass" in done.stdout
    assert "not covered: turbo_disc reserve: no example passes it" in done.stdout


def test_rules_are_listed_shown_and_checked(cli, house):
    folder = house("- {id: prefer_tds, title: Ours, prefer: [TDS]}\n- {id: oversized, disable: true}")
    listing = cli("rules", "list", "--family", "turbo_disc", "--knowledge", folder).stdout
    assert re.search(r"prefer_tds +prefer +house", listing)
    assert re.search(r"oversized +warn +disabled", listing)
    assert "when: max_speed_rpm > 13000" in cli("rules", "show", "prefer_tds").stdout
    assert "did you mean prefer_tds?" in cli("rules", "show", "prefer_tsd").stderr
    assert cli("rules", "check", "--knowledge", folder).returncode == 0
    done = cli("rules", "check", "--knowledge", house("- {id: a, title: A, check: sped_rpm < 1}"))
    assert done.returncode == 2
    assert "house.yaml:3: rule a: sped_rpm is not a known name; did you mean speed_rpm?" in done.stderr


def test_a_shown_rule_can_be_pasted_as_a_house_rule(cli, house):
    shown = [
        cli("rules", "show", name, "--family", "turbo_disc").stdout for name in ("table_factor", "envelope", "hub_fits")
    ]
    assert cli("rules", "check", "--knowledge", house("".join(shown))).stdout.count("(3 of your own)") == 1
