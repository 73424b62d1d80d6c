package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Method;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Structure;

/** Every remainder of the horizon in batches of 2, 4 and 8 stages, with up to three batches of the widest. */
class HorizonsTest {
    static Stream<Masses> problems() {
        return IntStream.rangeClosed(1, 17)
                .boxed()
                .flatMap(n -> Stream.of(new Masses(3, n, Structure.DIAGONAL), new Masses(3, n, Structure.DENSE)));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void solvesOnEveryPath(Masses masses) {
        Problem problem = masses.problem();
        for (Settings settings :
                List.of(TIGHT, TIGHT.withSimd(false), TIGHT.withThreads(2), TIGHT.withMethod(Method.NEWTON))) {
            Solution solution = coldSolve(problem, settings);
            assertOptimal(problem, solution);
            assertThat(solution.structure()).isEqualTo(masses.structure());
        }
    }
}
