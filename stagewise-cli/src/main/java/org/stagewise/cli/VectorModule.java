package org.stagewise.cli;

/**
 * Loads the vector module without {@code --add-modules}, which makes the JVM print a warning on every run. The jar's
 * manifest opens the JDK's internal loader for this.
 */
final class VectorModule {
    private VectorModule() {}

    /** Returns whether it worked. If not, the solver takes its scalar path and logs the flag that is missing. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
