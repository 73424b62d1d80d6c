package org.stagewise.bench.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stagewise.io.AtomicFile;

/** A Markdown page with results between two markers. Its plots lie in a folder beside it. */
public final class Page {
    static final String BEGIN = "<!-- The benchmark writes everything from here to the next comment. -->";
    static final String END = "<!-- End of the results. -->";

    private final Path file;

    /** Takes a page with both markers, or one that does not exist yet. */
    public Page(Path file) throws IOException {
        this.file = file.toAbsolutePath();
        read();
    }

    /** Replaces the results, and keeps the text around them. */
    public void write(List<Section> sections) throws IOException {
        String text = read();
        String folder = String.valueOf(file.getFileName()).replaceFirst("\\.md$", "") + "-plots";
        Files.createDirectories(file.resolveSibling(folder));
        List<String> blocks = new ArrayList<>(List.of(text.substring(0, text.indexOf(BEGIN)) + BEGIN));
        for (Section section : sections) {
            blocks.add(section.markdown());
            for (Plot plot : section.plots()) {
                String image = folder + "/" + plot.name() + ".png";
                AtomicFile.write(file.resolveSibling(image), plot::write);
                blocks.add("![" + plot.title() + "](" + image + ")");
            }
        }
        blocks.add(text.substring(text.indexOf(END)));
        AtomicFile.write(file, out -> out.write(String.join("\n\n", blocks).getBytes(StandardCharsets.UTF_8)));
    }

    private String read() throws IOException {
        String text = Files.exists(file) ? Files.readString(file) : BEGIN + END + "\n";
        if (!text.contains(BEGIN) || text.indexOf(END) < text.indexOf(BEGIN)) {
            throw new IOException(file + " has no place for results, which go between " + BEGIN + " and " + END);
        }
        return text;
    }
}
