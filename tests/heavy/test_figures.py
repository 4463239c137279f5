"""The figures compile: TikZ with pdflatex, and DOT with Graphviz."""

import json
import re
from xml.etree import ElementTree

import pytest

from programs import ODD_NAMES, call, dualmem, odd_program

COUNTER = ["A10B01_C11A00_A00A00", "--path", "0R1L0L" * 10 + "1R" + "0R1R0L" * 11, "--start", 30]
SMALL = [
    ["table", "X"],
    ["table", "A00A11_B01B10"],
    ["table", "A10B21---_B21A00A00"],
    ["table", "B10C21D30A01_" * 3 + "A00A10A20A30"],
    ["gadget", "Q"],
    ["gadget", "X", "--nodes", 1, "--with-table"],
    ["walk", "Z"],
    ["walk", "X", "--nodes", 9, "--with-table"],
    ["walk", "A10A20B01_B21A00A00", "--path", "2R0L1R0R", "--start", 1, "--with-table"],
    ["walk", "A10---_------", "--path", "1R", "--with-table"],
    ["walk", "Z", "--with-table", "--labels", "paper"],
    ["walk", "X", "--endpoints", "A1B0_A0A0", "--nodes", 4, "--with-table", "--no-legend"],
    ["flow", "A10A20B20B31_B10A31A01B01", "--nodes", 6],
    ["--step", "lemma-5-same-port"],
    ["--step", "fact-2", "--with-table"],
]
WIDE = [
    ["walk", "X", "--nodes", 20, "--moves", 60],
    ["gadget", "X", "--endpoints", "A1B0_A0A0", "--path", "0E" + "0R" * 62 + "0E", "--with-table"],
    ["flow", "rotor", "--nodes", 12, "--with-table"],
    ["walk", "X", "--nodes", 2000],
]


def pdflatex(folder, name):
    done = call("pdflatex", "-halt-on-error", "-interaction=nonstopmode", name, cwd=folder)
    assert "Missing character" not in (folder / name).with_suffix(".log").read_text("latin-1")
    return " ".join(done.stdout.split())


def typeset(folder, body, preamble="", options=""):
    (folder / "paper.tex").write_text(
        f"\\documentclass[{options}]{{article}}\\usepackage{{tikz}}{preamble}\n"
        f"\\begin{{document}}\n{body}\\end{{document}}\n")
    said = pdflatex(folder, "paper.tex")
    assert "Overfull" not in said and "too large" not in said
    return said


def pages(folder, figures):
    for number, arguments in enumerate(figures):
        dualmem("figure", *arguments, "--out", folder / f"f{number}.tex")
    return "".join(f"\\input{{f{number}}}\\clearpage\n" for number in range(len(figures)))


def test_tikz_fits_a_plain_article(tmp_path):
    figures = SMALL + WIDE
    assert f"({len(figures)} pages" in typeset(tmp_path, pages(tmp_path, figures))


# As babel does for French, German, Czech, Turkish and others, whose packages are large.
ACTIVE = "".join(f"\\catcode{ord(sign)} 13\\def{sign}{{\\undefined}}" for sign in '!"-:;<=>')


@pytest.mark.parametrize("preamble, opening", [
    ("\\usepackage[spanish,activeacute]{babel}", ""), ("", ACTIVE)], ids=["Spanish", "others"])
def test_tikz_fits_a_column_where_punctuation_is_active(tmp_path, preamble, opening):
    figures = [["walk", "X", "--nodes", 5, "--with-table", "--labels", "paper"],
               ["flow", "rotor", "--nodes", 4], ["--step", "lemma-5-same-port", "--width", "6cm"]]
    still_active = "\\ifnum\\catcode62\\string=13 \\else\\undefined\\fi"
    body = "{" + opening + pages(tmp_path, figures) + still_active + "}"
    typeset(tmp_path, body, preamble, "twocolumn")


def test_tikz_can_be_pasted_into_an_argument_under_spanish_babel(tmp_path):
    tikz = dualmem("figure", "walk", "X", "--with-table", "--format", "tikz").stdout
    typeset(tmp_path, f"\\parbox{{5cm}}{{{tikz}}}", "\\usepackage[spanish]{babel}")


def test_the_width_is_the_one_asked_for_and_a_small_figure_keeps_its_size(tmp_path):
    wide, small = ["gadget", "X", "--nodes", 14], ["table", "X"]
    figures = [wide, [*wide, "--width", "natural"], [*wide, "--width", "100PT"],
               [*wide, "--width", "0.5\\textwidth"], [*small, "--width", "linewidth"],
               small, [*small, "--width", "natural"]]
    measure = r"\\setbox2\\hbox{\1\\unskip}\\typeout{<\\the\\wd2>}"
    body = re.sub(r"(\\input\{\w+\})", measure, pages(tmp_path, figures))
    widths = [float(width) for width in re.findall(r"<([\d.]+)pt>", typeset(tmp_path, body))]
    line, natural, *chosen, fitted, kept = widths
    assert [line, *chosen] == pytest.approx([345, 100, 172.5, 345], abs=0.1)
    assert natural > 15 * 28.45 and fitted == kept < 200


def test_the_largest_figure_compiles_as_a_document_of_its_own(tmp_path):
    dualmem("figure", "walk", *COUNTER, "--moves", 9_999, "--with-table", "--standalone",
            "--out", tmp_path / "walk.tex")
    assert "(1 page" in pdflatex(tmp_path, "walk.tex")


def graphviz(*arguments):
    done = call("dot", "-Tjson0", input=dualmem("figure", *arguments, "--format", "dot").stdout)
    assert done.stderr == ""
    return json.loads(done.stdout)["objects"]


@pytest.mark.parametrize("arguments", SMALL)
def test_dot_compiles(arguments):
    assert len(graphviz(*arguments)) >= 4


def test_a_programs_names_stay_text_in_tex_and_dot(tmp_path):
    walk = ["walk", odd_program(tmp_path), "--nodes", 3, "--with-table"]
    typeset(tmp_path, pages(tmp_path, [walk]))
    svg = call("dot", "-Tsvg", input=dualmem("figure", *walk, "--format", "dot").stdout).stdout
    assert {f"mode={name}" for name in ODD_NAMES} <= set(ElementTree.fromstring(svg).itertext())


def test_a_comparison_compiles_as_a_table_and_as_a_plot(tmp_path):
    table = dualmem("compare", odd_program(tmp_path).name, "Z", "--nodes", "2..6,2000", "--latex",
                    "--plot", "plot.tex", cwd=tmp_path).stdout
    typeset(tmp_path, table + "\\input{plot}", "\\usepackage[spanish]{babel}")


def test_graphviz_keeps_a_gadget_in_order():
    nodes = sorted(graphviz("gadget", "Z"), key=lambda node: float(node["pos"].split(",")[0]))
    assert [node["name"] for node in nodes] == ["left", *(f"n{i}" for i in range(6)), "right"]
