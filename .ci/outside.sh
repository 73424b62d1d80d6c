# shellcheck shell=bash
# Uses the product as a user does: from a fresh clone, an unpacked archive and another Maven project.

clone=$scratch/clone
repository=$scratch/repository

# Clones the working tree from a git URL and installs it, once.
install_clone() {
    [[ ! -d $clone ]] || return 0
    local origin=(git --git-dir "$scratch/origin.git" --work-tree "$root" -c user.name=CI -c user.email=ci@invalid)
    git init -q --bare "$scratch/origin.git"
    "${origin[@]}" add --all
    "${origin[@]}" commit -q --no-gpg-sign --no-verify -m 'Snapshot of the working tree'
    git clone -q "file://$scratch/origin.git" "$clone"

    link_repository
    (cd "$clone" && maven -q "-Dmaven.repo.local=$repository" -Dmaven.test.skip install)
}

# Makes a local repository that shares the user's downloads, but has its own org/stagewise.
link_repository() {
    local own entry
    own=$(maven -X -N validate | sed -n 's/.*Using local repository at //p')
    [[ -d $own ]] || fail "cannot tell where Maven's local repository is."
    mkdir -p "$repository/org"
    for entry in "$own"/* "$own"/org/*; do
        case ${entry#"$own"/} in
            org | org/stagewise) ;;
            *) ln -s "$entry" "$repository/${entry#"$own"/}" ;;
        esac
    done
}

check_installed_jars() {
    local installed module jar
    installed=$(cd "$repository/org/stagewise" && echo stagewise-*)
    [[ $installed == 'stagewise-cli stagewise-control stagewise-core stagewise-io stagewise-parent' ]] ||
        fail "other modules were installed than are published: $installed"
    for module in cli control core io; do
        jar=$(echo "$repository/org/stagewise/stagewise-$module"/*/*.pom)
        jar=${jar%.pom}
        unzip -l "$jar.jar" module-info.class >/dev/null || fail "$jar.jar has no module descriptor."
        [[ -s $jar-sources.jar && -s $jar-javadoc.jar ]] || fail "$jar.jar lacks its sources or its Javadoc."
    done
}

step_consumer() {
    install_clone
    check_installed_jars
    cp -R .ci/consumer "$scratch/consumer"
    (
        cd "$scratch/consumer" || exit
        maven -q "-Dmaven.repo.local=$repository" compile
        local path program=(--module consumer/consumer.Main "$root/examples/springs.json")
        path=target/classes:$(<target/path)

        java --add-modules jdk.incubator.vector --module-path "$path" "${program[@]}" >vector.out 2>vector.err
        java --module-path "$path" "${program[@]}" >scalar.out 2>scalar.err
        java --class-path "$path" consumer.Main "$root/examples/springs.json" >class-path.out 2>/dev/null

        grep -qx 'SIMD: true' vector.out || fail 'the consumer did not use the vector module.'
        grep -qx 'SIMD: false' scalar.out || fail 'the consumer used the vector module without the flag.'
        diff <(grep -v SIMD vector.out) <(grep -v SIMD scalar.out)
        diff scalar.out class-path.out
        [[ $(grep -c -e '--add-modules jdk.incubator.vector' scalar.err) == 1 ]] ||
            fail "expected one log line that names the flag, found: $(<scalar.err)"
    )
}

# Usage: solves_quietly LAUNCHER PROBLEM
solves_quietly() {
    local answer
    answer=$(cd / && "$1" solve "$2" --simd --out - 2>"$scratch/err") || fail "$1 failed: $(<"$scratch/err")"
    [[ ! -s $scratch/err ]] || fail "$1 wrote to standard error: $(<"$scratch/err")"
    grep -Eq '"status" *: *"solved"' <<<"$answer" || fail "$1 did not solve $2."
    grep -Eq '"vectorWidth" *: *[248]' <<<"$answer" || fail "$1 did not load the vector module."
}

# Usage: solves_through_links LAUNCHER PROBLEM
# A relative link in a linked folder leads to an absolute one, and readlink has no -f, as on older macOS and BSD.
solves_through_links() {
    local links
    links=$(mktemp -d "$scratch/some links.XXXXXX")
    mkdir -p "$links/real/bin" "$links/tools"
    ln -s "$1" "$links/real/absolute"
    ln -s ../absolute "$links/real/bin/relative"
    ln -s real/bin "$links/bin"
    cat >"$links/tools/readlink" <<END
#!/bin/sh
[ "\$1" != -f ] && exec $(command -v readlink) "\$@"
END
    chmod +x "$links/tools/readlink"
    PATH=$links/tools:$PATH solves_quietly "$links/bin/relative" "$2"
}

asks_for_java() {
    local complaint
    if complaint=$("$@" --version 2>&1) || [[ $complaint != *'Java 17 or newer is needed'* ]]; then
        fail "the launcher did not say which Java it needs: $complaint"
    fi
}

unpack_archive() {
    install_clone
    [[ -d "$scratch/with space" ]] || unzip -q "$clone"/stagewise-cli/target/stagewise-*.zip -d "$scratch/with space"
    unpacked=$(echo "$scratch/with space"/stagewise-*)
}

step_archive() {
    unpack_archive
    [[ -s $unpacked/LICENSE && -s $unpacked/bin/stagewise.bat ]] || fail 'the archive is incomplete.'
    solves_through_links "$unpacked/bin/stagewise" "$unpacked/examples/springs.json"
    # The newest JDK warns of the zstd decoder's native code unless it is allowed.
    zstd -q "$unpacked/examples/springs.json" -o "$scratch/springs.json.zst"
    JAVA_HOME=$newest_jdk solves_quietly "$unpacked/bin/stagewise" "$scratch/springs.json.zst"
}

# Two launchers start at once in a clone where neither has built yet, one of them through links.
step_launcher() {
    install_clone
    "$clone/stagewise" --version >/dev/null &
    local other=$!
    solves_through_links "$clone/stagewise" "$clone/examples/springs.json"
    wait "$other"

    mkdir -p "$scratch/java-8/bin"
    printf '#!/bin/sh\necho java version \\"1.8.0_292\\" >&2\n' >"$scratch/java-8/bin/java"
    chmod +x "$scratch/java-8/bin/java"
    JAVA_HOME=$scratch/java-8 asks_for_java "$clone/stagewise"
    asks_for_java env -u JAVA_HOME PATH=/nowhere "$clone/stagewise"

    echo >>"$clone/examples/cart.json"
    "$clone/stagewise" example cart | cmp - "$clone/examples/cart.json" || fail 'the launcher ran a stale build.'
}

step_benchmark() {
    install_clone
    cp "$clone/docs/benchmarks.md" "$clone/README.md" "$scratch"
    # The cart among the examples stands in for the field set.
    (cd "$clone" &&
        stagewise-bench/run --mode smoke --field examples --out "$scratch/benchmarks.md" --out "$scratch/README.md")
    [[ -s $scratch/benchmarks-plots/field.png ]] || fail 'the benchmark drew no plot.'
}
