package org.stagewise.bench.results;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.style.CategoryStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Times on a logarithmic axis, with a column for each problem and a kind of mark for each side.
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
        CategoryChart chart = new CategoryChartBuilder()
                .width(820)
                .height(460)
                .theme(Styler.ChartTheme.Matlab)
                .title(title)
                .yAxisTitle("microseconds: lower is faster")
                .build();
        style(chart.getStyler());
        for (int k = 0; k < sides.size(); k++) {
            addMarks(chart, k);
        }
        ImageIO.write(BitmapEncoder.getBufferedImage(chart), "png", out);
    }

    /** The axis spans whole decades, so that it has labels however close the times are. */
    private void style(CategoryStyler style) {
        double[] decades = problems.stream()
                .flatMapToDouble(problem -> sides.stream().mapToDouble(side -> Math.log10(micros(problem, side))))
                .filter(Double::isFinite)
                .toArray();
        style.setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter);
        style.setOverlapped(true);
        style.setYAxisLogarithmic(true).setYAxisDecimalPattern("#,##0.#");
        style.setYAxisMin(Math.pow(10, Math.floor(Statistics.min(decades))));
        style.setYAxisMax(Math.pow(10, Math.floor(Statistics.max(decades)) + 1));
        style.setXAxisLabelRotation(problems.size() > 6 ? 45 : 0);
        style.setXAxisTickMarkSpacingHint(10);
        style.setMarkerSize(11).setLegendPosition(Styler.LegendPosition.OutsideS);
        style.setLegendLayout(Styler.LegendLayout.Horizontal);
    }

    private void addMarks(CategoryChart chart, int k) {
        String side = sides.get(k);
        List<Double> times =
                problems.stream().map(problem -> micros(problem, side)).toList();
        if (times.stream().anyMatch(Double::isFinite)) {
            chart.addSeries(side, problems, times).setMarker(MARKERS.get(k)).setMarkerColor(COLOURS.get(k));
        }
    }

    private double micros(String problem, String side) {
        return 1e6 * seconds.applyAsDouble(problem, side);
    }
}
