package org.stagewise.cli.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stagewise.Solution;
import org.stagewise.Status;

/**
 * What happened in a closed loop of K steps: K solves, K inputs and K + 1 states. If it ended early, its last solve has
 * no input and no next state.
 */
public record Simulation(
        Schedule schedule,
        List<double[]> states,
        List<double[]> inputs,
        List<Solve> solves,
        Optional<Failure> firstFailure,
        Ending ending) {

    /** One step's solve. Its time covers the update, the shift and the solve. */
    public record Solve(Status status, int iterations, int factorizations, int factorUpdates, double seconds) {}

    /** A step that was not solved, and the file's stage at which its problem starts. */
    public record Failure(int step, int firstStage, Solution solution) {}

    /** Why the loop ended. */
    public enum Ending {
        /** Every step was taken. */
        COMPLETED,
        /** A step was not solved, under {@link OnFailure#STOP}. */
        STOPPED,
        /** The state overflowed. */
        DIVERGED
    }

    public Map<Status, Long> statusCounts() {
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        solves.forEach(solve -> counts.merge(solve.status(), 1L, Long::sum));
        return counts;
    }

    public Samples samples(ToDoubleFunction<Solve> figure) {
        return new Samples(solves.stream().mapToDouble(figure));
    }
}
