# shellcheck shell=bash
# Tests the packages for Python and Octave, and their pages of the manual, in the unpacked archive.

# Debian's packages serve its own Python, which need not be the first on the PATH.
system_python=/usr/bin/python3
binding_packages=(octave python3-{jpype,numpy,pytest,venv,setuptools,wheel} black flake8 mypy)

# They take most of a minute to install, which the steps before theirs hide.
start_installing_binding_tools() {
    local package missing=()
    for package in "${binding_packages[@]}"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    update_package_lists "${missing[@]}"
    install_packages --no-install-recommends "${missing[@]}" &>"$scratch/install.log" &
    installer=$!
}

await_binding_tools() {
    [[ ! ${installer:-} ]] || wait "$installer" || fail "installing failed: $(<"$scratch/install.log")"
    installer=
}

# Usage: run_pages LANGUAGE SCRIPT COMMAND...
# Each page's blocks in that language run in order, as one script.
run_pages() {
    local language=$1 script=$scratch/$2 page ran=0
    shift 2
    for page in README.md docs/*.md; do
        blocks "$language" "$page" >"$script"
        if [[ -s $script ]]; then
            (cd "$unpacked" && "$@" "$script") </dev/null || fail "a block in $language failed in $page."
            ran=1
        fi
    done
    ((ran)) || fail "the manual has no block in $language."
}

lint_python() {
    "$system_python" -m black --quiet --check --diff --line-length 120 bindings/python
    "$system_python" -m flake8 --config config/python-lint.ini bindings/python
    "$system_python" -m mypy --config-file config/python-lint.ini --cache-dir "$scratch/mypy" \
        bindings/python/{stagewise,tests}
}

step_python() {
    await_binding_tools
    lint_python
    unpack_archive
    local python=$scratch/venv/bin/python
    "$system_python" -m venv --system-site-packages --without-pip "$scratch/venv"
    "$python" -m pip install --quiet --no-index --no-build-isolation "$clone"/stagewise-cli/target/stagewise-*.zip
    # The JVM takes signals for its own use, which pytest's fault handler would report as crashes.
    (cd "$unpacked" && "$python" -B -m pytest -q -p no:cacheprovider -p no:faulthandler "$clone/bindings/python/tests")
    JAVA_HOME=$newest_jdk run_pages python page.py "$python"
}

step_octave() {
    await_binding_tools
    unpack_archive
    local octave=(octave-cli --quiet --no-history --norc)
    (cd "$unpacked" && TESTS=$clone/bindings/octave/tests/solver.tst "${octave[@]}" --path "$unpacked/octave" --eval "
        [passed, all] = test(getenv('TESTS'), 'quiet', stdout);
        printf('%d passed, %d failed\n', passed, all - passed);
        exit(all == 0 || passed < all)")
    JAVA_HOME=$newest_jdk run_pages matlab page.m "${octave[@]}"
}
