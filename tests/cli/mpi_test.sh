# Two ranks on this machine, over shared memory.
source "$(dirname "$0")/support.sh"
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_plm=isolated OMPI_MCA_oob_tcp_if_include=lo
mpirun=(mpirun -n 2 --oversubscribe --mca pml ob1 --mca btl self,vader --mca btl_vader_single_copy_mechanism none)

# as_alone CODE ARGUMENTS...: two ranks print what one process prints.
as_alone() {
  launcher=()
  exits "$@"
  mv out alone
  launcher=("${mpirun[@]}")
  exits "$@"
  same out alone
}

as_alone 0 verify -N 1..3 -K 1..3
as_alone 1 verify -N 2..3 -K 2..3 --collude 2 --json
as_alone 3 verify -N 2..3 -K 3 --privacy walk
as_alone 2 verify -N 2 -K 64
as_alone 1 verify "$root/examples/formulas/shamir.pir" -N 6..9 --field 7
as_alone 0 solve -N 1..2 -K 2..3 --time-limit 500

# Slurm's srun --mpi=pmix sets none of Open MPI's own variables.
launcher=("${mpirun[@]}" env -u OMPI_COMM_WORLD_SIZE SLURM_STEP_NUM_TASKS=2)
exits 0 verify -N 2 -K 2
[ "$(grep -c '^pass' out)" = 1 ] || fail "the ranks did not notice each other"
launcher=(env SLURM_STEP_NUM_TASKS=2)
refuses "each would walk alone" verify -N 2 -K 2 --privacy walk --checkpoint lone
launcher=(env OMPI_COMM_WORLD_SIZE=2 OMPI_MCA_pml=absent)
exits 2 verify -N 2 -K 2
holds err "MPI could not start"

# MPI is loaded only under a launcher, so a copy of the program runs without its module.
[[ $(ldd "$program" 2>/dev/null) != *libmpi* ]] || fail "every run loads MPI"
cp "$program" copied
launcher=()
program=./copied exits 0 verify -N 2 -K 2
launcher=(env OMPI_COMM_WORLD_SIZE=2)
program=./copied refuses "keep pircheck-mpi.so beside it" verify -N 2 -K 2

# mpirun's binding gives way to --threads.
if [ "$(nproc)" -gt 1 ]; then
  mkfifo slow.pir
  mpirun -n 1 --bind-to hwthread sh -c 'echo $$ >bound; exec "$@"' sh "$program" verify slow.pir --threads 2 >out 2>err &
  { taskset -cp "$(cat bound)" >cores; printf 'want a\nDB1: a\n'; } >slow.pir
  wait $! || fail "the bound rank failed"
  grep -q ': [0-9]*[,-]' cores || fail "the rank kept one core: $(cat cores)"
fi

long_walk 18 >walk.pir
walk=(verify walk.pir --checks privacy --privacy walk --json)
as_alone 0 "${walk[@]}"

# Rank 1 is killed midway: no verdict, and the next run ends with the same counts.
"${mpirun[@]}" sh -c 'echo $$ >"rank-$OMPI_COMM_WORLD_RANK"; exec "$@"' sh "$program" "${walk[@]}" --checkpoint saved >killed 2>err &
await saved $!
kill -KILL "$(cat rank-1)"
! wait $! && ! grep -q verdict killed || fail "a run that lost a rank gave a verdict"
exits 0 "${walk[@]}" --checkpoint saved
holds err "resuming the walk at"
! grep -q "100.0%" err || fail "the run was not killed midway"
same out alone
