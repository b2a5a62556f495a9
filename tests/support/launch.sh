#!/bin/sh
# launch.sh RANKS COMMAND...: mpirun on this machine alone, however few cores it has.
# A run that hangs ends with status 124. For timing, LAUNCH_DEDICATED=1 gives each rank a core.
set -eu
ranks=$1
shift
binding=none
export OMPI_MCA_mpi_yield_when_idle=1
if [ -n "${LAUNCH_DEDICATED:-}" ]; then
    binding=core:overload-allowed
    OMPI_MCA_mpi_yield_when_idle=0
fi
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
export OMPI_MCA_plm=isolated OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_pml=ob1
export OMPI_MCA_btl=self,vader OMPI_MCA_btl_vader_single_copy_mechanism=none
export OMPI_MCA_odls_base_sigkill_timeout=0 HWLOC_COMPONENTS=-gl,-opencl
export OMP_NUM_THREADS=1 OMP_WAIT_POLICY=passive
# Open MPI leaks.
export ASAN_OPTIONS="${ASAN_OPTIONS:+$ASAN_OPTIONS:}detect_leaks=0"
exec timeout --kill-after=5 300 mpirun --quiet --stdin none --host "localhost:$ranks" \
    --oversubscribe --bind-to "$binding" -n "$ranks" "$@"
