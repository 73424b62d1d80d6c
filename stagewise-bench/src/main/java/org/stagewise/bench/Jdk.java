package org.stagewise.bench;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** An installed JDK, and its feature release, such as 17. */
record Jdk(Path home, int feature) {
    private static final int OLDEST_SUPPORTED = 17;

    /** Reads the JDK's release file. */
    static Jdk at(Path home) throws IOException {
        Path file = home.resolve("release");
        if (!Files.isRegularFile(file)) {
            throw new IOException(home + " is not the home of a JDK: it has no release file");
        }
        Properties release = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            release.load(reader);
        }
        String feature = release.getProperty("JAVA_VERSION", "").replaceFirst("^\"(\\d+).*", "$1");
        if (!feature.matches("\\d{1,4}")) {
            throw new IOException(file + " names no JAVA_VERSION");
        }
        return new Jdk(home, Integer.parseInt(feature));
    }

    /** The newest and the oldest supported JDK among this one and those installed beside it. */
    static List<Jdk> newestAndOldest() throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        List<Jdk> found = new ArrayList<>(List.of(at(own)));
        try (Stream<Path> siblings = Files.list(own.resolve(".."))) {
            for (Path home : siblings.filter(path -> Files.isRegularFile(path.resolve("release")))
                    .sorted()
                    .toList()) {
                found.add(at(home));
            }
        }
        found.removeIf(jdk -> jdk.feature < OLDEST_SUPPORTED);
        Comparator<Jdk> age = Comparator.comparingInt(Jdk::feature);
        return Stream.of(Collections.max(found, age), Collections.min(found, age))
                .distinct()
                .toList();
    }

    Path java() {
        return home.resolve("bin").resolve("java");
    }
}
