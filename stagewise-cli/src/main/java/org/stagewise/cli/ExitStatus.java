package org.stagewise.cli;

import java.util.Collection;
import org.stagewise.Status;

/** How a command ended, from best to worst. A command that solves many times ends with the worst. */
enum ExitStatus {
    SUCCESS(0),
    NO_SOLUTION(3),
    NO_ANSWER(4),
    BAD_INPUT(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(Status status) {
        return switch (status) {
            case SOLVED -> SUCCESS;
            case INFEASIBLE, UNBOUNDED -> NO_SOLUTION;
            case ITERATION_LIMIT, TIME_LIMIT, CANCELLED, NUMERICAL_FAILURE -> NO_ANSWER;
        };
    }

    static ExitStatus worstOf(Collection<Status> statuses) {
        return statuses.stream().map(ExitStatus::of).reduce(SUCCESS, ExitStatus::orWorse);
    }

    ExitStatus orWorse(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }

    int code() {
        return code;
    }
}
