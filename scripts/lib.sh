# shellcheck shell=bash
# What the scripts share. Their own messages go to standard error, to keep pipes clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() { printf '%s\n' "$*" >&2; }

# Installs those of the given Debian packages that are missing.
need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    say "This is not a Debian system, so nothing is installed. If a step fails, install your"
    say "system's equivalent of: $*"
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
    if ! command -v sudo >/dev/null; then
      say "Packages are missing. As root, run: apt-get install ${missing[*]}"
      exit 2
    fi
    as_root=(sudo)
  fi
  say "Installing Debian packages: ${missing[*]}"
  if ! "${as_root[@]}" apt-get update -qq >&2 ||
    ! quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}"; then
    say "The installation failed. As root, run: apt-get install ${missing[*]}"
    exit 2
  fi
}

# Installs the packages of the given groups of scripts/packages.txt.
need_groups() {
  local group packages=()
  for group in "$@"; do
    mapfile -t -O "${#packages[@]}" packages < <(
      awk -v group="$group" '$1 == group { for (i = 2; i <= NF; i++) print $i }' \
        "$root/scripts/packages.txt")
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

configure() {
  [[ ! -f $root/build/build.ninja ]] || return 0
  say "Building in $root/build; the first time takes a few minutes."
  quietly cmake -S "$root" --preset default || exit 2
}

# Adds the Python module to the build, for Debian's own Python.
configure_python() {
  need_groups build python
  configure
  grep -q '^DUALMEM_PYTHON_MODULE:BOOL=ON' "$root/build/CMakeCache.txt" && return
  quietly cmake -S "$root" --preset default -DDUALMEM_PYTHON_MODULE=ON \
    -DPython_EXECUTABLE=/usr/bin/python3 || exit 2
}

# Builds the given targets in build/, with progress on a terminal.
build_targets() {
  need_groups build
  configure
  # Two builds in one folder would spoil each other.
  local build=(flock "$root/build" cmake --build "$root/build" --parallel "$(nproc)" --target "$@")
  if [[ -t 2 ]]; then
    "${build[@]}" >&2 || exit 2
  else
    quietly "${build[@]}" || exit 2
  fi
}

build_programs() { build_targets dualmem dualmem-check; }

# The tools that lint and test the atlas. Building the programs needs none of them.
need_node_modules() {
  command -v npm >/dev/null || need_packages nodejs npm ca-certificates
  local atlas=$root/src/atlas
  [[ $atlas/node_modules/.package-lock.json -nt $atlas/package-lock.json ]] && return
  say "Installing the npm packages of package.json in $atlas/node_modules"
  quietly npm ci --prefix "$atlas" --no-audit --no-fund || exit 2
}
