package org.stagewise.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTableTest extends FileTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,-2\n3,0.25\n",
                "\uFEFFGusts, site A\r\n\r\nw1,w2\r\n1.5, -2\r\n\r\n3, .25\r\n,\r\n,",
                "sep=;\rw1;w2\r1,5;-2\r3;0,25;\r",
                "1,5\t\u22122\n3\t2,5E-1\n",
                "# saved by numpy\n 1.5e+00  -2e0\n 3.0D+00  2.5e-01\n",
                "1,5 -2\n3 0,25\n",
                "\"1,5\",\"-2\"\n\"3\",\"0,25\"\n",
                ",0,1\n0,1.5,-2\n1,3,0.25\n",
                "// gusts\n[[1.5, -2], [3, 0.25],]",
                "{\"w\": [[1.5, -2], [3, 0.25]]}"
            })
    void readsEachDialect(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
            assertThat(NumberTable.read(file(text.getBytes(charset)), 2))
                    .isDeepEqualTo(new double[][] {{1.5, -2}, {3, 0.25}});
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"w\n0,5\n2\n", "0.5\n2", "[0.5, 2]"})
    void readsOneColumn(String text) throws IOException {
        assertThat(NumberTable.read(file(text), 1)).isDeepEqualTo(new double[][] {{0.5}, {2}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2/3           | line 2: expected 2 numbers, found 1
            1;2/3,5         | line 2: expected 2 numbers, found 1
            1,5,2,5         | decimal commas need semicolons
            1,x/3,4         | line 1, column 2: "x" is not a finite number
            1,2/a,b         | line 2, column 1
            1,2/#NUM!,4     | line 2, column 1: "#NUM!" is not a finite number
            #REF!,#REF!/1,2 | line 1, column 1
            a,b             | no rows
            NaN,NaN         | line 1, column 1
            1,2/,4          | line 2, column 1
            ,1,2/1,2        | line 1: expected 2 numbers, found 3
            1,5;2/1.234;2   | line 2, column 1: "1.234" has '.'
            1.234,5;2       | thousands separators
            "1,234",2       | decimal comma or a thousands separator
            [[1, 2, 3]]     | expected rows of 2 numbers, found 1 x 3
            [[1, 2],/[3]]   | line 2, [1]: this row has 1 entries
            """)
    void refusesWhatIsWrongOrAmbiguous(String lines, String message) {
        assertThatThrownBy(() -> NumberTable.read(file(lines.replace('/', '\n')), 2))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBadRowDoesNotEndTheReading() throws IOException {
        try (RowReader rows = NumberTable.open(file("a;b\n1\n" + "9".repeat(1_000_001) + "\n\n3;4\n"), 2)) {
            assertThatThrownBy(rows::next).hasMessageContaining("line 2");
            assertThatThrownBy(rows::next).hasMessageContaining("line 3: the line is too long");
            assertThat(rows.next().orElseThrow()).containsExactly(3, 4);
            assertThat(rows.line()).isEqualTo(5);
            assertThat(rows.next()).isEmpty();
        }
    }
}
