package org.stagewise.cli.run;

/** What a closed loop does at a step that was not solved. An input applied then is held inside its hard bounds. */
public enum OnFailure {
    /** Apply the next input of the last solved plan, or its last once it runs out. With no plan yet, as ITERATE. */
    PLAN,
    /** Apply the first input of the solver's best iterate; zero for an unbounded problem, which has none. */
    ITERATE,
    /** End the loop. */
    STOP
}
