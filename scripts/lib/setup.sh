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

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

is_installed() { [[ $(dpkg-query -W -f='${Status}' "$1" 2>/dev/null) == *' installed' ]]; }

# The systems whose compilers are known to build it without a warning.
is_tried_system() { grep -sqE '^VERSION_CODENAME=(bookworm|trixie)$' /etc/os-release; }

is_listening() { (exec 3<>"/dev/tcp/127.0.0.1/$1") 2>/dev/null; }

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Says how to get Debian's packages on a system without apt.
explain_missing() {
  local package formulas=''
  echo "${0##*/}: these are missing: $*"
  for package in "$@"; do
    case $package in
      emscripten) continue ;;
      ninja-build) package=ninja ;;
      nodejs | npm) package=node ;;
      python3) package=python ;;
      clang | clang-tidy) package=llvm ;;
      clang-format-19) package=llvm@19 ;;
    esac
    [[ "$formulas " == *" $package "* ]] || formulas+=" $package"
  done
  [ -z "$formulas" ] || echo "  With Homebrew (https://brew.sh): brew install$formulas"
  if [[ " $* " == *" emscripten "* ]]; then
    local version
    version=$(<emsdk-version.txt)
    echo "  Emscripten comes with emsdk:"
    echo "    git clone https://github.com/emscripten-core/emsdk ~/emsdk"
    echo "    ~/emsdk/emsdk install $version && ~/emsdk/emsdk activate $version"
    echo "    source ~/emsdk/emsdk_env.sh"
  fi
  echo "  On Windows, run 'wsl --install -d Debian', and clone Framelab there: it then sets itself up."
}

# need PACKAGE[:COMMAND]... installs Debian packages, except those whose command is already there.
# Without apt it names the missing commands, so ask for everything in one call.
need() {
  local entry package missing=()
  for entry in "$@"; do
    package=${entry%%:*}
    if [[ $entry == *:* ]]; then
      command -v "${entry#*:}" >/dev/null || missing+=("$package")
    elif has_apt; then
      is_installed "$package" || missing+=("$package")
    fi
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  has_apt || { explain_missing "${missing[@]}" >&2 && exit 1; }
  echo "Installing ${missing[*]}" >&2
  [ -n "${FRAMELAB_APT_UPDATED:-}" ] || as_root apt-get update -qq >&2
  export FRAMELAB_APT_UPDATED=1 # once is enough for a script and those that it starts
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# need_toolchain web|native [PACKAGE[:COMMAND]]... installs what a build takes. CMake gets the libraries.
need_toolchain() {
  local tools=(cmake:cmake ninja-build:ninja fonts-inter fonts-jetbrains-mono python3-fonttools "${@:2}")
  is_installed python3-fonttools || tools+=(python3-munkres) # or apt gives fontTools all of SciPy
  if [ "$1" = web ]; then
    need "${tools[@]}" emscripten:emcmake python3:python3 nodejs:node npm:npm
  else
    need "${tools[@]}" clang:clang++ lld libglfw3-dev libegl-dev libgles-dev libegl-mesa0 libgl1-mesa-dri
  fi
}

# Versions of clang-format disagree, so every system uses version 19.
formatter=${CLANG_FORMAT:-clang-format-19}

# Sets $linter. Any clang-tidy from 14 on will do, but 22 skips the libraries' headers, and so takes a
# third of the time. Debian 12 has it among its security updates.
need_linters() {
  linter=clang-tidy-22
  { command -v "$linter" || apt-cache show "$linter"; } >/dev/null 2>&1 || linter=clang-tidy
  need "$linter:$linter" "clang-format-19:$formatter" shellcheck:shellcheck pyflakes3:pyflakes3
  need_node_modules .
}

# configure FOLDER CMAKE [OPTION]... sets a build folder up, and does so again if the options change.
configure() {
  local folder=$1 command=("${@:2}" -S . -G Ninja --log-level=WARNING -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
    "-DFRAMELAB_SOURCES=$root/build/sources" "-DFRAMELAB_WERROR=${FRAMELAB_WERROR:-OFF}"
    "-DFRAMELAB_UNITY=${FRAMELAB_UNITY:-ON}")
  if [ -f "$folder/build.ninja" ] && [ "$(cat "$folder/options" 2>/dev/null)" = "${command[*]}" ]; then
    return
  fi
  "${command[@]}" -B "$folder"
  echo "${command[*]}" >"$folder/options"
}

# configure_native FOLDER [OPTION]...
configure_native() {
  local cmake=(cmake -DCMAKE_CXX_COMPILER=clang++ -DFRAMELAB_TESTS=ON)
  if command -v ld.lld >/dev/null; then cmake+=(-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld); fi
  configure "$1" "${cmake[@]}" "${@:2}"
}

# need_node_modules FOLDER installs the folder's locked npm packages.
need_node_modules() {
  need nodejs:node npm:npm
  node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 1000 + +minor < 18019 ? 1 : 0)' ||
    fail "Node $(node --version) is too old: 18.19 or later is needed, from https://nodejs.org"
  [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] ||
    (cd "$1" && npm ci --no-audit --no-fund --loglevel=error >&2)
}

# Debian's Emscripten finds its JavaScript tools only there.
export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
