package org.stagewise.examples;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

/** Runs the examples, which check their own outcomes. */
class ExamplesTest {
    private static final String[] NO_ARGUMENTS = {};

    @Test
    void theColumnEndsOnItsSetPoints() {
        assertThatNoException().isThrownBy(() -> DistillationColumn.main(NO_ARGUMENTS));
    }

    @Test
    void theHomePlansAsCheaplyAsAnLpSolver() {
        assertThatNoException().isThrownBy(() -> HomeEnergy.main(NO_ARGUMENTS));
    }

    @Test
    void theRobotDrivesItsFigureOfEight() {
        assertThatNoException().isThrownBy(() -> WheeledRobot.main(NO_ARGUMENTS));
    }

    @Test
    void theCarTracksItsPath() {
        assertThatNoException().isThrownBy(() -> PathTracking.main(NO_ARGUMENTS));
    }

    @Test
    void theEstimatorBeatsTheSensorAndTheKalmanFilter() {
        assertThatNoException().isThrownBy(() -> NoisyPositions.main(NO_ARGUMENTS));
    }

    @Test
    void thePoleSwingsUp() {
        assertThatNoException().isThrownBy(() -> CartPole.main(NO_ARGUMENTS));
    }

    @Test
    void aMissedOutcomeFailsAnExample() {
        assertThatExceptionOfType(AssertionError.class).isThrownBy(() -> Outcome.atMost("Error", Double.NaN, 1));
    }
}
