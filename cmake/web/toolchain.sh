#!/usr/bin/env bash
# Runs a command with Emscripten, in a small Debian 13 of its own, since Debian 12's is too old for C++20. That is made
# once, in the user's cache. The checkout is at /src there, and the libraries are under /opt/web.
set -euo pipefail
here=$(dirname "$(realpath "$0")")
cache=${XDG_CACHE_HOME:-$HOME/.cache}/pircheck
system=$cache/debian-13
packages=emscripten,cmake,ninja-build,ccache,xz-utils,libboost-dev,libcli11-dev,nlohmann-json3-dev,libeigen3-dev
sources="nauty clp coinutils cmark-gfm libsodium fmtlib"
mirror=${PIRCHECK_DEBIAN_MIRROR:-http://deb.debian.org/debian}

inside() {
  bwrap --bind "$system" / --bind "$here/../.." /src --dev /dev --proc /proc --tmpfs /tmp --chdir /src --die-with-parent \
    --clearenv --setenv PATH /usr/bin --setenv HOME /opt --setenv EM_CACHE /opt/emscripten --setenv EM_FROZEN_CACHE "" "$@"
}

# Only the upstream archives are taken, each checked against the signed index.
fetch_sources="cd /usr/src && apt-get update -qq && apt-get source --print-uris -qq $sources | grep '\.orig\.tar\.[a-z]* ' |
  tr -d \"'\" | while read -r address file size sum; do
    /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User=root download-file \$address \$file \$sum &&
      mkdir \${file%%_*} && tar xf \$file -C \${file%%_*} --strip-components 1 --no-same-owner || exit 1
  done"

# A stamp holds what its step was made from.
is_current() { [ "$(cat "$system/$1" 2>/dev/null)" = "$2" ]; }

if ! is_current system-stamp "$packages $sources"; then
  echo "dev: installing Emscripten in $system (3 GB)" >&2
  sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" rm -rf "$system"
  mkdir -p "$cache"
  "${sudo[@]}" mmdebstrap --quiet --variant=apt --include="$packages" --chrooted-customize-hook="$fetch_sources" \
    trixie "$system" "deb $mirror trixie main" "deb-src $mirror trixie main" >&2
  [ ${#sudo[@]} = 0 ] || sudo chown -R "$(id -u):$(id -g)" "$system"
  echo "$packages $sources" >"$system/system-stamp"
fi

recipe=$(cat "$here/Flags.cmake" "$here/libraries/CMakeLists.txt" | sha256sum)
if ! is_current libraries-stamp "$recipe"; then
  echo "dev: compiling $sources for WebAssembly" >&2
  log=$(inside sh -c 'emcmake cmake -G Ninja -S cmake/web/libraries -B /opt/build -DCMAKE_INSTALL_PREFIX=/opt/web &&
    cmake --build /opt/build --parallel "$(nproc)" --target install' 2>&1) || { grep -v "^\[" <<<"$log" | tail -n 40 >&2; exit 2; }
  echo "$recipe" >"$system/libraries-stamp"
fi

inside "$@"
