package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are read for the columns of a problem's states. A tilde stands for the end of a line. */
class NamedTableTest extends FileTestBase {
    private static final List<String> NAMES = List.of("level", "flow rate");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow rate,level~2,1~4,3",
                "Tank 7~Flow_Rate (l/s);LEVEL [m]~2,0;1~4;3",
                "# flow_rate level~2 1~4 3",
                ",flow rate,level~0,2,1~1,4,3",
                "1,2~3,4"
            })
    void readsByNameInAnyOrder(String lines) throws IOException {
        assertThat(table(lines)).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysWhatItLeavesOutOrAssumes() throws IOException {
        assertThat(table("run,flow rate,level~#1,2,1~#2,4,3")).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
        assertThat(table("a,b~1,2")).isDeepEqualTo(new double[][] {{1, 2}});

        assertThat(warnings)
                .containsExactly(
                        "Ignored in the file: run.",
                        "The header in line 1 has none of the states' names, so the columns are"
                                + " taken as level, flow rate.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,level~0,1                 | line 1: the header has no column for flow rate; it has time, level
            level,flow rate,level~1,2,3    | line 1, column 3: "level" names a state a second time
            id,level,flow rate~7,1         | line 2: expected 3 cells, as the header has, found 2
            7,1,2                          | needs a header with the states' names
            1 m,2 l/s~3,4                  | line 1, column 1: "1 m" is not a finite number
            $1,$2~3,4                      | line 1, column 1
            level,flow rate~NA,NA~3,4      | line 2, column 1: "NA" is not a finite number
            level,flow rate~null,-~3,4     | line 2, column 1
            1,2~,~3,4                      | line 2: the row's cells are empty
            level;flow rate~;~3;4          | line 2: the row's cells are empty
            """)
    void refusesARowOrAHeaderByItsLine(String lines, String message) {
        assertThatThrownBy(() -> table(lines))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRowWhoseLabelIsAStatesNameIsNoHeader() throws IOException {
        assertThat(NumberTable.read(file("varied,level\nlevel,1\ngain,2\n"), List.of("level"), warnings::add))
                .isDeepEqualTo(new double[][] {{1}, {2}});
    }

    @Test
    void aRowReaderGivesTheOtherCellsOfGoodAndBadRows() throws IOException {
        try (RowReader rows =
                NumberTable.open(file("id,flow rate,remark,level\nA,2,\"x, y\",1\nB,?,,3\n"), NAMES, warnings::add)) {
            assertThat(rows.otherColumns()).containsExactly("id", "remark");
            assertThat(rows.next().orElseThrow()).containsExactly(1, 2);
            assertThat(rows.otherCells()).containsExactly("A", "x, y");
            assertThatThrownBy(rows::next).hasMessageContaining("line 3, column 2");
            assertThat(rows.otherCells()).containsExactly("B", "");
        }
    }

    private double[][] table(String lines) throws IOException {
        return NumberTable.read(file(lines.replace('~', '\n')), NAMES, warnings::add);
    }
}
