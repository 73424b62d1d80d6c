package org.stagewise.examples;

import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.stagewise.control.LinearModel;

/** States one plan of {@link HomeEnergy} as a flat linear program, for ojAlgo's simplex method to solve. */
final class HomeLinearProgram {
    private final ExpressionsBasedModel program = new ExpressionsBasedModel();

    private HomeLinearProgram() {}

    static double leastCost(double[] start, Home[] ahead) {
        return new HomeLinearProgram().solve(start, ahead);
    }

    private double solve(double[] start, Home[] ahead) {
        Variable[] state = Arrays.stream(start)
                .mapToObj(value -> program.addVariable().level(value))
                .toArray(Variable[]::new);
        for (int j = 0; j + 1 < ahead.length; j++) {
            state = nextState(ahead[j], state, power(ahead[j]));
            state[0].lower(0).upper(Home.CAPACITY);
            Variable discomfort = program.addVariable().lower(0).weight(Home.DISCOMFORT_PRICE);
            program.addExpression().set(state[1], 1).set(discomfort, 1).lower(ahead[j + 1].coolest());
            program.addExpression().set(state[1], 1).set(discomfort, -1).upper(ahead[j + 1].warmest());
        }
        state[0].lower(Home.RESERVE);
        Optimisation.Result result = program.minimise();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo ended with " + result.getState());
        }
        return result.getValue();
    }

    private Variable[] power(Home hour) {
        Variable[] power = new Variable[Home.MOST_POWER.length];
        Expression supply = program.addExpression().lower(hour.demand());
        for (int k = 0; k < power.length; k++) {
            power[k] = program.addVariable().lower(0).upper(Home.MOST_POWER[k]);
            supply.set(power[k], Home.SUPPLY[k]);
        }
        power[power.length - 1].weight(hour.price());
        return power;
    }

    private Variable[] nextState(Home hour, Variable[] state, Variable[] power) {
        LinearModel model = hour.model();
        double[] fromOutside = model.nextState(new double[state.length], new double[power.length], hour.outside());
        Variable[] next = new Variable[state.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = program.addVariable();
            Expression step = program.addExpression().set(next[i], 1).level(fromOutside[i]);
            for (int k = 0; k < state.length; k++) {
                step.set(state[k], -model.stateMatrix()[i][k]);
            }
            for (int k = 0; k < power.length; k++) {
                step.set(power[k], -model.inputMatrix()[i][k]);
            }
        }
        return next;
    }
}
