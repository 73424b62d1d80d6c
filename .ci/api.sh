# shellcheck shell=bash
# Compares the exported API with each release's, by japicmp.

releases=(558fcff)

# Usage: build_release COMMIT FOLDER
build_release() {
    git cat-file -e "$1^{commit}" 2>/dev/null || fail "the release $1 is not in this clone: fetch its whole history."
    mkdir -p "$2"
    git archive "$1" | tar -x -C "$2"
    (cd "$2" && maven -q -Dquick -Dmaven.test.skip -pl stagewise-io -am package)
    local module
    for module in core control io; do
        cp "$2/stagewise-$module"/target/*.jar "$2/stagewise-$module.jar"
    done
}

step_api() {
    local release
    for release in "${releases[@]}"; do
        build_release "$release" "$scratch/release-$release"
        maven -q -Dquick -Dmaven.test.skip "-Dearlier.release=$scratch/release-$release" -pl stagewise-io -am verify
    done
}
