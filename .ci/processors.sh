# shellcheck shell=bash
# Runs the tests of the vector code as other processors and JVMs would.

# The kernels against their stand-ins, the Newton system, the cases, and zero bytes once the kernels have taken over.
vector_tests='*KernelsTest,NewtonSystemTest,CasesTest,AllocationTest'

# Usage: test_vector_code TESTS MAVEN_OPTION...
test_vector_code() {
    forget_test_reports
    maven -pl stagewise-verify -am test-compile surefire:test@default-test -Dsurefire.failIfNoSpecifiedTests=false \
        "-Dtest=$1" "${@:2}"
    require_no_skips
    [[ -s stagewise-verify/target/surefire-reports/TEST-org.stagewise.verify.AllocationTest.xml ]] ||
        fail 'the test of allocation did not run.'
}

# What JDK 17 compiled, as it is shipped. The newest JDK differs in its compiler, and so in the warm-up and the garbage.
step_newest() {
    if [[ $newest_jdk != "$JAVA_HOME" ]]; then
        test_vector_code "$vector_tests,HandoverTest,SolverTest" "-Djvm=$newest_jdk/bin/java"
    fi
}

# A JVM that uses AVX-512 would otherwise never run the code for sixteen registers.
step_avx2() {
    if [[ $(java -XX:+PrintFlagsFinal -version 2>/dev/null) =~ UseAVX\ +=\ 3 ]]; then
        test_vector_code "$vector_tests" -Dtest.jvm.options=-XX:UseAVX=2
    fi
}

# Usage: unpack_arm_packages FOLDER PACKAGE...
# Unpacks Debian's arm64 packages and what they need, and leaves this system's own package lists alone.
unpack_arm_packages() {
    local system=$1 apt=$scratch/apt package
    shift
    mkdir -p "$system" "$apt"/{lists,archives}/partial
    touch "$apt/status"
    local options=(-qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64 -o "APT::Sandbox::User=$(id -un)"
        -o "Dir::State=$apt" -o "Dir::State::status=$apt/status" -o "Dir::Cache=$apt")
    apt-get "${options[@]}" update
    apt-get "${options[@]}" install --download-only --no-install-recommends "$@"
    for package in "$apt"/archives/*.deb; do
        dpkg-deb --extract "$package" "$system"
    done
}

# QEMU shows faithfully what the JVM compiles for NEON, and so the garbage, but not the speed.
step_arm() {
    if ! command -v qemu-aarch64-static >/dev/null; then
        update_package_lists qemu-user-static
        install_packages qemu-user-static >/dev/null
    fi
    local system=$scratch/arm64 link
    unpack_arm_packages "$system" openjdk-17-jre-headless
    while IFS= read -r -d '' link; do
        ln -sfn "$system$(readlink "$link")" "$link"
    done < <(find "$system" -type l -lname '/*' -print0)

    mkdir -p "$scratch/arm-jdk/bin"
    cat >"$scratch/arm-jdk/bin/java" <<END
#!/bin/sh
exec qemu-aarch64-static -cpu cortex-a76 -L "$system" "$system/usr/lib/jvm/java-17-openjdk-arm64/bin/java" "\$@"
END
    chmod +x "$scratch/arm-jdk/bin/java"
    test_vector_code "$vector_tests" "-Djvm=$scratch/arm-jdk/bin/java"
    grep -q '"os.arch" value="aarch64"' stagewise-verify/target/surefire-reports/TEST-*.AllocationTest.xml ||
        fail 'the tests did not run on ARM.'
}
