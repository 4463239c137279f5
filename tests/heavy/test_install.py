"""Follows docs/guide/install.md in a copy of the checkout, deletes it, and uses what is left."""

import json
import os
import re
import shutil
import subprocess

import pytest
from programs import BUILD, FOR_A_RELEASE, ROOT, call, for_a_release

VERSION = re.search(r"project\(dualmem VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]
# FetchContent compiles the library once more, so only scripts/test-release asks for it.
WAYS = ["found", pytest.param("fetched", marks=for_a_release)]


def documented_commands():
    """Each command of the console blocks, with the output that is shown after it."""
    page = (ROOT / "docs" / "guide" / "install.md").read_text(encoding="utf-8")
    for block in re.findall(r"(?ms)^```console\n(.*?)^```", page):
        yield from re.findall(r"(?m)^\$ (.*)\n((?:[^$\n].*\n)*)", block)


def copy_checkout(copy):
    """A git repository of the files as they are now, which shares the existing build folder."""
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "build", "node_modules"))
    for command in ("init -b main", "add .", "commit -m Copy --no-gpg-sign"):
        call("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid",
             *command.split(), cwd=copy)
    (copy / "build").symlink_to(BUILD)


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    copy = home / "checkout"
    copy_checkout(copy)
    environment = {"HOME": str(home), "PATH": os.environ["PATH"],
                   "CMAKE_EXPORT_COMPILE_COMMANDS": "ON"}
    for command, shown in documented_commands():
        if "~/fetched" in command and not FOR_A_RELEASE:
            continue
        output = call("bash", "-c", command, cwd=copy, env=environment).stdout
        assert not shown or output == shown, command
    shutil.rmtree(copy)
    return home


@pytest.fixture(scope="module")
def package(home):
    [package] = (home / "packages").glob("*.deb")
    call("dpkg-deb", "--extract", package, home / "unpacked")
    return package


@pytest.fixture(params=[".local", "unpacked/usr"])
def prefix(request, home, package):
    return home / request.param


def files_in(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())


def binaries_in(prefix):
    return [*files_in(prefix / "bin"), *prefix.rglob(f"libdualmem.so.{VERSION}")]


def do_the_main_job(prefix, folder, *wrapper):
    def run(program, *arguments):
        return call(*wrapper, prefix / "bin" / program, *arguments, cwd=folder,
                    env={"PATH": os.defpath}).stdout

    expected = json.loads((ROOT / "results" / "2x2.json").read_text())
    for answer in (run("dualmem", "enumerate", "--out", "out", "--json"),
                   run("dualmem-check", "out", "--json")):
        for key in ("tables", "looping", "quadratic", "undecided"):
            assert json.loads(answer)[key] == expected[key]
    assert json.loads(run("dualmem", "inspect", "X", "--json"))["upper"]["coefficient"] == "3/2"
    assert "A10B00_B11A01/A0A1_B0B1\n" in run("dualmem", "list", "--matching", "X/A0A1_B0--")
    call("zstd", folder / "out" / "2x2.cert")
    assert run("dualmem", "check", "out/2x2.cert.zst").startswith("proved")
    (folder / "tree.dot").write_text("graph { a -- b -- é }", encoding="utf-8")
    run("dualmem", "explore", "tree.dot", "--algorithm", "token")
    replay = run("dualmem", "paper", "--json")
    assert replay == call(BUILD / "bin" / "dualmem", "paper", "--json").stdout
    assert json.loads(replay)["steps"]
    run("dualmem", "report", "--out", "atlas.html")
    atlas = call(BUILD / "bin" / "dualmem", "report", "--out", "-").stdout
    assert "<script" in atlas and (folder / "atlas.html").read_text(encoding="utf-8") == atlas


def test_installed_programs_do_the_main_job(prefix, tmp_path):
    do_the_main_job(prefix, tmp_path)


def test_they_do_it_with_the_source_and_build_folders_gone(home, tmp_path):
    hide = 'mount -t tmpfs none "$1" && mount -t tmpfs none "$2" && shift 2 && exec "$@"'
    wrapper = ["unshare", "--map-root-user", "--mount", "sh", "-c", hide, "sh", BUILD, ROOT]
    if subprocess.run([*wrapper, "true"], capture_output=True).returncode != 0:
        pytest.skip("hiding the folders needs a mount namespace")
    assert call(*wrapper, "ls", "-A", ROOT).stdout == ""
    do_the_main_job(home / ".local", tmp_path, *wrapper)


def test_no_installed_file_names_the_source_or_build_folder(prefix):
    for path in binaries_in(prefix) + list(prefix.rglob("*.cmake")):
        content = path.read_bytes()
        assert not [folder for folder in (ROOT, BUILD) if b"%s/" % bytes(folder) in content], path


def test_one_header_and_the_manual_are_installed(prefix):
    assert files_in(prefix / "include") == [prefix / "include" / "dualmem" / "dualmem.hpp"]
    assert [path.name for path in files_in(prefix / "bin")] == ["dualmem", "dualmem-check"]
    for name in ("copyright", "CITATION.cff", "docs/guide/install.md", "examples/agents/token.lua"):
        assert (prefix / "share" / "doc" / "dualmem" / name).is_file()
    assert not list(prefix.rglob("*.a"))


def test_the_links_of_the_installed_manual_lead_somewhere(prefix):
    pages = list((prefix / "share" / "doc" / "dualmem").rglob("*.md"))
    links = [page.parent / link for page in pages for link in re.findall(
        r"\]\(([^):#]+)[#)]", re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8")))]
    assert any(link.suffix == ".svg" for link in links)
    assert [link for link in links if not link.exists()] == []


def test_manual_pages_and_completion_are_installed(prefix):
    share = prefix / "share"
    for name in ("dualmem", "dualmem-check", "dualmem-inspect"):
        assert f"dualmem {VERSION}" in (share / "man" / "man1" / f"{name}.1").read_text()
    zsh = "vendor-completions" if prefix.name == "usr" else "site-functions"
    for name in ("dualmem", "dualmem-check"):
        assert "--json" in (share / "bash-completion" / "completions" / name).read_text()
        assert "--json" in (share / "zsh" / zsh / f"_{name}").read_text()


def test_a_program_built_with_release_1_0_finds_its_symbols(prefix):
    [library] = prefix.rglob("libdualmem.so.1")
    symbols = call("nm", "--dynamic", "--defined-only", "--just-symbols", library).stdout.split()
    for name in ("_ZN7dualmem2v17versionEv", "_ZTIN7dualmem2v15ErrorE",
                 "_ZTIN7dualmem2v18BadTableE",
                 "_ZN7dualmem2v18classifyESt17basic_string_viewIcSt11char_traitsIcEE"
                 "NS0_11UpperBoundsE"):
        assert f"{name}@@DUALMEM_1" in symbols


def test_the_library_exports_the_header_and_nothing_else(prefix):
    [library] = prefix.rglob("libdualmem.so." + VERSION.split(".")[0])
    assert f"soname: [{library.name}]" in call("readelf", "--dynamic", library).stdout
    symbols = call("nm", "--dynamic", "--defined-only", "--demangle", "--just-symbols", library)
    names = {re.sub(r"^(typeinfo|vtable)( name)? for |[(@].*", "", line)
             for line in symbols.stdout.splitlines()}
    assert {"dualmem::v1::classify_whole", "dualmem::v1::list_tables"} <= names
    assert {name for name in names if not name.startswith("dualmem::v1::")} == {"DUALMEM_1"}


def test_the_package_depends_on_just_the_libraries_that_it_needs(home, package):
    depends = call("dpkg-deb", "--field", package, "Depends").stdout
    needed = set()
    for binary in binaries_in(home / "unpacked" / "usr"):
        needed.update(re.findall(r"NEEDED +(\S+)", call("objdump", "-p", binary).stdout))
    # Cross compilers and multilib have their own copies, in other folders.
    found = call("dpkg-query", "--search", *(f"*/lib/*-linux-gnu/{name}" for name in needed))
    owners = {line.split(":")[0] for line in found.stdout.splitlines()}
    assert "libc6" in owners
    assert {dependency.split()[0] for dependency in depends.split(",")} == owners


def test_all_versions_agree(home, package):
    for program in files_in(home / ".local" / "bin"):
        assert call(program, "--version").stdout == f"{program.name} {VERSION}\n"
    assert f"\nversion: {VERSION}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert f'\nversion = "{VERSION}"\n' in (ROOT / "pyproject.toml").read_text()
    assert call("dpkg-deb", "--field", package, "Version").stdout == VERSION + "\n"
    assert f"dualmem {VERSION})" in call(home / "found" / "classify", code=2).stderr


@pytest.mark.parametrize("way", WAYS)
def test_a_consumer_gets_verdicts_and_errors(home, way):
    classify = home / way / "classify"
    assert call(classify, "rotor").stdout == "A10A01_B10B01 is quadratic\nlower 1/2\nupper 1/2\n"
    assert "state C" in call(classify, "A10B00_B11C01", code=2).stderr


@pytest.mark.parametrize("way", WAYS)
def test_a_consumer_keeps_its_flags_and_build_type(home, way):
    commands = json.loads((home / way / "compile_commands.json").read_text())
    [command] = [entry["command"] for entry in commands if entry["file"].endswith("classify.cpp")]
    flags = [word for word in command.split() if word.startswith("-")]
    assert [flag for flag in flags if not re.fullmatch(r"-[co]|-isystem|-I.*/include", flag)] == []
    cache = (home / way / "CMakeCache.txt").read_text()
    assert "\nCMAKE_BUILD_TYPE:STRING=\n" in cache and "\nCMAKE_CXX_FLAGS:STRING=\n" in cache
    assert not re.search(r"CLI11|nlohmann|doctest|boost_graph|yaml|\nCPACK", cache)
    assert not re.search(r"(?i)cgraph|expat|utf8proc", cache)


def test_find_package_works_where_the_files_have_been_moved(home, package, tmp_path):
    call("cmake", "-S", ROOT / "examples" / "consumer", "-B", tmp_path, "-G", "Ninja",
         f"-DCMAKE_PREFIX_PATH={home}/unpacked/usr", "-DCMAKE_CXX_STANDARD=17")
    call("cmake", "--build", tmp_path)
    assert f"{home}/unpacked/usr/lib" in call("ldd", tmp_path / "classify").stdout
    assert "is looping" in call(tmp_path / "classify", "Q").stdout


@for_a_release
def test_a_subproject_is_only_its_library(home, tmp_path):
    folder = home / "fetched" / "_deps" / "dualmem-build"
    built = {path.name for path in files_in(folder) if os.access(path, os.X_OK)}
    assert built and all(name.startswith("libdualmem.so") for name in built)
    assert not list(folder.rglob("CTestTestfile.cmake"))
    call("cmake", "--install", home / "fetched", "--prefix", tmp_path)
    assert files_in(tmp_path) == []
