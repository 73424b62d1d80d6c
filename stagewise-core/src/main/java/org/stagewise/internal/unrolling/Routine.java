package org.stagewise.internal.unrolling;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** The body of a method whose parameters are arrays of doubles and indices into them: a list of assignments. */
public final class Routine {
    /** The first parameter. */
    public static final Operand FIRST_ARRAY = new Operand(1, 0);

    /** A long routine is cut into methods of about this size. Those of 6,500 ran a quarter slower, 1,200 no faster. */
    private static final int PART_BYTES = 3000;

    private record Assignment(Formula.Entry target, Formula value) {}

    private final List<Assignment> assignments = new ArrayList<>();
    private final ClassFile file;
    private final Method method;
    private final Class<?>[] parameters;
    private int taken = 1;
    private Code part;
    private final Code whole;
    private int parts;

    Routine(ClassFile file, Method method) {
        this.file = file;
        this.method = method;
        parameters = method.getParameterTypes();
        part = new Code(file, parameters.length);
        whole = new Code(file, parameters.length);
    }

    /** The next parameter after {@link #FIRST_ARRAY}, which must be an array. */
    public Operand nextArray() {
        return new Operand(nextOf(double[].class), 0);
    }

    /** The place of the next parameter, which must be an index. */
    public int nextIndex() {
        return nextOf(int.class);
    }

    /**
     * Writes an entry, and returns what stands for its new value. No two operands may share an entry that is written.
     */
    public Formula set(Formula.Entry target, Formula value) {
        assignments.add(new Assignment(target, value));
        return value.isZero() ? Formula.Constant.ZERO : target;
    }

    /** The same for an entry that nothing reads if it is known to be zero. */
    public Formula keep(Formula.Entry target, Formula value) {
        return value.isZero() ? Formula.Constant.ZERO : set(target, value);
    }

    void finish() {
        Reuse reuse = new Reuse();
        assignments.forEach(assignment -> reuse.add(assignment.target, assignment.value));
        for (Assignment assignment : assignments) {
            if (part.size() > PART_BYTES) {
                finishPart();
            }
            part.assign(assignment.target, assignment.value, reuse);
        }
        if (parts > 0) {
            finishPart();
        }
        file.addMethod(method.getName(), parameters, parts > 0 ? whole : part);
    }

    private int nextOf(Class<?> type) {
        if (parameters[taken] != type) {
            throw new IllegalStateException("parameter " + (taken + 1) + " of " + method + " is no " + type);
        }
        return ++taken;
    }

    private void finishPart() {
        whole.call(file.addMethod(method.getName() + parts++, parameters, part), parameters);
        part = new Code(file, parameters.length);
    }
}
