package org.stagewise.bench.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stagewise.io.AtomicFile;

/** A Markdown page with named places for results, each between two comments. Its plots lie in a folder beside it. */
public final class Page {
    private static final String BEGIN = "<!-- The benchmark writes: %s -->";
    private static final String END = "<!-- End of its text. -->";
    private static final Pattern PLACE =
            Pattern.compile(BEGIN.formatted("([\\w-]+)") + "(?:(?!<!--).)*+" + Pattern.quote(END), Pattern.DOTALL);

    private final Path file;

    /** Takes a page with at least one place, and none but those that are named. */
    public Page(Path file, List<String> names) throws IOException {
        this.file = file.toAbsolutePath();
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no page " + file);
        }
        List<String> places = PLACE.matcher(Files.readString(file))
                .results()
                .map(place -> place.group(1))
                .toList();
        if (places.isEmpty()) {
            throw new IOException(
                    file + " has no place for results, which go between " + BEGIN.formatted("NAME") + " and " + END);
        }
        for (String place : places) {
            if (!names.contains(place)) {
                throw new IOException(file + " has a place for '" + place + "', which the benchmark does not write");
            }
        }
    }

    /** Fills each place with the section of its name, and keeps the text around them. */
    public void write(Map<String, Section> sections) throws IOException {
        Matcher place = PLACE.matcher(Files.readString(file));
        StringBuilder text = new StringBuilder();
        while (place.find()) {
            String name = place.group(1);
            place.appendReplacement(
                    text, Matcher.quoteReplacement(fill(name, Objects.requireNonNull(sections.get(name)))));
        }
        byte[] bytes = place.appendTail(text).toString().getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    private String fill(String name, Section section) throws IOException {
        String folder = String.valueOf(file.getFileName()).replaceFirst("\\.md$", "") + "-plots";
        String image = folder + "/" + name + ".png";
        List<String> blocks = new ArrayList<>(List.of(BEGIN.formatted(name)));
        Plot plot = section.plot();
        if (plot == null) {
            Files.deleteIfExists(file.resolveSibling(image));
        } else {
            Files.createDirectories(file.resolveSibling(folder));
            AtomicFile.write(file.resolveSibling(image), plot::write);
            blocks.add("![" + plot.title() + "](" + image + ")");
        }
        blocks.add(section.markdown());
        blocks.add(END);
        return String.join("\n\n", blocks);
    }
}
