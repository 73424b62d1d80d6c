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
    local tool missing=() sudo=()
    for tool in git:git mvn:maven shellcheck:shellcheck unzip:unzip zstd:zstd fc-list:fontconfig; do
        command -v "${tool%:*}" >/dev/null || missing+=("${tool#*:}")
    done
    [[ $(jdk_17) ]] || missing+=(openjdk-17-jdk)
    ((${#missing[@]})) || return 0

    command -v apt-get >/dev/null || fail "please install: ${missing[*]}"
    ((EUID == 0)) || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq "${missing[@]}" >/dev/null
}
