package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Problem;
import org.stagewise.Stage;

class ProblemFileTest extends FileTestBase {
    private static final Problem CART = Problem.builder(20)
            .everyStage(stage -> stage.dynamics(new double[][] {{1, 0.25}, {0, 1}}, new double[][] {{0.03125}, {0.25}})
                    .stateCost(new double[] {10, 1})
                    .inputCost(0.1)
                    .stateBounds(new double[] {-1e20, -1.5}, new double[] {1e20, 1.5})
                    .inputBounds(-1, 1))
            .initialState(4, 0)
            .build();

    @ParameterizedTest
    @ValueSource(strings = {"numpy-columns", "powershell-utf16", "notepad-bom", "typed-by-hand"})
    void readsFilesAsPeopleSaveThem(String name) throws IOException {
        assertSameBits(read(resource("as-saved/" + name + ".json")).problem(), CART);
    }

    @Test
    void restoresTheShapesThatMatlabDrops() throws IOException {
        Stage stage =
                read(resource("as-saved/matlab-jsonencode.json")).problem().stage(3);
        assertThat(stage.inputMatrix()).isDeepEqualTo(new double[][] {{0.03125}, {0.25}});
        assertThat(stage.constraintStateMatrix()).isDeepEqualTo(new double[][] {{0, 0}});
        assertThat(stage.constraintInputMatrix()).isDeepEqualTo(new double[][] {{1}});

        Problem scalar = read("{horizon: 1, x0: 2, stages: {A: [1, 2], B: [3, 4], constraints: {C: [5, 6], upper: 7}}}")
                .problem();
        assertThat(scalar.stage(0).stateMatrix()).isDeepEqualTo(new double[][] {{1}, {2}});
        assertThat(scalar.stage(0).constraintStateMatrix()).isDeepEqualTo(new double[][] {{5}, {6}});
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsEachEncodingWithOrWithoutItsMark(String encoding) throws IOException {
        String text = replaced(resourceText("cart.json"), "\"x0\"", "\"inputNames\": [\"Zug \u00B0\"], \"x0\"");
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            ProblemFile file = read((mark + text).getBytes(encoding));
            assertSameBits(file.problem(), CART);
            assertThat(file.inputNames()).containsExactly("Zug \u00B0");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [null, -1.5] | [-inf, \u22121.5]
            [null, -1.5] | [-1e30,\u00A0"-1.5"]
            [null, 1.5]  | [None, 15e-1]
            [null, 1.5]  | [1e999, 1.5]
            "R": 0.1     | 'R': 0.1
            "R": 0.1     | \u201CR\u201D: .1
            "R": 0.1     | R: /* it's "inf" */ 0.1
            [10, 1]      | [[10], [1]]
            """)
    void readsOtherSpellings(String old, String spelling) throws IOException {
        assertSameBits(read(replaced(resourceText("cart.json"), old, spelling)).problem(), CART);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1, 0.25]           | [1, NaN]                      | line 5, stage.A: entry [0][1] is NaN
            [1, 0.25]           | [1, null]                     | line 5, stage.A: entry [0][1] is null
            [1, 0.25]           | [1, 0,25]                     | line 5, stage.A[1]: this row has 2 entries
            [[1, 0.25], [0, 1]] | [1, 0.25, 0, 1]               | line 5, stage.A: expected an array of rows
            [[0.03125], [0.25]] | [[0.03125, 0.25]]             | line 6, stage.B: expected 2 rows, as A has
            [10, 1]             | [[10, 1], [-2, 1]]            | line 7, stage.Q: not symmetric
            [10, 1]             | [10, 1, 2]                    | line 7, stage.Q: expected 2 x 2, a diagonal of 2
            [10, 1]             | [10, "one"]                   | line 7, stage.Q: expected a number, found "one"
            "R": 0.1            | "R": -0.1                     | line 8, stage.R: not positive semidefinite
            "R": 0.1            | "R": 0,1                      | line 8, stage.R: a number has a decimal comma
            "R": 0.1            | "R": 0.1, "R": 1              | line 8, stage.R: repeated key
            "R": 0.1            | "R": 0.1, "xref": 1           | line 8, stage.xref: unknown key; did you mean xRef?
            "lower": -1.0       | "lower": 2                    | line 10, stage.inputBounds: entry [0] has lower 2.0
            "lower": -1.0       | "lower": NaN                  | line 10, stage.inputBounds.lower: entry [0] is NaN
            "lower": -1.0       | "soft": {"l1": -1}            | line 10, stage.inputBounds.soft.l1: entry [0] is -1.0
            "R": 0.1            | "constraints": {"upper": 1}   | line 8, stage.constraints: has limits, but neither
            [4, 0.0]            | [4, 0, 1]                     | line 3, x0: expected 2 entries
            20,                 | 2.5,                          | line 2, horizon: expected a whole number
            20,                 | 20, "version": 2, "new": 1,   | line 2, version: the file has version 2
            20,                 | 20, "stages": [{}, {}],       | line 2, stages: expected 20 objects
            20,                 | 2, "stages": [{}, {"Q": -1}], | line 2, stages[1].Q: not positive semidefinite
            20,                 | 20, "terminal": {"R": 1},     | line 2, terminal.R: unknown key
            20,                 | 20, "stateNames": ["p"],      | line 2, stateNames: expected one name for each state
            20,                 | 20, "dt": 0.1,                | line 2, dt: say which kind of model
            20,                 | 20, "continuous": true,       | dt: missing
            """)
    void namesTheLineTheKeyAndTheCause(String old, String fault, String message) throws IOException {
        assertRefused(replaced(resourceText("cart.json"), old, fault), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesWithAnyEnding(String ending) throws IOException {
        String cutShort = resourceText("cart.json").substring(0, 120);
        assertRefused(cutShort.replace("\n", ending), "line 7", "ends too early");
    }

    @Test
    void aTextReadsAsItsFileDoes() throws IOException {
        String cart = resourceText("cart.json");

        assertThat(written(ProblemFile.parse(cart))).isEqualTo(written(read(cart)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ProblemFile.parse("{horizon: 1, stage: {A: 1, Q: -1}}"))
                .withMessageStartingWith("stage.Q: ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ProblemFile.parse("[1, 2]"))
                .withMessageStartingWith("expected an object");
    }

    @Test
    void refusesWhatIsNoProblem() {
        assertRefused("", "empty");
        assertRefused("[1, 2]", "expected a problem");
        assertRefused("{} {}", "more after the end");
    }

    @Test
    void aStageWithoutInputsInheritsNothingOfThem() throws IOException {
        Problem problem = read("""
                {horizon: 2, x0: [1], stages: [{}, {B: []}],
                 stage: {A: [[1]], B: [[1, 1]], R: [1, 2], r: [1, 1], uRef: [1, 1], inputBounds: {upper: [1, 2]},
                         constraints: {C: [[3]], D: [[1, 1]], upper: 9}}}""").problem();
        assertThat(problem.stage(1).inputCount()).isZero();
        assertThat(problem.stage(1).constraintStateMatrix()).isDeepEqualTo(new double[][] {{3}});
    }

    @Test
    void namesSurviveWriting() throws IOException {
        List<String> names = List.of("1", "a \"b\"\n\u03B8");
        ProblemFile file = read(written(ProblemFile.of(CART).withNames(names, List.of("inf"))));
        assertThat(file.stateNames()).isEqualTo(names);
        assertThat(file.inputNames()).containsExactly("inf");
    }
}
