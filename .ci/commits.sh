# shellcheck shell=bash disable=SC2154
# Makes repositories and commits, for the scripts that try hooks. The hooks are those of $scratch/project.

export PRE_COMMIT_HOME=$scratch/pre-commit
file='./-my café.ori'

new_repository() {
    git init -q "$scratch/$1"
    cd "$scratch/$1" || exit
}

use_pre_commit() {
    new_repository "$1"
    cat >.pre-commit-config.yaml <<CONFIG
repos:
  - repo: file://$scratch/project
    rev: $(git -C "$scratch/project" rev-parse HEAD)
    hooks:
      - id: $1
CONFIG
    git add .
    git commit -q -m configure
    exits 0 pre-commit install --install-hooks
}

# Stages $2, leaves $3 (or the same) in the work tree, and commits, which must exit with code $1.
commit() {
    echo "$2" >"$file"
    git add "$file"
    echo "${3:-$2}" >"$file"
    exits "$1" git commit -q -m change
}

checks_what_is_staged() {
    commit 1 "$messy"
    contains "$err" 'not formatted'
    equals "$(<"$file")" "$messy"
    commit 1 "$with_finding"
    contains "$err" forwarding-closure
    commit 1 "$messy" "$tidy"
    commit 0 "$tidy" "$messy"
    equals "$(git show "HEAD:$file")" "$tidy"
    equals "$(<"$file")" "$messy"
}

formats_and_stops() {
    commit 1 "$messy"
    equals "$(<"$file")" "$tidy"
    commit 0 "$tidy" "$messy"
    equals "$(<"$file")" "$messy"
}
