import org.jspecify.annotations.NullMarked;

/** The Stagewise solver. Start the JVM with {@code --add-modules jdk.incubator.vector} for its SIMD kernels. */
@NullMarked
module org.stagewise.core {
    requires static jdk.incubator.vector;
    requires static jdk.management;
    requires static org.jspecify;

    exports org.stagewise;
}
