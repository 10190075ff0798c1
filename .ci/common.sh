# shellcheck shell=bash disable=SC2034
# Shared by the scripts that try orifmt as a user would, in a scratch folder.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# The program to try. .ci/run names the native executable.
orifmt=$(realpath -s "${ORIFMT:-$root/orifmt}")
version=$("$root/release/version")
# The folder with the archives to try. .ci/run names the output of release/build.
release=$(realpath -sm "${RELEASE:-$root/cli/target}")
# Downloaded tools stay here between runs.
tools=${XDG_CACHE_HOME:-$HOME/.cache}/orifmt-ci
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch"

unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
export XDG_CACHE_HOME=$scratch/cache GIT_CONFIG_GLOBAL=$scratch/gitconfig GIT_CONFIG_NOSYSTEM=1
git config --global user.name test
git config --global user.email test@example.invalid
git config --global init.defaultBranch main

messy='@f()->int=1+2;'
tidy='@f () -> int = 1 + 2;'
with_finding='@f (text: str) -> str = text |> (v -> v.trim());'

step() {
    echo "${0##*/}: $1"
}

# Says what was not checked, and why. .ci/run repeats these lines at its end.
skip() {
    step "skipped $1"
    echo "${0##*/}: $1" >>"${SKIPPED:-/dev/null}"
}

fail() {
    echo "${0##*/}: FAILED: $1" >&2
    exit 1
}

# Runs a command that must exit with code $1, and keeps what it printed in $out and $err.
exits() {
    local want=$1 got=0
    shift
    "$@" >"$scratch/.out" 2>"$scratch/.err" || got=$?
    out=$(<"$scratch/.out") err=$(<"$scratch/.err")
    ((got == want)) || fail "$* exited $got, not $want"$'\n'"$out"$'\n'"$err"
}

find_jdk() {
    local found
    found=$(grep -lE "^JAVA_VERSION=\"$1[.\"]" /usr/lib/jvm/*/release) || fail "no Java $1; set JAVA$1_HOME"
    dirname "${found%%$'\n'*}"
}

# Installs conda-forge's package $2 in $tools/$1, once. Further arguments go to micromamba. Fails if there is none.
conda_package() {
    [[ ! -f $tools/$1/installed ]] || return 0
    command -v micromamba >/dev/null || return 1
    step "installing $2 in $tools/$1"
    rm -rf "${tools:?}/$1"
    exits 0 micromamba create -y -q -p "$tools/$1" -c conda-forge "${@:2}"
    touch "$tools/$1/installed"
}

equals() {
    [[ $1 == "$2" ]] || fail "wanted '$2', got '$1'"
}

contains() {
    [[ $1 == *"$2"* ]] || fail "wanted '$2' in '$1'"
}

# Starts launcher $1 four times at once. Each must format its input; $err gets all else that they said.
starts_together() {
    local n runs=()
    for n in 1 2 3 4; do
        "$1" - <<<"$messy" >"$scratch/.out$n" 2>"$scratch/.err$n" &
        runs+=($!)
    done
    for n in 1 2 3 4; do
        wait "${runs[n - 1]}" || fail "a run failed: $(<"$scratch/.err$n")"
        equals "$(<"$scratch/.out$n")" "$tidy"
    done
    err=$(cat "$scratch"/.err[1-4])
}

# Starts program $1 in a folder that has been deleted, as a checkout of another branch may do.
refuses_a_deleted_folder() (
    mkdir "$scratch/gone"
    cd "$scratch/gone"
    rmdir "$scratch/gone"
    exits 2 "$1" --check
    contains "$err" 'the working folder no longer exists'
)

# Makes folder $1 a repository of the project as it stands, uncommitted changes included.
snapshot() {
    mkdir "$1"
    git -c safe.directory="$root" -C "$root" ls-files -z --cached --others --exclude-standard |
        tar -C "$root" --null --ignore-failed-read -T - -cf - | tar -C "$1" -xf -
    git -C "$1" init -q
    git -C "$1" add .
    git -C "$1" commit -q -m snapshot
}
