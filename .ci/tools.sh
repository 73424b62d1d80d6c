# shellcheck shell=bash
# Finds the JDKs, and installs what is missing from Debian's packages.

maven() {
    # Maven itself runs too briefly to gain from the optimising compiler. The tests have their own JVMs.
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B --no-transfer-progress "$@"
}

major_version() {
    sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release"
}

# Prints "version folder" for each JDK, oldest first.
list_jdks() {
    local javac folder
    javac=$(readlink -f "$(command -v javac)" || true)
    for folder in "${JAVA_HOME:-}" "${javac%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home ~/.sdkman/candidates/java/* ~/.jdks/*; do
        if [[ -x $folder/bin/javac && -f $folder/release ]]; then
            echo "$(major_version "$folder") $(readlink -f "$folder")"
        fi
    done | sort -n
}

jdk_17() {
    list_jdks | sed -n 's/^17 //p' | tail -n 1
}

newest_jdk() {
    list_jdks | tail -n 1 | cut -d ' ' -f 2-
}

install_tools() {
    local tool missing=()
    for tool in git:git mvn:maven shellcheck:shellcheck unzip:unzip zstd:zstd fc-list:fontconfig; do
        command -v "${tool%:*}" >/dev/null || missing+=("${tool#*:}")
    done
    [[ $(jdk_17) ]] || missing+=(openjdk-17-jdk)
    ((${#missing[@]})) || return 0
    update_package_lists "${missing[@]}"
    install_packages "${missing[@]}" >/dev/null
}

# Usage: update_package_lists WANTED_PACKAGE...
update_package_lists() {
    command -v apt-get >/dev/null || fail "please install: $*"
    as_root apt-get update -qq
}

install_packages() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq "$@" </dev/null
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}
