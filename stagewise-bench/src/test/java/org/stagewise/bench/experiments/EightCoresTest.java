package org.stagewise.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.stagewise.bench.experiments.EightCores.Sharing;
import org.stagewise.internal.workers.Team;

class EightCoresTest {
    private static final String TEAM = Team.class.getName();

    @Test
    void workIsSharedOnlyInsideTheTeam() throws ClassNotFoundException {
        assertThat(sharing(TEAM, "Caller")).isEqualTo(Sharing.ALL);
        for (String name : EightCores.TWO_WAY_CLASSES) {
            String existing = Class.forName(name).getName();
            assertThat(sharing(existing, TEAM)).isEqualTo(Sharing.TWO);
            assertThat(sharing(existing, "Caller")).isEqualTo(Sharing.ONE);
        }
    }

    private static Sharing sharing(String... classes) {
        return Sharing.of(Arrays.stream(classes)
                .map(name -> new StackTraceElement(name, "run", null, -1))
                .toArray(StackTraceElement[]::new));
    }
}
