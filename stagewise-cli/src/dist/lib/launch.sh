# shellcheck shell=sh
# What the Unix launchers share: finding Java and starting it.

fail() {
    printf 'stagewise: %s\n' "$1" >&2
    exit 2
}

# Sets $java and $java_banner, or ends with what is needed.
find_java() {
    needed='Java 17 or newer is needed'
    advice='Install a JDK, then put it on the PATH or set JAVA_HOME to its folder.'
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "$needed, but JAVA_HOME is $JAVA_HOME, which has no bin/java. $advice"
    else
        java=$(command -v java) || fail "$needed, but none was found. $advice"
    fi
    java_banner=$("$java" -version 2>&1) || fail "$needed, but $java does not start: $java_banner"

    version=${java_banner#*version \"}
    version=${version%%\"*}
    major=${version#1.}
    major=${major%%[!0-9]*}
    [ "${major:-0}" -ge 17 ] || fail "$needed, but $java is version $version. $advice"
}

# Usage: launch LIB_FOLDER ARGUMENT...
# Replaces this shell with the program.
launch() {
    lib=$1
    shift
    # In the C locale the JVM cannot open a file whose name is not ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
    # The JVM cannot tell whether standard error, where progress bars go, is a terminal.
    terminal=false
    if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then
        terminal=true
    fi
    set -f
    # shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
    exec "$java" "@$lib/jvm.options" "-Dstagewise.terminal=$terminal" ${class_cache:+"$class_cache"} ${JAVA_OPTS:-} \
        -jar "$lib/stagewise-cli.jar" "$@"
}
