package org.stagewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private final Settings defaults = Settings.defaults();

    @Test
    void theDefaultsAreTheDocumentedOnes() {
        assertThat(defaults.absoluteTolerance()).isEqualTo(1e-6);
        assertThat(defaults.relativeTolerance()).isEqualTo(1e-9);
        assertThat(defaults.maxIterations()).isEqualTo(1000);
        assertThat(defaults.timeLimit()).isEmpty();
        assertThat(defaults.threads()).isEmpty();
        assertThat(defaults.simd()).isTrue();
        assertThat(defaults.structure()).isEqualTo(Structure.AUTO);
        assertThat(defaults.method()).isEqualTo(Method.AUTO);
        assertThat(defaults.factorUpdates()).isTrue();
    }

    @Test
    void everyChangeSurvivesALaterOne() {
        Settings settings = changeEverything(defaults).withMaxIterations(8);

        assertThat(settings.absoluteTolerance()).isEqualTo(1e-3);
        assertThat(settings.relativeTolerance()).isEqualTo(1e-4);
        assertThat(settings.maxIterations()).isEqualTo(8);
        assertThat(settings.timeLimit()).contains(Duration.ofMillis(5));
        assertThat(settings.threads()).hasValue(3);
        assertThat(settings.simd()).isFalse();
        assertThat(settings.structure()).isEqualTo(Structure.DENSE);
        assertThat(settings.method()).isEqualTo(Method.NEWTON);
        assertThat(settings.factorUpdates()).isFalse();
    }

    @Test
    void aChangeLeavesTheOriginalAlone() {
        Settings changed = changeEverything(defaults);

        assertThat(changed.maxIterations()).isEqualTo(7);
        assertThat(defaults.maxIterations()).isEqualTo(1000);
        assertThat(defaults).usingRecursiveComparison().isEqualTo(Settings.defaults());
    }

    @Test
    void theEndsOfEachRangeAreAccepted() {
        assertThat(defaults.withAbsoluteTolerance(0).absoluteTolerance()).isZero();
        assertThat(defaults.withRelativeTolerance(0).relativeTolerance()).isZero();
        assertThat(defaults.withMaxIterations(0).maxIterations()).isZero();
        assertThat(defaults.withTimeLimit(Duration.ofNanos(1)).timeLimit()).contains(Duration.ofNanos(1));
        assertThat(defaults.withThreads(1).threads()).hasValue(1);
        assertThat(defaults.withThreads(256).threads()).hasValue(256);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, Double.NaN, Double.POSITIVE_INFINITY})
    void aToleranceMustBeFiniteAndNotNegative(double tolerance) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> defaults.withAbsoluteTolerance(tolerance))
                .withMessageContainingAll("absolute tolerance", "found " + tolerance);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> defaults.withRelativeTolerance(tolerance))
                .withMessageContainingAll("relative tolerance", "found " + tolerance);
    }

    @Test
    void theIterationLimitMustNotBeNegative() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> defaults.withMaxIterations(-1))
                .withMessageContainingAll("iteration limit", "found -1");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1})
    void theTimeLimitMustBePositive(long nanos) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> defaults.withTimeLimit(Duration.ofNanos(nanos)))
                .withMessageContaining("time limit");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 257})
    void theNumberOfThreadsMustBeInRange(int threads) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> defaults.withThreads(threads))
                .withMessageContainingAll("threads", "found " + threads);
    }

    @Test
    void nullIsRefusedAtOnce() {
        assertThatNullPointerException().isThrownBy(() -> defaults.withStructure(null));
        assertThatNullPointerException().isThrownBy(() -> defaults.withMethod(null));
        assertThatNullPointerException().isThrownBy(() -> defaults.withTimeLimit(null));
    }

    private static Settings changeEverything(Settings settings) {
        return settings.withMaxIterations(7)
                .withAbsoluteTolerance(1e-3)
                .withRelativeTolerance(1e-4)
                .withTimeLimit(Duration.ofMillis(5))
                .withThreads(3)
                .withSimd(false)
                .withStructure(Structure.DENSE)
                .withMethod(Method.NEWTON)
                .withFactorUpdates(false);
    }
}
