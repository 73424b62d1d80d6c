package org.stagewise.bench.results;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Times on a logarithmic axis, with a row for each problem and a kind of mark for each side.
 *
 * @param seconds of a problem and a side; NaN leaves the mark out
 */
public record Plot(
        String title, List<String> problems, List<String> sides, ToDoubleBiFunction<String, String> seconds) {
    /** From Paul Tol's bright colours, which colour-blind readers can tell apart. */
    private static final List<Color> COLOURS =
            List.of(new Color(0x4477AA), new Color(0xEE6677), new Color(0x228833), new Color(0xAA3377));

    private static final List<Marker> MARKERS =
            List.of(SeriesMarkers.CIRCLE, SeriesMarkers.DIAMOND, SeriesMarkers.TRIANGLE_UP, SeriesMarkers.SQUARE);

    /** The geometric mean of the times of each problem that has samples. */
    public static Plot ofSolves(String title, Samples samples, List<String> sides) {
        return new Plot(
                title,
                samples.distinct(Sample::problem),
                sides,
                (problem, side) -> samples.problem(problem).side(side).seconds());
    }

    /** Draws it as a PNG image. */
    public void write(OutputStream out) throws IOException {
        XYChart chart = new XYChartBuilder()
                .width(820)
                .height(170 + 30 * problems.size())
                .theme(Styler.ChartTheme.Matlab)
                .title(title)
                .xAxisTitle("microseconds: further left is faster")
                .build();
        style(chart.getStyler());
        for (int k = 0; k < sides.size(); k++) {
            addMarks(chart, k);
        }
        ImageIO.write(BitmapEncoder.getBufferedImage(chart), "png", out);
    }

    /** The axis spans whole decades, so that it has labels however close the times are. */
    private void style(XYStyler style) {
        double[] decades = problems.stream()
                .flatMapToDouble(problem -> sides.stream().mapToDouble(side -> Math.log10(micros(problem, side))))
                .filter(Double::isFinite)
                .toArray();
        style.setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        style.setXAxisLogarithmic(true).setXAxisDecimalPattern("#,##0.#");
        style.setXAxisMin(Math.pow(10, Math.floor(Statistics.min(decades))));
        style.setXAxisMax(Math.pow(10, Math.ceil(Statistics.max(decades))));
        style.setYAxisMin(-0.5 - (problems.size() - 1)).setYAxisMax(0.5);
        style.setYAxisTickMarkSpacingHint(20).setYAxisTicksVisible(true);
        style.setYAxisTickLabelsFormattingFunction(this::label);
        style.setMarkerSize(11).setLegendPosition(Styler.LegendPosition.OutsideS);
        style.setLegendLayout(Styler.LegendLayout.Horizontal);
    }

    /** Rows count down from zero. Ticks between them need labels that differ, or XChart thins them all. */
    private String label(double y) {
        int halves = (int) Math.round(-2 * y);
        boolean isRow = halves % 2 == 0 && halves >= 0 && halves < 2 * problems.size();
        return isRow ? problems.get(halves / 2) : "\u200B".repeat(Math.abs(halves + 2) + 1);
    }

    private void addMarks(XYChart chart, int k) {
        String side = sides.get(k);
        int[] rows = IntStream.range(0, problems.size())
                .filter(row -> Double.isFinite(micros(problems.get(row), side)))
                .toArray();
        if (rows.length > 0) {
            XYSeries marks = chart.addSeries(
                    side,
                    Arrays.stream(rows)
                            .mapToDouble(row -> micros(problems.get(row), side))
                            .toArray(),
                    Arrays.stream(rows).mapToDouble(row -> -row).toArray());
            marks.setMarker(MARKERS.get(k)).setMarkerColor(COLOURS.get(k));
        }
    }

    private double micros(String problem, String side) {
        return 1e6 * seconds.applyAsDouble(problem, side);
    }
}
