import json

import pytest

from tests.samples import turbine

YAML = """reference: Größe 7
turbo_disc:
  power_kw: 5000.5
  speed_rpm: 11000
  driver: steam_turbine
  load: constant
  api671: true
"""
TYPED = """Reference: Größe 7
Turbo Disc:
  Power: 5000,5 kW
  SPEED_RPM: 11 000
  Driver: Steam Turbine
  load: Constant
  API671: x
"""
JSON = json.dumps({"reference": "Größe 7"} | turbine(power_kw=5000.5), ensure_ascii=False)
BOMB = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", YAML.replace("\n", "\r\n").encode("utf-8-sig")),
        ("a.yaml", YAML.encode("utf-16")),
        ("a.yaml", YAML.encode("cp1252")),
        ("a.yml", TYPED.encode()),
        ("a.json", JSON.encode("utf-16-le")),
        ("a.json", JSON.replace("turbo_disc", "turboDisc").replace("power_kw", "powerKw").encode("utf-8-sig")),
    ],
)
def test_files_as_they_are_really_saved(cli, tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    answer = json.loads(cli("select", name, "--json").stdout)
    assert answer["reference"] == "Größe 7"
    assert answer["values"]["design_torque_nm"] == pytest.approx(9549 * 5000.5 / 11000 * 1.5)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.yaml", "turbo_disc:\n  power_kw: [1\n", "a.yaml:3: is not valid YAML"),
        ("a.yaml", YAML + "  power_kw: 1\n", "a.yaml:8: the key 'power_kw' is given twice"),
        ("a.yaml", YAML + "---\n" + YAML, "holds a second document"),
        ("a.yaml", "", "a.yaml: is empty"),
        ("a.yaml", "- 1", "is not a request"),
        ("a.yaml", "a: " + "[" * 5000, "nested deeper than the limit of 20"),
        ("a.yaml", BOMB, "expand past the limit"),
        ("a.yaml", "a: &a 1\nb: [" + "*a, " * 201 + "]", "limit of 200 aliases"),
        ("a.yaml", "#" * 5_000_000, "larger than the limit"),
        ("a.json", '{"turbo_disc": {,}}', "is not valid JSON"),
        ("a.json", "[" * 100_000, "nested deeper than the limit of 20"),
        ("a.json", JSON.replace("5000.5", "NaN"), "power_kw: must be a finite number"),
    ],
    ids=range(12),
)
def test_a_bad_file_is_named(cli, tmp_path, name, content, words):
    (tmp_path / name).write_text(content, encoding="utf-8")
    done = cli("select", name)
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr
