package org.stagewise.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a series is drawn: as a line, or as dots if it has no stroke. The colours suit colour-blind readers too. */
record Pen(Color color, @Nullable BasicStroke stroke) {
    static final int DOT_SIZE = 5;

    static final List<Pen> VALUES =
            List.of(line(0x0072B2, 1.8f), line(0xE69F00, 1.8f), line(0x882E72, 1.8f), line(0x222222, 1.8f));
    static final Pen CROWD = line(0xB9C6D2, 0.7f);
    static final Pen COUNT = line(0xD55E00, 1.8f);
    static final Pen LIMIT = dashed(0xD55E00, 6);
    static final Pen REFERENCE = dashed(0x009E73, 3);
    static final Pen AT_LIMIT = new Pen(new Color(0xD55E00), null);
    static final Pen NO_ANSWER = new Pen(Color.BLACK, null);

    private static Pen line(int rgb, float width) {
        return new Pen(new Color(rgb), new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    private static Pen dashed(int rgb, float dash) {
        return new Pen(
                new Color(rgb),
                new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, 3}, 0));
    }
}
