import org.jspecify.annotations.NullMarked;

/** Problem and solution files for Stagewise, and readers for the QPs of other programs. */
@NullMarked
@SuppressWarnings("module") // The command line is built after this module.
module org.stagewise.io {
    requires transitive org.stagewise.core;
    requires static org.jspecify;
    requires com.github.luben.zstd_jni;
    requires org.stagewise.control;
    requires tools.jackson.core;

    exports org.stagewise.io;
    exports org.stagewise.io.internal.spelling to
            org.stagewise.cli;
}
