package org.stagewise.internal.workers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TeamTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void everyPartRunsOnce(int size) {
        int[] runs = new int[size];
        try (Team team = new Team(size)) {
            for (int round = 0; round < 500; round++) {
                team.run((part, parts) -> runs[part]++, size);
            }
        }
        assertThat(runs).containsOnly(500);
    }

    @Test
    void aWorkersExceptionReachesTheCallerAndTheTeamGoesOn() {
        try (Team team = new Team(2)) {
            assertThatThrownBy(() -> onWorker(team, () -> {
                        throw new IllegalStateException("from the worker");
                    }))
                    .hasMessage("from the worker");
            assertThat(onWorker(team, () -> {})).isNotSameAs(Thread.currentThread());
        }
    }

    @Test
    void anIdleWorkerParksAndEndsOnClose() {
        Thread worker;
        try (Team team = new Team(2)) {
            worker = onWorker(team, () -> {});
            while (worker.getState() != Thread.State.WAITING) {
                Thread.yield();
            }
        }
        assertThat(worker.isAlive()).isFalse();
    }

    @Test
    void smallTasksAreNotShared() {
        try (Team team = new Team(3)) {
            assertThat(team.partsFor(1e3, 100)).isEqualTo(1);
            assertThat(team.partsFor(1e9, 2)).isEqualTo(2);
            assertThat(team.partsFor(1e9, 100)).isEqualTo(3);
        }
    }

    /** Holds the caller in its own part until the worker has taken the other. */
    private static Thread onWorker(Team team, Runnable work) {
        CountDownLatch taken = new CountDownLatch(1);
        AtomicReference<Thread> worker = new AtomicReference<>();
        team.run(
                (part, parts) -> {
                    if (part == 1) {
                        worker.set(Thread.currentThread());
                        taken.countDown();
                        work.run();
                    }
                    while (taken.getCount() > 0) {
                        Thread.yield();
                    }
                },
                2);
        return worker.get();
    }
}
