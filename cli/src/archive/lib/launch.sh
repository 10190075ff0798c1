# shellcheck shell=sh disable=SC2015,SC2030,SC2031,SC2154,SC3013
# Starts the JVM for ./orifmt and bin/orifmt, which set $lib (this folder) and $jar.
# Once the class-data archive is made, nothing here runs a program before Java.

# From the boot class path classes load faster, and Java 17 archives them even if the path has a space or an accent.
# -cp is given as well, or the working folder would be searched for services.
boot=-Xbootclasspath/a:$jar

fail() {
    printf 'orifmt: %s\n' "$1" >&2
    exit 2
}

# Sets $java.
find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "Java 17 or later is needed, but JAVA_HOME ($JAVA_HOME) has no bin/java"
    else
        java=$(command -v java) ||
            fail "Java 17 or later is needed, but none was found. Install it, or set JAVA_HOME"
    fi
}

# Checks the version of $java, and sets $runtime to the program behind any link or version manager's shim.
probe_java() {
    settings=$("$java" -XshowSettings:properties -version 2>&1 </dev/null) ||
        fail "Java 17 or later is needed, but $java does not start: $settings"
    version='' runtime=$java
    while read -r line; do
        case $line in
            'java.home = '*) [ -x "${line#*= }/bin/java" ] && runtime=${line#*= }/bin/java ;;
            *' version "'*) version=${line#*\"} version=${version%%\"*} ;;
        esac
    done <<SETTINGS
$settings
SETTINGS
    case ${version%%[!0-9]*} in
        [0-9] | 1[0-6])
            fail "Java 17 or later is needed, but $java is Java $version. Install a newer one, or set JAVA_HOME"
            ;;
    esac
}

# Java decodes arguments and file names by the locale, and takes ASCII for "C" and for one that is not installed.
# On macOS it always takes UTF-8, and the shell would complain of a locale that is not there.
use_utf8_names() {
    [ ! -d /System/Library/CoreServices ] || return 0
    case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
        *[Uu][Tt][Ff]*) [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || return 0 ;;
        *.*) return ;;
    esac
    # with-pipes gives its command the value that the user had.
    export ORIFMT_USER_LC_ALL="${LC_ALL-}" LC_ALL=C.UTF-8
}

# Locks the file that is open as descriptor 9, or fails at once. The system lets go when the process ends, however it
# ends. macOS and Git for Windows have no flock, but have Perl. With neither, there is no lock.
try_lock() {
    if command -v flock >/dev/null; then
        flock -n 9
    elif command -v perl >/dev/null; then
        perl -MFcntl=:flock -e 'open(my $file, ">>&=", 9) or exit 1; flock($file, LOCK_EX | LOCK_NB) or exit 1'
    fi
}

same_time() {
    [ -f "$1" ] && [ -f "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# An entry holds the class-data archive of one jar on one JDK, their paths, and a file with the JDK's time.
# The archive has the jar's time, which also shows that it is whole: the JVM crashes on one that was cut short.
# Whether entry $1 was made for this jar and this Java, as they are now. Sets $runtime.
entry_fits() {
    { read -r its_jar && read -r its_java && read -r runtime; } 2>/dev/null <"$1/paths" &&
        [ "$its_jar" -ef "$jar" ] && same_time "$jar" "$1/classes.jsa" &&
        [ "$its_java" -ef "$java" ] && same_time "$runtime" "$1/java.time"
}

# Sets $entry to the one in folder $1 that fits.
find_entry() {
    for entry in "$1"/[0-9]*; do
        entry_fits "$entry" && return
    done
    entry=''
    return 1
}

# Adds an entry to folder $1, by a rename so that none is seen half made. Fails if the folder cannot hold one.
make_entry() (
    case $1 in *:*) exit 1 ;; esac
    mkdir -p "$1" && [ -w "$1" ] || exit
    exec 9>>"$1/lock"
    # Another first run is at it, and this one does without; or has just finished.
    try_lock && ! (find_entry "$1") || exit 0
    work=$1/.work
    trap 'rm -rf "$work"' EXIT
    trap 'exit 130' HUP INT TERM
    rm -rf "$work" && mkdir -p "$work/training" || exit
    # A link may later lead to another JDK, so it is not the link that is noted.
    [ "$java" -ef "$runtime" ] && java=$runtime
    printf '%s\n' "$jar" "$java" "$runtime" >"$work/paths"
    touch -r "$jar" "$work/classes.jsa" && touch -r "$runtime" "$work/java.time" && entry_fits "$work" || exit

    # If this JVM makes no archive, an empty one still saves asking for its version.
    # picocli is left out: Java 17 links archived boot classes wrongly if their format is as old as Java 5.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    "$runtime" "@$lib/jvm.options" "$boot" -cp "$jar" "-XX:DumpLoadedClassList=$work/training/loaded" \
        dev.orifmt.packaging.Training "$work/training" &&
        grep -v picocli/ "$work/training/loaded" >"$work/training/classes" &&
        "$runtime" "@$lib/jvm.options" "$boot" -cp "$jar" -Xshare:dump \
            "-XX:SharedClassListFile=$work/training/classes" "-XX:SharedArchiveFile=$work/training/made" &&
        touch -r "$work/classes.jsa" "$work/training/made" && mv -f "$work/training/made" "$work/classes.jsa" &&
        sync "$work/classes.jsa"
    rm -rf "$work/training"

    for old in "$1"/[0-9]*; do
        { read -r its_jar && read -r _ && read -r its_runtime; } <"$old/paths" &&
            same_time "$its_jar" "$old/classes.jsa" && same_time "$its_runtime" "$old/java.time" ||
            rm -rf "$old"
    done
    number=1
    while [ -e "$1/$number" ]; do number=$((number + 1)); done
    mv "$work" "$1/$number"
) </dev/null >/dev/null 2>&1

# Sets $runtime and, if there can be one, $entry: in folder $1 or, for a read-only install, in the user's cache.
prepare() {
    user_cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/orifmt
    find_entry "$1" || { [ -O "$user_cache" ] && find_entry "$user_cache"; } && return
    probe_java
    probed=$runtime
    if make_entry "$1"; then
        find_entry "$1"
    elif { [ -O "$user_cache" ] || ! [ -e "$user_cache" ]; } && make_entry "$user_cache"; then
        find_entry "$user_cache"
    fi
    runtime=$probed
}

# Takes the folder for class data, then orifmt's arguments.
launch() {
    case $jar in *:*) fail "Java cannot load a program from a path with a colon: $jar" ;; esac
    [ . -ef "${PWD-}" ] || [ -n "$(pwd -P 2>/dev/null)" ] ||
        fail "the working folder no longer exists; change to another one"
    # For install-hook, whose hook starts orifmt as it was started now.
    export ORIFMT_LAUNCHER="$0"
    find_java
    # Java on Windows cannot read the paths of git's shell. As with orifmt.cmd, there is no class data.
    if [ "${OS-}" = Windows_NT ]; then
        shift
        exec "$java" "@$(cygpath -m -- "$lib/jvm.options")" -cp "$(cygpath -m -- "$jar")" dev.orifmt.cli.Main "$@"
    fi
    use_utf8_names
    prepare "$1"
    shift
    set -- "$boot" -cp "$jar" dev.orifmt.cli.Main "$@"
    [ -n "$entry" ] && [ -s "$entry/classes.jsa" ] && set -- "-XX:SharedArchiveFile=$entry/classes.jsa" "$@"
    # The JVM refuses to start with two collectors, so one that the user has chosen replaces ours.
    case " ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
        *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC*) set -- -XX:-UseSerialGC "$@" ;;
    esac
    exec "$runtime" "@$lib/jvm.options" "$@"
}
