package org.stagewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    static Path example(String name) {
        return Path.of("..", "examples", name + ".json");
    }

    Run succeeded() {
        return endedWith(0);
    }

    /** Checks the exit status, and that there was no complaint. */
    Run endedWith(int expected) {
        assertThat(err).isEmpty();
        assertThat(status).isEqualTo(expected);
        return this;
    }

    void wasRefusedWith(String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }
}
