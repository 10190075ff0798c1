# shellcheck shell=sh disable=SC2016,SC2154
# Runs `orifmt --check` on the staged content of the .ori files in this commit.

# Some git clients set these, and the patterns below would then match nothing.
unset GIT_LITERAL_PATHSPECS GIT_NOGLOB_PATHSPECS GIT_GLOB_PATHSPECS GIT_ICASE_PATHSPECS

staged() {
    git diff --cached --name-only --no-renames --diff-filter=d "$@" -- '*.ori'
}

# The files in the index that orifmt may read.
relevant() {
    git ls-files "$@" -- '*.ori' '*.editorconfig' '*.orifmtignore'
}

# Those of them that have unstaged changes. Through a link it may be any file.
changed() {
    if relevant --stage | grep -q '^120000 '; then
        git diff --name-only --no-renames --ignore-submodules "$@"
    else
        git diff --name-only --no-renames "$@" -- '*.ori' '*.editorconfig' '*.orifmtignore'
    fi
}

# git does not look for changes in a file that is outside a sparse checkout or assumed unchanged.
work_tree_is_staged() {
    [ -z "$(changed)" ] && ! staged -z | xargs -0 git --literal-pathspecs ls-files -v -- | grep -qv '^H '
}

# Makes $copy, under the work tree's own path, so that what stands above the repository still counts.
copy_index() {
    top=$(pwd -P)
    copy=$scratch$top
    mkdir -p "$copy/.git" || exit
    # Only git 2.36 and later need, and know, the flag.
    sparse=--ignore-skip-worktree-bits
    git checkout-index $sparse 2>/dev/null || sparse=
    { relevant -z && changed -z; } | git checkout-index $sparse --force -z --stdin --prefix="$copy/"
}

# Links stand in for all else: submodules, the targets of links, files that are not in the index.
link_the_rest() {
    # Where `ln -s` copies, as in Git for Windows, only the settings and the library are taken.
    echo >"$scratch/.file" && ln -s .file "$scratch/.link"
    find "$scratch" -type d ! -name .git -exec sh -c '
        for folder in "$@"; do
            real=${folder#"$0"}
            ln -s "$real/.editorconfig" "$real/.orifmtignore" "$real/library" "$folder"
            [ ! -h "$0/.link" ] || ln -s "$real"/* "$real"/.[!.]* "$folder"
        done' "$scratch" {} +
} 2>/dev/null

# A checkout may give a file other line endings than it has in the work tree, where --check sees it.
# So the copy takes the work tree's file, or else its line endings, if git would stage that as the same content.
match_line_endings() {
    staged -z | LC_ALL=C xargs -0 sh -c '
        copy=$1 other=$2 cr=$(printf "\r")
        shift 2
        is_staged_as() { [ "$(git hash-object --path="$file" "$1")" = "$(git rev-parse ":0:$file")" ]; }
        for file in "$@"; do
            if [ -h "$copy/$file" ] || [ ! -f "./$file" ] || cmp -s "./$file" "$copy/$file"; then
                continue
            elif is_staged_as "./$file"; then
                cat "./$file"
            elif head -n 1 "./$file" | grep -q "$cr\$"; then
                tr -d "\r" <"$copy/$file" | sed "s/\$/$cr/"
            else
                tr -d "\r" <"$copy/$file"
            fi >"$other"
            if is_staged_as "$other"; then
                cat "$other" >"$copy/$file"
            fi
        done' sh "$copy" "$scratch/.other"
} 2>/dev/null

names=$(staged) || exit
[ -n "$names" ] || exit 0

[ -x "$orifmt" ] || orifmt=$(command -v orifmt) || {
    echo "pre-commit: orifmt was not found. Put it on the PATH, or run 'orifmt install-hook' again." >&2
    exit 2
}

copy=.
if ! work_tree_is_staged; then
    scratch=$(mktemp -d) || exit
    trap 'rm -rf "$scratch"' EXIT
    trap 'exit 130' HUP INT TERM
    copy_index || exit
    link_the_rest
    match_line_endings
fi

# Links and submodules are not checked.
staged -z | xargs -0 sh -c '
    cd "$1" || exit
    shift
    for file in "$@"; do shift; [ -h "$file" ] || [ -d "$file" ] || set -- "$@" "./$file"; done
    [ $# -eq 0 ] || exec "$0" --check --quiet --force-exclude "$@"' "$orifmt" "$copy" && exit
echo "pre-commit: the staged content does not pass 'orifmt --check'. Mend it ('orifmt --fix FILE'), and stage it again." >&2
exit 1
