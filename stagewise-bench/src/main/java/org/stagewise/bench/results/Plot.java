package org.stagewise.bench.results;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Times on a logarithmic axis, one curve for each side, each within its band from the best time to the worst.
 *
 * @param name the file's name, without its ending
 */
public record Plot(String name, String title, String xTitle, String yTitle, List<Curve> curves) {
    /** Paul Tol's bright colours, which colour-blind readers can tell apart, then black, orange and indigo. */
    private static final int[] COLOURS = {
        0x4477AA, 0xEE6677, 0x228833, 0xCCBB44, 0x66CCEE, 0xAA3377, 0x999999, 0x000000, 0xEE7733, 0x332288
    };

    private static final int BAND_OPACITY = 40;

    /** The times in seconds at each x. */
    public record Curve(String side, double[] x, List<double[]> seconds) {
        double[] millis(ToDoubleFunction<double[]> summary) {
            return seconds.stream().mapToDouble(summary).map(time -> 1e3 * time).toArray();
        }
    }

    /** Draws it as a PNG image. */
    public void write(OutputStream out) throws IOException {
        XYChart chart = new XYChartBuilder()
                .width(960)
                .height(560)
                .theme(Styler.ChartTheme.Matlab)
                .title(title)
                .xAxisTitle(xTitle)
                .yAxisTitle(yTitle)
                .build();
        chart.getStyler().setYAxisLogarithmic(true).setYAxisDecimalPattern("0.###");
        chart.getStyler().setMarkerSize(6);
        for (int k = 0; k < curves.size(); k++) {
            Color colour = new Color(COLOURS[k % COLOURS.length]);
            addBand(chart, curves.get(k), colour);
            addLine(chart, curves.get(k), colour);
        }
        ImageIO.write(BitmapEncoder.getBufferedImage(chart), "png", out);
    }

    private static void addLine(XYChart chart, Curve curve, Color colour) {
        XYSeries line = chart.addSeries(curve.side(), curve.x(), curve.millis(Statistics::geometricMean));
        line.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour);
        line.setLineColor(colour).setLineStyle(new BasicStroke(2));
    }

    private static void addBand(XYChart chart, Curve curve, Color colour) {
        double[] x = thereAndBack(curve.x(), curve.x());
        double[] y = thereAndBack(curve.millis(Statistics::min), curve.millis(Statistics::max));
        Color faint = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY);
        XYSeries band = chart.addSeries(curve.side() + " band", x, y);
        band.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
        band.setMarker(SeriesMarkers.NONE).setLineColor(faint).setLineStyle(new BasicStroke(0));
        band.setFillColor(faint).setShowInLegend(false);
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        double[] outline = Arrays.copyOf(there, 2 * there.length);
        for (int i = 0; i < back.length; i++) {
            outline[outline.length - 1 - i] = back[i];
        }
        return outline;
    }
}
