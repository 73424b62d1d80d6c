package org.stagewise.internal.algorithm;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.newton.NewtonSystem;
import org.stagewise.internal.workers.Team;

/** What the parts of the algorithm have in common: the problem, its Newton system, the iterate and its step. */
final class Workspace {
    final Program program;
    final Layout layout;
    final Limits limits;
    final RowKernels vectors;
    final Operators operators;
    final Scaling scaling;
    final NewtonSystem system;
    final Proximal proximal;
    final Iterate iterate;
    final Step step;
    final Residuals residuals;
    final Lagrangian lagrangian;
    final Optimality optimality;

    /** A zero vector of variables, which nothing may write to. */
    final double[] noVariables;

    Workspace(Program program, Team team, Options options) {
        this.program = program;
        layout = program.layout();
        limits = program.limits();
        noVariables = layout.newVariables();
        vectors = program.kernels().rows();
        operators = new Operators(program, team);
        scaling = new Scaling(program);
        system = new NewtonSystem(program, operators, scaling, team, options.factorUpdates());
        proximal = new Proximal(layout, scaling, vectors);
        iterate = new Iterate(program, operators);
        step = new Step(layout, operators, system);
        residuals = new Residuals(program, scaling);
        lagrangian = new Lagrangian(this);
        optimality = new Optimality(this, options);
    }
}
