# shellcheck shell=bash
# Runs the code and the commands of the manual, in the clone.

# Usage: blocks LANGUAGE PAGE
blocks() {
    awk -v opening='^ *```'"$1"' *$' '/^ *``` *$/ { inside = 0 } inside; $0 ~ opening { inside = 1 }' "$2"
}

# A page's Java blocks are statements. They run in order, in one method.
run_java_blocks() {
    local code imports='^ *import .*;'
    code=$(blocks java "$1")
    [[ $code ]] || return 0
    {
        # A page that shows imports must show all that it needs.
        grep "$imports" <<<"$code" || printf 'import %s.*;\n' org.stagewise{,.control,.io} java.{util,nio.file,time}
        echo 'class Page { public static void main(String[] commandLine) throws Exception {'
        grep -v "$imports" <<<"$code"
        echo '}}'
    } >"$scratch/Page.java"
    javac -d "$scratch/page" --class-path "$unpacked/lib/*" "$scratch/Page.java" &&
        java -ea --add-modules jdk.incubator.vector --class-path "$scratch/page:$unpacked/lib/*" Page
}

# Maven, pip and CI itself have steps of their own, and must not start here.
run_shell_blocks() {
    {
        echo 'mvn() { :; }; pip() { :; }; .ci/run() { :; }'
        blocks sh "$1"
    } >"$scratch/page.sh"
    bash -e -o pipefail -x "$scratch/page.sh"
}

step_manual() {
    local page failed=()
    unpack_archive
    for page in README.md docs/*.md; do
        echo "$page"
        if ! (cd "$clone" && run_shell_blocks "$page" && run_java_blocks "$page") </dev/null &>"$scratch/page.log"; then
            tail -n 40 "$scratch/page.log"
            failed+=("$page")
        fi
    done
    ((${#failed[@]} == 0)) || fail "a block failed in: ${failed[*]}"
}
