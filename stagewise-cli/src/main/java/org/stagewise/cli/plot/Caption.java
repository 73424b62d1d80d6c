package org.stagewise.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;

/**
 * A line of text on the left, with the key to some pens on the right. The chart library draws its own text as outlines;
 * this stays text in an SVG, where it can be searched and edited.
 */
record Caption(String text, Font font, List<PenKey> keys) {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);
    static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 13);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Color INK = new Color(0x333333);

    private static final int SAMPLE_WIDTH = 22;
    private static final int LONGEST_KEY = 130;

    /** What a pen stands for. */
    record PenKey(Pen pen, String meaning) {}

    void paint(Graphics2D g, int left, int right, int baseline) {
        g.setFont(LABEL);
        int x = right;
        for (int i = keys.size() - 1; i >= 0; i--) {
            String meaning = shortened(g, keys.get(i).meaning(), LONGEST_KEY);
            x -= g.getFontMetrics().stringWidth(meaning);
            g.setColor(INK);
            g.drawString(meaning, x, baseline);
            x -= SAMPLE_WIDTH + 5;
            paintSample(g, keys.get(i).pen(), x, baseline - 4);
            x -= 14;
        }
        g.setFont(font);
        g.setColor(INK);
        g.drawString(shortened(g, text, x - left), left, baseline);
    }

    private static void paintSample(Graphics2D g, Pen pen, int x, int y) {
        g.setColor(pen.color());
        BasicStroke stroke = pen.stroke();
        if (stroke == null) {
            g.fillOval(x + SAMPLE_WIDTH - Pen.DOT_SIZE, y - Pen.DOT_SIZE / 2, Pen.DOT_SIZE, Pen.DOT_SIZE);
        } else {
            g.setStroke(stroke);
            g.drawLine(x, y, x + SAMPLE_WIDTH, y);
        }
    }

    private static String shortened(Graphics2D g, String text, int width) {
        // No letter is narrower than two pixels.
        int[] letters = text.codePoints().limit(Math.max(1, width / 2)).toArray();
        String shown = new String(letters, 0, letters.length);
        for (int kept = letters.length - 1; kept > 0 && g.getFontMetrics().stringWidth(shown) > width; kept--) {
            shown = new String(letters, 0, kept) + "…";
        }
        return shown;
    }
}
