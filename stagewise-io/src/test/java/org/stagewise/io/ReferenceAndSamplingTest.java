package org.stagewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReferenceAndSamplingTest extends FileTestBase {
    @Test
    void theCostIsThatOfTheDistanceFromTheReferences() throws IOException {
        ProblemFile file = read("""
                {horizon: 1, x0: [3], constant: 100, terminal: {xRef: [-1]},
                 stage: {A: [[1]], B: [[1]], Q: 4, R: 6, S: [[2]], q: [5], r: [7], xRef: [1], uRef: [-2],
                         inputBounds: {lower: 1, upper: 1}}}""");
        double x = 3 - 1;
        double u = 1 + 2;
        double last = 4 + 1;
        double expected = 100 + 2 * x * x + 2 * u * x + 3 * u * u + 5 * x + 7 * u + 2 * last * last + 5 * last;
        assertThat(optimum(file.problem())).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theTerminalStageInheritsTheStateReference() throws IOException {
        ProblemFile file = read("{horizon: 2, stage: {A: 1, B: 1, Q: 2, xRef: 3}, stages: [{}, {xRef: null}]}");
        assertThat(file.stateReference(1)).isEmpty();
        assertThat(file.stateReference(2).orElseThrow()).containsExactly(3);
        assertThat(file.inputReference(0)).isEmpty();
        assertThat(file.problem().stage(2).linearStateCost()).containsExactly(-6);
    }

    @Test
    void aContinuousModelIsHeldWithItsConstant() throws IOException {
        ProblemFile file =
                read("{horizon: 2, dt: 0.5, continuous: true, stage: {A: -2, B: 3, c: 5}, stages: [{}, {B: []}]}");
        double decay = Math.exp(-1);
        assertThat(file.problem().stage(0).stateMatrix()[0][0]).isCloseTo(decay, within(1e-14));
        assertThat(file.problem().stage(0).inputMatrix()[0][0]).isCloseTo(3 * (1 - decay) / 2, within(1e-14));
        assertThat(file.problem().stage(1).dynamicsOffset()[0]).isCloseTo(5 * (1 - decay) / 2, within(1e-14));
        assertThat(file.timeStep()).hasValue(0.5);
        assertThat(file.notes()).singleElement().asString().contains("zero-order hold");
        assertThat(written(file)).doesNotContain("dt");
    }

    @Test
    void aDiscreteModelIsLeftAlone() throws IOException {
        ProblemFile file = read("{horizon: 1, dt: 0.5, continuous: false, stage: {A: -2, B: 3}}");
        assertThat(file.problem().stage(0).stateMatrix()[0]).containsExactly(-2);
        assertThat(file.timeStep()).hasValue(0.5);
    }

    @Test
    void refusesOverflow() {
        assertRefused("{horizon: 1, dt: 1e9, continuous: true, stage: {A: 2, B: 3}}", "stage.A: cannot be discretised");
        assertRefused("{horizon: 1, stage: {A: 2, Q: 1, xRef: 1e200}}", "stage.xRef: too large");
    }
}
