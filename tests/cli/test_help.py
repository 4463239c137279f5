"""--help, the manual pages and the completion scripts, all made from the commands' definitions."""

import re
import shutil

import pytest
from programs import call, checker, dualmem

COMMANDS = re.search(r"commands are (.*)", dualmem("none", code=2).stderr)[1].split(", ")


def options_in(text):
    return set(re.findall(r"(?m)^ +(--[a-z-]+)", text))


@pytest.fixture(scope="module")
def share(tmp_path_factory):
    share = tmp_path_factory.mktemp("share")
    dualmem("manual", "--out", share, "--checker-help", "-", input=checker("--help").stdout)
    return share


def test_the_help_groups_every_command_and_explains_the_notation():
    text = dualmem("--help").stdout
    assert sorted(re.findall(r"(?m)^  ([a-z]+)  ", text)) == COMMANDS
    assert "\n  check " in re.search(r"(?s)A whole class.*?\n\n", text)[0]
    assert re.search(r"Other:\n  manual .*\n\n", text)
    assert "A10B00_B11A01" in text and "R3(0,1) = (1,0,0)" in text
    assert max(map(len, text.splitlines())) <= 80


def test_help_is_a_word_as_well_as_an_option():
    for words in (["help"], ["help", "help"], ["help", "--help"]):
        assert dualmem(*words).stdout == dualmem("--help").stdout
    assert "the commands are" in dualmem("help", "papers", code=2).stderr


def offered_by_bash(share, line, folder=None):
    script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); "_$1"; '
              'echo "${COMPREPLY[@]}"')
    words = line.split(" ")
    completion = share / "bash-completion" / "completions" / words[0]
    return set(call("bash", "-c", script, "bash", completion, *words, cwd=folder).stdout.split())


@pytest.mark.parametrize("command", COMMANDS)
def test_help_manual_and_completion_have_the_same_options(command, share):
    text = dualmem(command, "--help").stdout
    assert dualmem("help", command).stdout == text
    assert re.search(rf"Example:\n  .*dualmem {command}", text)
    page = (share / "man" / "man1" / f"dualmem-{command}.1").read_text().replace("\\-", "-")
    assert set(re.findall(r"(?m)^\.B (--[a-z-]+)", page)) == options_in(text) > {"--json"}
    assert offered_by_bash(share, f"dualmem {command} --") == options_in(text)


@pytest.mark.parametrize("line, offered", [
    ("dualmem ins", "inspect"),
    ("dualmem inspect r", "rotor rules.txt"),
    ("dualmem figure ", "table gadget walk flow"),
    ("dualmem figure walk X --format ", "svg tikz dot"),
    ("dualmem worst X --nodes ", ""),
    ("dualmem-check --le", "--leaf"),
    ("dualmem-check r", "rules.txt"),
])
def test_bash_completes_words_and_files(line, offered, share, tmp_path):
    (tmp_path / "rules.txt").touch()
    assert offered_by_bash(share, line, tmp_path) == set(offered.split())


TYPE_INTO_ZSH = r"""
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell "fpath=($1 \$fpath); autoload compinit; compinit -u -D"
zpty -w shell 'dualmem() print -r "<$*>"; dualmem-check() print -r "<$*>"'
for line in "${@:2}"; zpty -w shell "$line"
zpty -w shell exit
zpty -r shell
"""


@pytest.mark.skipif(not shutil.which("zsh"), reason="needs zsh")
def test_zsh_completes_what_is_typed(share, tmp_path):
    (tmp_path / "mine.txt").touch()
    typed = ["dualmem ins\trot\tmi\t--pro\t", "dualmem figure ga\tQ --format ti\t",
             "dualmem-check --js\tmi\t"]
    shown = call("zsh", "-f", "-c", TYPE_INTO_ZSH, "zsh", share / "zsh" / "site-functions", *typed,
                 cwd=tmp_path, timeout=60).stdout
    for line in ("inspect rotor mine.txt --proof", "figure gadget Q --format tikz",
                 "--json mine.txt"):
        assert f"<{line}>" in shown


@pytest.mark.skipif(not shutil.which("groff"), reason="needs groff")
def test_the_manual_pages_are_well_formed(share):
    pages = sorted((share / "man" / "man1").iterdir())
    assert len(pages) == len(COMMANDS) + 1
    done = call("groff", "-k", "-man", "-ww", "-Tutf8", "-P-cbou", *pages)
    assert done.stderr == ""
    assert "dualmem-check [OPTIONS] PATH..." in done.stdout and "R3(0,1) = (1,0,0)" in done.stdout
