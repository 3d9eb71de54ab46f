#!/usr/bin/env bash
# Runs the main job outside the checkout: installed by CMake, unpacked from the .deb, and built from a clone.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

main_job() { "$1" verify -N 2..3 -K 2..3 | grep '^pass: all 4 schemes'; }

use_prefix() {
  main_job "$1/bin/pircheck"
  # As a lone rank, it must find its MPI module.
  [ ! -e "$root/build/pircheck-mpi.so" ] ||
    PMIX_RANK=0 OMPI_MCA_ess_singleton_isolated=1 OMPI_MCA_pml=ob1 OMPI_MCA_btl=self main_job "$1/bin/pircheck"
  rm -rf consumer
  cmake -S "$root/tests/package" -B consumer -G Ninja -DCMAKE_PREFIX_PATH="$1" >/dev/null
  cmake --build consumer >/dev/null
  consumer/consumer
}

cmake --install "$root/build" --prefix "$scratch/installed" >/dev/null
use_prefix "$scratch/installed"

cpack --config "$root/build/CPackConfig.cmake" -B "$scratch" >/dev/null
dpkg-deb --field pircheck_*.deb Depends | grep libz3
dpkg-deb --extract pircheck_*.deb unpacked
use_prefix "$scratch/unpacked/usr"

# The plain recipe, with neither Catch2 nor MPI to be found.
git clone --quiet "file://$root" clone
cd clone
cmake -B build -G Ninja -DCMAKE_DISABLE_FIND_PACKAGE_Catch2=ON -DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON \
  -DCMAKE_CXX_COMPILER_LAUNCHER=ccache --no-warn-unused-cli >/dev/null
log=$(CCACHE_BASEDIR=$PWD cmake --build build --parallel "$(nproc)") || { echo "$log" >&2; exit 1; }
cd /
main_job "$scratch/clone/build/pircheck"
[[ $(OMPI_COMM_WORLD_SIZE=2 "$scratch/clone/build/pircheck" verify -N 2 -K 2 2>&1) == *"built without MPI"* ]]
