"""Certificates and trees that are packed: zstd's are read, and all others are refused by name."""

import bz2
import gzip
import io
import lzma
import struct
import subprocess
import tarfile
import zipfile

import pytest
from programs import ROOT, checker, dualmem, dualmem_json

CERTIFICATE = ROOT / "proofs/certificates/2x2.cert"
TEXT = CERTIFICATE.read_bytes()


def zstd(data, *options):
    return subprocess.run(["zstd", *options], input=data, capture_output=True, check=True).stdout


def skippable(data, kind=0):
    return struct.pack("<II", 0x184D2A50 + kind, len(data)) + data


def zipped(data):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("a.cert", data)
    return file.getvalue()


def tarred(data):
    file = io.BytesIO()
    member = tarfile.TarInfo("a.cert")
    member.size = len(data)
    with tarfile.open(fileobj=file, mode="w") as archive:
        archive.addfile(member, io.BytesIO(data))
    return file.getvalue()


def lz4(data):
    """A frame with one block that is stored as it is."""
    return b"\x04\x22M\x18\x60\x40\x82" + struct.pack("<I", 1 << 31 | len(data)) + data + bytes(4)


@pytest.mark.parametrize("pack", [
    lambda text: skippable(b"note") + zstd(text),
    lambda text: skippable(b"", 15) + skippable(bytes(300_000), 3) + zstd(text) + skippable(b"end"),
    lambda text: zstd(text[:777]) + skippable(b"x") + zstd(b"") + zstd(text[777:]),
    lambda text: zstd(text, "--long=28"),
    lambda text: zstd(text, "--long=31"),
])
def test_every_kind_of_zstd_is_read(tmp_path, pack):
    path = tmp_path / "any.name"
    path.write_bytes(pack(TEXT))
    assert dualmem_json("check", path) == dualmem_json("check", CERTIFICATE)
    listed = [dualmem("list", "--from", file).stdout for file in (path, CERTIFICATE)]
    assert listed[0] == listed[1] != ""
    assert "compressed with zstd" in checker(path, code=2).stderr


def test_a_window_past_the_limit_is_incomplete(tmp_path):
    packed = bytearray(zstd(TEXT, "--long=31"))
    packed[5] += 8  # The window's exponent grows by one.
    (tmp_path / "a.cert.zst").write_bytes(packed)
    assert "limit of 2 GiB" in dualmem("check", tmp_path, code=3).stderr


@pytest.mark.parametrize("data", [skippable(b"note"), skippable(b"note")[:-1]])
def test_a_skippable_frame_alone_proves_nothing(tmp_path, data):
    (tmp_path / "a.cert.zst").write_bytes(data)
    dualmem("check", tmp_path, code=2)


@pytest.mark.parametrize("name, pack", [
    ("gzip", gzip.compress), ("bzip2", bz2.compress), ("xz", lzma.compress), ("lz4", lz4),
    ("lzma", lambda data: lzma.compress(data, lzma.FORMAT_ALONE)), ("zip", zipped), ("tar", tarred),
])
def test_other_packings_are_refused_by_name(tmp_path, name, pack):
    (tmp_path / "a.cert").write_bytes(pack(TEXT))
    (tmp_path / "b.csv").write_bytes(pack(b"a,b\n"))
    for done in (checker("a.cert", cwd=tmp_path, code=2),
                 dualmem("check", "a.cert", cwd=tmp_path, code=2),
                 dualmem("list", "--from", "a.cert", cwd=tmp_path, code=2),
                 dualmem("explore", "b.csv", "--algorithm", "rotor", cwd=tmp_path, code=2)):
        assert f" {name}" in done.stderr and "unpack it" in done.stderr
