package org.stagewise.cli.plot;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.stagewise.io.AtomicFile;

/** A file to draw a figure in, as PNG or SVG by its name. */
public record PlotFile(Path path, boolean svg) {
    /** Returns nothing if the name has another ending. */
    public static Optional<PlotFile> of(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        boolean svg = name.endsWith(".svg");
        return svg || name.endsWith(".png") ? Optional.of(new PlotFile(path, svg)) : Optional.empty();
    }

    /** Builds the figure and writes it. A file is replaced whole or not at all. */
    public void write(Supplier<Figure> figure) throws IOException {
        try {
            AtomicFile.write(path, svg ? out -> Svg.write(figure.get(), out) : out -> Png.write(figure.get(), out));
        } catch (UnsatisfiedLinkError | InternalError | AWTError missing) {
            throw new IOException(
                    path + ": this Java cannot draw text. It needs FreeType, fontconfig and a font: " + missing,
                    missing);
        }
    }
}
