package org.stagewise.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.stagewise.cli.report.Words;

/** One pair of axes under a caption, with curves drawn in the order in which they are added. */
final class Panel {
    private static final int CAPTION_HEIGHT = 19;
    private static final int AXIS_WIDTH = 58;
    private static final int TICK_SPACING = 70;

    private final Caption caption;
    private final TimeAxis time;
    private final ValueRange range;
    private final XYChart chart = new XYChart(1, 1);
    private int curves;

    Panel(Caption caption, TimeAxis time, ValueRange range) {
        this.caption = caption;
        this.time = time;
        this.range = range;
        style(chart.getStyler());
        // The chart puts its ticks on the data if those are evenly spaced. Uneven blanks give every panel round ones.
        chart.addSeries("blank", new double[] {0, time.end() / Math.PI, time.end()}, new double[] {
                    range.low(), range.low(), range.high()
                })
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.NONE);
    }

    void add(Curve curve, Pen pen) {
        if (curve.isEmpty()) {
            return;
        }
        // Far values are brought just outside the panel: dashing a line that long would take minutes.
        double span = range.high() - range.low();
        ValueRange drawn = new ValueRange(range.low() - span, range.high() + span);
        XYSeries series = chart.addSeries(
                Integer.toString(curves++),
                Arrays.stream(curve.x()).map(time::at).toArray(),
                Arrays.stream(curve.y()).map(drawn::clamp).toArray());
        BasicStroke stroke = pen.stroke();
        if (stroke == null) {
            series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
            series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(pen.color());
        } else {
            series.setMarker(SeriesMarkers.NONE).setLineColor(pen.color()).setLineStyle(stroke);
        }
    }

    void paint(Graphics2D page, Rectangle area) {
        caption.paint(page, area.x + AXIS_WIDTH + 10, area.x + area.width - 6, area.y + CAPTION_HEIGHT - 4);
        chart.getStyler().setXAxisTickMarkSpacingHint(Math.max(TICK_SPACING, area.width / (time.steps() + 2)));
        Graphics2D g =
                (Graphics2D) page.create(area.x, area.y + CAPTION_HEIGHT, area.width, area.height - CAPTION_HEIGHT);
        chart.paint(g, area.width, area.height - CAPTION_HEIGHT);
        g.dispose();
    }

    /** Ticks are sums of steps, so the one at zero may miss it by round-off. */
    private static String tickLabel(double tick, double span) {
        return Words.number(Math.abs(tick) < 1e-9 * span ? 0 : tick, 8);
    }

    private void style(XYStyler style) {
        Color rule = new Color(0xBBBBBB);
        style.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartBackgroundColor(Color.WHITE)
                .setChartPadding(5)
                .setPlotBorderColor(rule)
                .setPlotContentSize(0.92)
                .setYAxisLeftWidthHint(AXIS_WIDTH)
                .setMarkerSize(Pen.DOT_SIZE);
        style.setAxisTitlesVisible(false)
                .setAxisTicksLineVisible(false)
                .setAxisTickMarksColor(rule)
                .setAxisTickLabelsFont(Caption.LABEL.deriveFont(11f))
                .setAxisTickLabelsColor(Caption.INK)
                .setPlotGridLinesColor(new Color(0xECECEC))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setPlotMargin(0)
                .setYAxisLabelAlignment(TextAlignment.Right)
                .setYAxisTickMarkSpacingHint(30)
                .setXAxisTickLabelsFormattingFunction(tick -> tickLabel(tick, time.end()))
                .setYAxisTickLabelsFormattingFunction(tick -> tickLabel(tick, range.high() - range.low()))
                .setXAxisMin(0.0)
                .setXAxisMax(time.end())
                .setYAxisMin(range.low())
                .setYAxisMax(range.high());
    }
}
