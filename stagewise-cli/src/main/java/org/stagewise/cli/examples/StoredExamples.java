package org.stagewise.cli.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The small problems of the project's examples folder, which the build copies into the jar. */
public final class StoredExamples {
    public static final List<String> NAMES =
            List.of("cart", "cannot-stop", "soft-wall", "lane-change", "tariff", "estimation");

    private StoredExamples() {}

    /** Returns the problem file for one of the {@link #NAMES}. */
    public static String text(String name) throws IOException {
        try (InputStream file = Objects.requireNonNull(StoredExamples.class.getResourceAsStream(name + ".json"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
