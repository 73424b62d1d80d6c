package org.stagewise.cli;

import java.util.Objects;
import org.stagewise.Solver;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints: the release, and what it can use of this machine. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String release = Version.class.getPackage().getImplementationVersion();
        return new String[] {
            "Stagewise " + Objects.requireNonNullElse(release, "(not packaged)"),
            "Java: " + Runtime.version() + ", " + System.getProperty("os.arch"),
            "vector width: " + Solver.availableVectorWidth(),
            "cores: " + Runtime.getRuntime().availableProcessors()
        };
    }
}
