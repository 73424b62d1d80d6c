package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.cli.Run.example;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class PlotOptionTest {
    @TempDir
    Path folder;

    @Test
    void aPngShowsValuesLimitsAndReferences() throws IOException {
        Path file = folder.resolve("plot.PNG");
        Run.of("solve", example("lane-change"), "--plot", file).succeeded();

        BufferedImage image = ImageIO.read(file.toFile());
        int belowTheKey = 100;
        int[] pixels = image.getRGB(
                0, belowTheKey, image.getWidth(), image.getHeight() - belowTheKey, null, 0, image.getWidth());
        assertThat(IntStream.of(pixels).distinct().toArray()).contains(0xFF0072B2, 0xFFD55E00, 0xFF009E73);
    }

    @Test
    void namesStayPlainTextInAnSvg() throws Exception {
        String name = "<script>a & $b$</script>";
        Path problem = Files.writeString(
                folder.resolve("p.json"), Files.readString(example("cart")).replace("speed", name));

        assertThat(texts("solve", problem)).contains("position", name, "force");
    }

    @Test
    void aCrowdSharesOnePanel() throws Exception {
        Path problem = folder.resolve("springs.json");
        Run.of("example", "springs", "--masses", 20, "--horizon", 3, "--out", problem)
                .succeeded();

        assertThat(texts("solve", problem)).contains("36 others", "0 of 40 reach a limit", "15 others");
    }

    @Test
    void sizesMayVaryAndRowsAreDrawn() throws Exception {
        Path problem = Files.writeString(folder.resolve("p.json"), """
                {"horizon": 2, "x0": [1], "stage": {"Q": 1, "R": 1},
                 "stages": [{"A": [[1], [2]], "B": [[1], [0]], "constraints": {"D": [[1]], "lower": 0}},
                            {"A": [[1, 1]]}]}""");

        assertThat(texts("solve", problem)).contains("x[0]", "x[1]", "u[0]", "row[0]");
    }

    @Test
    void aClosedLoopShowsItsSolveTimes() throws Exception {
        assertThat(texts("simulate", example("lane-change"), "--steps", 5, "--no-simd"))
                .contains("Solve time", "time (s)", "reference");
    }

    @Test
    void rowsAndTimeHaveTheFilesNames() throws Exception {
        assertThat(texts("solve", example("tariff"))).contains("power to the house", "time (h)");
    }

    private List<String> texts(Object... command) throws Exception {
        Path file = folder.resolve("plot.svg");
        Run.of(Stream.concat(Stream.of(command), Stream.of("--plot", file)).toArray())
                .succeeded();
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }
}
