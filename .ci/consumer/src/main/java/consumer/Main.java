package consumer;

import java.io.IOException;
import java.nio.file.Path;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.control.LinearModel;
import org.stagewise.io.ProblemFile;

/** Solves a problem from a file and one built in code, so that each published library is used. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        solve(ProblemFile.read(Path.of(arguments[0])).problem());

        LinearModel cart = LinearModel.continuous(new double[][] {{0, 1}, {0, 0}}, new double[][] {{0}, {1}}, 0.25);
        solve(Problem.builder(20)
                .everyStage(stage -> stage.dynamics(cart.stateMatrix(), cart.inputMatrix())
                        .stateCost(10)
                        .inputCost(0.1)
                        .inputBounds(-1, 1))
                .initialState(4, 0)
                .build());
    }

    private static void solve(Problem problem) {
        try (Solver solver = Solver.create(problem)) {
            Solution solution = solver.solve();
            if (solution.status() != Status.SOLVED) {
                throw new IllegalStateException(solution.explanation());
            }
            System.out.printf("objective: %.6g%nSIMD: %b%n", solution.objective(), solution.vectorWidth() > 1);
        }
    }
}
