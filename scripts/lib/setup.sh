# shellcheck shell=bash
# Sourced by the scripts: goes to the project's root and installs what is missing.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root" || exit 1

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

usage() {
  echo "usage: scripts/${0##*/} $*" >&2
  exit 2
}

is_debian() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# need PACKAGE[:COMMAND]... installs Debian packages, except those whose command is already there.
# Elsewhere it names the missing commands; CMake fetches the libraries.
need() {
  local entry package missing=()
  for entry in "$@"; do
    package=${entry%%:*}
    if [[ $entry == *:* ]]; then
      command -v "${entry#*:}" >/dev/null || missing+=("$package")
    elif is_debian; then
      [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *' installed' ]] ||
        missing+=("$package")
    fi
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  is_debian || fail "please install: ${missing[*]}"
  echo "Installing ${missing[*]}" >&2
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Prints the machine's own package sources as deb-src entries, one line each.
source_list() {
  # shellcheck disable=SC2016 # apt expands these
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' \
    'Created-By: Packages' |
    awk '$2 ~ /^[a-z]+$/ && $2 != "nodistro" && $3 == "main" && !seen[$0]++ {print "deb-src", $0}'
}

# need_sources PACKAGE:FOLDER... unpacks Debian source packages into build/sources. apt is pointed
# at a scratch folder for this, so the system's configuration stays as it is.
need_sources() {
  is_debian || return 0
  local entry wanted=() scratch=$root/build/apt
  for entry in "$@"; do
    [ -d "build/sources/${entry#*:}" ] || wanted+=("$entry")
  done
  [ ${#wanted[@]} -gt 0 ] || return 0

  need xz-utils:xz
  rm -rf "$scratch"
  mkdir -p "$scratch/lists/partial" "$scratch/parts" build/sources
  source_list >"$scratch/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::sourcelist=$scratch/sources.list"
    -o "Dir::Etc::sourceparts=$scratch/parts" -o "Dir::State::lists=$scratch/lists"
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= -o "APT::Sandbox::User=$(id -un)")
  "${apt[@]}" update >&2
  for entry in "${wanted[@]}"; do
    (cd "$scratch" && "${apt[@]}" source --download-only "${entry%%:*}" >/dev/null)
    mkdir "$scratch/unpacked"
    tar -xf "$scratch/${entry%%:*}"_*.orig.tar.?z -C "$scratch/unpacked" --strip-components=1
    mv "$scratch/unpacked" "build/sources/${entry#*:}"
  done
  rm -rf "$scratch"
}

# need_node_modules FOLDER installs the folder's locked npm packages.
need_node_modules() {
  need nodejs:node npm:npm
  [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] ||
    (cd "$1" && npm ci --no-audit --no-fund --loglevel=error >&2)
}

# Debian's Emscripten finds its JavaScript tools only there.
export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
