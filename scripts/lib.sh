# shellcheck shell=bash
# What the scripts share. Their own messages go to standard error, to keep pipes clean.
# They keep to bash 3.2 and to the options that the tools of GNU and BSD share.

# Before 4.4, bash takes an empty array for one that is not set.
((BASH_VERSINFO[0] > 4)) || set +u

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() { printf '%s\n' "$*" >&2; }

cores() { nproc 2>/dev/null || getconf _NPROCESSORS_ONLN; }

lower_case() { tr '[:upper:]' '[:lower:]' <<<"$1"; }

has() { command -v "$1" >/dev/null; }

# shellcheck disable=SC2120
has sha256sum || sha256sum() { shasum -a 256 "$@"; }
has flock || flock() { perl -e 'flock(STDIN, 2) or die "flock: $!\n"' <&"$1"; }

# An active conda environment with a compiler stands in for the groups that environment.yml covers.
uses_conda() {
  [[ -n ${CONDA_PREFIX:-} && $(command -v "${CXX:-c++}") == "$CONDA_PREFIX"/* ]]
}

# Installs those of the given Debian packages that are missing.
need_packages() {
  (($# > 0)) || return 0
  if ! has dpkg-query || ! has apt-get; then
    say "This is not a Debian system, so nothing is installed. If a step fails, use environment.yml"
    say "or install your system's equivalent of: $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    if ! dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed'; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    has sudo || give_up_on "Packages are missing" "${missing[*]}"
    as_root=(sudo)
  fi
  say "Installing Debian packages: ${missing[*]}"
  if ! "${as_root[@]}" apt-get update -qq >&2 ||
    ! quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}"; then
    give_up_on "The installation failed" "${missing[*]}"
  fi
  # CMake then looks again for the optional libraries.
  [[ ! -w $root/build/CMakeCache.txt ]] || touch "$root/build/CMakeCache.txt"
}

give_up_on() {
  say "$1. As root, run: apt-get install $2"
  say "Without root, see \"With conda\" in docs/guide/install.md."
  exit 2
}

# Installs the packages of the given groups of scripts/packages.txt.
need_groups() {
  local group line packages=()
  for group in "$@"; do
    if [[ " build readers test " == *" $group "* ]] && uses_conda; then continue; fi
    while read -ra line; do
      [[ ${line[0]} != "$group" ]] || packages+=("${line[@]:1}")
    done <"$root/scripts/packages.txt"
  done
  need_packages "${packages[@]}"
}

# Runs a command, and shows its output only if it fails.
quietly() {
  local output
  if ! output=$("$@" 2>&1 </dev/null); then
    say "$output"
    return 1
  fi
}

# A user is asked for packages only if CMake does not find what it needs, wherever that came from.
configure() {
  [[ ! -f $root/build/build.ninja ]] || return 0
  local cmake=(cmake -S "$root" --preset default) said
  ((EUID != 0)) || need_groups build readers
  if ! said=$("${cmake[@]}" 2>&1); then
    need_groups build readers
    rm -f "$root/build/CMakeCache.txt"
    if ! said=$("${cmake[@]}" 2>&1); then
      say "$said"
      exit 2
    fi
  fi
  sed -n 's/^-- Without/Building without/p' <<<"$said" >&2
  say "Building in $root/build; the first time takes a few minutes."
}

# Adds the Python module to the build, for Debian's own Python.
configure_python() {
  need_groups build readers python
  configure
  grep -q '^DUALMEM_PYTHON_MODULE:BOOL=ON' "$root/build/CMakeCache.txt" && return
  quietly cmake -S "$root" --preset default -DDUALMEM_PYTHON_MODULE=ON \
    -DPython_EXECUTABLE=/usr/bin/python3 || exit 2
}

# Builds the given targets in build/, with progress on a terminal.
build_targets() {
  configure
  local build=(cmake --build "$root/build" --parallel "$(cores)" --target "$@")
  [[ -t 2 ]] || build=(quietly "${build[@]}")
  # Two builds in one folder would spoil each other.
  { flock 7 && "${build[@]}" >&2; } 7>>"$root/build/lock" || exit 2
}

build_programs() { build_targets dualmem dualmem-check; }

# From version 21 on, clang-tidy skips system headers, which makes it five times faster on this code.
# So the system's default serves only where 22 cannot be had. Sets `llvm` to the programs' suffix.
need_clang_tidy() {
  llvm=-22
  has "clang-tidy$llvm" && has "clang++$llvm" && return
  apt-cache show "clang-tidy$llvm" &>/dev/null || llvm=""
  need_packages "clang$llvm" "clang-tidy$llvm"
}

# The tools that lint and test the atlas. Building the programs needs none of them.
need_node_modules() {
  has npm || need_packages nodejs npm ca-certificates
  local atlas=$root/src/atlas
  [[ $atlas/node_modules/.package-lock.json -nt $atlas/package-lock.json ]] && return
  say "Installing the npm packages of package.json in $atlas/node_modules"
  quietly npm ci --prefix "$atlas" --no-audit --no-fund || exit 2
}
