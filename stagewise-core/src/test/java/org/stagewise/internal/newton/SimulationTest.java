package org.stagewise.internal.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stagewise.internal.newton.RandomSystem.Kind;

class SimulationTest {
    @ParameterizedTest
    @EnumSource
    void theStatesThatInputsLeadToMeetTheDynamicsInEveryLayout(Kind kind) {
        RandomSystem system = new RandomSystem(kind, 10, kind != Kind.SPARSE, true, 8);
        double[] z = system.layout.newRows();
        for (int j = 0; j < 10; j++) {
            for (int i = 0; i < system.program.stage(j).inputs(); i++) {
                z[system.layout.variable(j, i)] = system.random.nextGaussian();
            }
        }
        double[] defect = system.layout.newEqualities();

        system.operators.simulate(z, 11);

        system.operators.addEqualities(z, defect);
        assertThat(z[system.layout.state(10, 0)]).isNotZero();
        assertThat(defect).containsExactly(new double[defect.length], within(1e-13));
    }
}
