package org.stagewise.bench.results;

import java.util.ArrayList;
import java.util.List;

/** A part of the results: paragraphs and tables under a heading, and the plots that go with them. */
public final class Section {
    private final List<String> blocks = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();

    /** Starts with the heading. */
    public Section(String heading) {
        blocks.add("### " + heading);
    }

    /** Adds a paragraph. */
    public Section text(String paragraph) {
        blocks.add(paragraph.strip());
        return this;
    }

    /** Adds a table, after a paragraph that says what it shows. */
    public Section table(String caption, Table table) {
        return text(caption).text(table.markdown());
    }

    /** Adds another section's text, without its heading, behind a line that the reader can unfold. */
    public Section folded(String summary, Section other) {
        blocks.add("<details><summary>" + summary + "</summary>");
        blocks.addAll(other.blocks.subList(1, other.blocks.size()));
        return text("</details>");
    }

    /** Adds a plot. */
    public Section plot(Plot plot) {
        plots.add(plot);
        return this;
    }

    /** The text, without the plots. */
    public String markdown() {
        return String.join("\n\n", blocks);
    }

    /** The plots. */
    public List<Plot> plots() {
        return List.copyOf(plots);
    }
}
