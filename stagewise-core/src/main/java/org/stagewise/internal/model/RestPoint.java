package org.stagewise.internal.model;

/**
 * The plant at rest: every state stays at x0, and every input is zero. Sizes are measured from here and not from zero,
 * so that nothing in a solve depends on where the user put the origin.
 */
public final class RestPoint {
    private final Program program;
    private final Layout layout;
    private final Operators operators;
    private final double[] variables;
    private final double[] gradient;

    /** Takes the memory. */
    public RestPoint(Program program, Operators operators) {
        this.program = program;
        this.operators = operators;
        layout = program.layout();
        variables = layout.newVariables();
        gradient = program.scratch().variables(0);
    }

    /** Follows the program's x0. A free initial state rests at zero, and so do stages with other states. */
    public void update() {
        int count = layout.blockSize(0);
        double[] b = program.rightHandSide();
        for (int j = 0; j < layout.stageCount() && layout.blockSize(j) == count; j++) {
            for (int i = 0, at = layout.state(j, 0); i < count; i++, at += layout.lanes()) {
                variables[at] = b[layout.equality(0, i)];
            }
        }
    }

    /** z. */
    public double[] variables() {
        return variables;
    }

    /** Pz + q, in a scratch vector. */
    public double[] gradient() {
        operators.addCost(program.linearCost(), variables, gradient);
        return gradient;
    }
}
