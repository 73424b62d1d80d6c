package org.stagewise;

import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Team;

/** Gives the tests of the inner layers the solver's copy of a problem. */
public final class Programs {
    private Programs() {}

    public static Program of(Problem problem) {
        return new Setup(problem, Settings.defaults()).program(new Team(1));
    }
}
