package org.stagewise.cli.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;

/** A heading over a grid of panels. */
record Section(String heading, List<Panel> panels, int panelHeight) {
    private static final int HEADING_HEIGHT = 26;
    private static final int MOST_COLUMNS = 4;

    int height() {
        return HEADING_HEIGHT + panelHeight * ((panels.size() + columns() - 1) / columns());
    }

    void paint(Graphics2D g, int left, int top, int width) {
        new Caption(heading, Caption.HEADING, List.of()).paint(g, left, left + width, top + HEADING_HEIGHT - 6);
        int columns = columns();
        int panelWidth = width / columns;
        for (int i = 0; i < panels.size(); i++) {
            int x = left + i % columns * panelWidth;
            int y = top + HEADING_HEIGHT + i / columns * panelHeight;
            panels.get(i).paint(g, new Rectangle(x, y, panelWidth, panelHeight));
        }
    }

    /** A few panels are stacked, so that they share their time axis. */
    private int columns() {
        return Math.min(MOST_COLUMNS, (panels.size() + 3) / 4);
    }
}
