package org.stagewise.cli.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a figure in pixels. */
final class Png {
    /** Pixels for each unit of the figure, so that it is sharp on a dense screen. */
    private static final int SCALE = 2;

    private Png() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        Dimension size = figure.size();
        BufferedImage image = new BufferedImage(SCALE * size.width, SCALE * size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(SCALE, SCALE);
        figure.paint(g);
        g.dispose();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
