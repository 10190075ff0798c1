#!/bin/sh
# Installs orifmt, or upgrades it. Run it with --help for the options.
#
# Each install gets a new folder under PREFIX/lib/orifmt. The link PREFIX/bin/orifmt moves to that folder in one step,
# and only after the program there has run, so a failure at any point leaves the old install working.
set -eu

# release/seal fills in these three.
version=''
address=''
checksums=''

usage() {
    cat <<USAGE
usage: install.sh [--prefix FOLDER] [--jvm] [--from URL | --archive FILE]

Installs orifmt${version:+ $version}: the native executable if this system can run one, and otherwise the JVM archive.

  --prefix FOLDER   Install as FOLDER/bin/orifmt. The default is ~/.local
  --jvm             Install the JVM archive, which needs Java 17 or later
  --from URL        Download from this copy of the release's files
  --archive FILE    Install an archive that you built. No checksum is compared
USAGE
}

say() {
    printf '%s\n' "$1"
}

fail() {
    say "install.sh: $1" >&2
    exit 2
}

has() {
    command -v "$1" >/dev/null
}

read_options() {
    prefix=${HOME:+$HOME/.local} jvm='' archive='' beside=''
    [ ! -f "$0" ] || beside=$(dirname -- "$0")
    while [ $# -gt 0 ]; do
        option=$1
        shift
        case $option in
            --prefix=* | --from=* | --archive=*) set -- "${option%%=*}" "${option#*=}" "$@" ;;
            --prefix | --from | --archive)
                [ -n "${1-}" ] || fail "$option needs a value"
                case $option in
                    --prefix) prefix=$1 ;;
                    --from) address=${1%/} beside='' ;;
                    --archive) archive=$1 ;;
                esac
                shift
                ;;
            --jvm) jvm=yes ;;
            -h | --help) usage && exit ;;
            *) fail "unknown option $option; --help lists the options" ;;
        esac
    done
    [ -n "$prefix" ] || fail 'HOME is not set; name a folder with --prefix'
    [ -n "$version$archive" ] || fail "this copy belongs to no release. Use a release's install.sh, or give --archive FILE"
}

# Sets $platform to this system's part of an archive's name.
find_platform() {
    case $(uname -s)-$(uname -m) in
        Linux-x86_64) platform=linux-x64 ;;
        Linux-aarch64) platform=linux-arm64 ;;
        Darwin-arm64) platform=macos-arm64 ;;
        MINGW* | MSYS* | CYGWIN*) fail "on Windows, unpack orifmt-$version.zip and put its bin folder on the PATH" ;;
        *) platform=other ;;
    esac
}

# Sets $folder to a new, empty folder for the program.
prepare_folder() {
    # shellcheck disable=SC2088
    case $prefix in '~/'*) prefix=$HOME/${prefix#??} ;; esac
    mkdir -p -- "$prefix/bin" "$prefix/lib/orifmt" 2>/dev/null || fail "cannot write to $prefix; name another folder with --prefix"
    prefix=$(unset CDPATH && cd -- "$prefix" && pwd)
    link=$prefix/bin/orifmt
    if [ -d "$link" ] || { [ -e "$link" ] && [ ! -h "$link" ]; }; then
        fail "$link exists, and this script did not put it there. Move it away, and try again"
    fi
    folder=$(mktemp -d "$prefix/lib/orifmt/${version:-local}.XXXXXX" 2>/dev/null) ||
        fail "cannot write to $prefix/lib/orifmt; name another folder with --prefix"
    trap clean_up EXIT
    trap 'exit 130' HUP INT TERM
    chmod 755 "$folder"
}

clean_up() {
    rm -f "$link.$$"
    [ "$(readlink "$link")" = "$folder/bin/orifmt" ] || rm -rf "$folder"
}

# Prints the checksum that the release lists for file name $1, or nothing.
listed_checksum() {
    say "$checksums" | while read -r sum name; do
        [ "$name" != "$1" ] || say "$sum"
    done
}

# Copies the release's file $1 to $2.
fetch() {
    if [ -n "$beside" ] && [ -f "$beside/$1" ]; then
        cp -- "$beside/$1" "$2"
    elif [ -z "$address" ]; then
        fail "$1 is not beside this script, and the release has no address. Give one with --from"
    else
        say "Downloading $address/$1"
        if has curl; then
            curl -fsSL -o "$2" "$address/$1"
        elif has wget; then
            wget -q -O "$2" "$address/$1"
        else
            fail 'downloading needs curl or wget'
        fi || fail "the download of $1 failed. Nothing was changed"
    fi
}

# Checks that file $2 is the release's file $1.
verify() {
    if has sha256sum; then
        actual=$(sha256sum <"$2")
    elif has shasum; then
        actual=$(shasum -a 256 <"$2")
    else
        fail 'verifying the download needs sha256sum or shasum'
    fi
    [ "${actual%% *}" = "$(listed_checksum "$1")" ] ||
        fail "$1 has the wrong checksum, so it is incomplete or was altered. Nothing was changed"
}

unpack() {
    tar -xzf - -C "$folder" --strip-components=1 <"$1" || fail "$1 could not be unpacked. Nothing was changed"
}

unpack_released() {
    rm -rf "${folder:?}"/*
    fetch "$1" "$folder/download"
    verify "$1" "$folder/download"
    unpack "$folder/download"
    rm -f "$folder/download"
}

# Runs the new program, and sets $answer to its version or its complaint.
starts() {
    answer=$("$folder/bin/orifmt" --version 2>&1 </dev/null)
}

unpack_best() {
    executable=orifmt-$version-$platform.tar.gz
    if [ -z "$jvm" ] && [ -n "$(listed_checksum "$executable")" ]; then
        unpack_released "$executable"
        if starts; then return; fi
        say "The executable does not start here: $answer"
    fi
    say 'Using the JVM archive, which needs Java 17 or later.'
    unpack_released "orifmt-$version.tar.gz"
}

switch_links() {
    previous=$(readlink "$link") || previous=''
    rm -f "$link.$$"
    { ln -s "$folder/bin/orifmt" "$link.$$" && mv -f "$link.$$" "$link"; } || fail "cannot write $link"
    for manual in share/man/man1/orifmt.1 share/bash-completion/completions/orifmt; do
        { mkdir -p "$prefix/${manual%/*}" && ln -sf "$folder/$manual" "$prefix/$manual"; } ||
            say "Could not link $prefix/$manual. orifmt works without it."
    done
    # Only a folder that this script made is deleted.
    previous=${previous%/bin/orifmt}
    # shellcheck disable=SC3013
    if [ "${previous%/*}" -ef "$prefix/lib/orifmt" ]; then
        case ${previous##*/} in *.??????) rm -rf "$previous" ;; esac
    fi
}

advise_on_path() {
    found=$(command -v orifmt) || found=''
    # shellcheck disable=SC3013
    if [ "$found" -ef "$link" ]; then return; fi
    case :$PATH: in
        *":$prefix/bin:"* | *":$prefix/bin/:"*) say "Another orifmt comes first on your PATH: $found" ;;
        *)
            say "$prefix/bin is not on your PATH. To add it, put this line in your shell's start-up file:"
            say "    export PATH=\"$prefix/bin:\$PATH\""
            ;;
    esac
}

main() {
    read_options "$@"
    find_platform
    [ -z "$archive" ] || [ -f "$archive" ] || fail "$archive is not a file"
    prepare_folder
    if [ -n "$archive" ]; then unpack "$archive"; else unpack_best; fi
    starts || fail "the new program does not start, so nothing was changed. It said: $answer"
    switch_links
    say "Installed $("$link" --version 2>/dev/null </dev/null) as $link"
    advise_on_path
}

# If the download of this script is cut off, the missing brace keeps the shell from running any of it.
{ main "$@"; }
