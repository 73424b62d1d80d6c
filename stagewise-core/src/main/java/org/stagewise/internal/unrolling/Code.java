package org.stagewise.internal.unrolling;

import java.util.HashMap;
import java.util.Map;

/**
 * The instructions of one method. Each entry that it writes stays in a local variable from then on. Keeping those that
 * it only reads as well made the compiler spill them, and took 10% longer.
 */
final class Code {
    private final ClassFile file;
    private final Bytes instructions = new Bytes();
    private final Map<Formula.Entry, Integer> locals = new HashMap<>();
    private int localCount;

    Code(ClassFile file, int parameterCount) {
        this.file = file;
        localCount = 1 + parameterCount;
    }

    /** Calls another method of this object with this one's arguments. */
    void call(int method, Class<?>... parameters) {
        local(Opcode.ALOAD, 0);
        for (int i = 0; i < parameters.length; i++) {
            local(parameters[i].isArray() ? Opcode.ALOAD : Opcode.ILOAD, i + 1);
        }
        add(Opcode.INVOKESPECIAL).u2(method);
    }

    void assign(Formula.Entry target, Formula value) {
        pushAddress(target);
        push(value);
        remember(target);
        add(Opcode.DASTORE);
    }

    int size() {
        return instructions.size();
    }

    int localCount() {
        return localCount;
    }

    byte[] finish() {
        return add(Opcode.RETURN).toArray();
    }

    private void push(Formula formula) {
        if (formula instanceof Formula.Operation operation) {
            push(operation.left());
            push(operation.right());
            add(operation.opcode());
        } else if (formula instanceof Formula.Negation negation) {
            push(negation.operand());
            add(Opcode.DNEG);
        } else if (formula instanceof Formula.Constant constant) {
            add(Opcode.LDC2_W).u2(file.constant(constant.value()));
        } else {
            pushEntry((Formula.Entry) formula);
        }
    }

    private void pushEntry(Formula.Entry entry) {
        Integer known = locals.get(entry);
        if (known == null) {
            pushAddress(entry);
            add(Opcode.DALOAD);
        } else {
            local(Opcode.DLOAD, known);
        }
    }

    private void pushAddress(Formula.Entry entry) {
        if (entry.index() != (short) entry.index()) {
            throw new IllegalArgumentException("too far into an array: " + entry);
        }
        local(Opcode.ALOAD, entry.operand().array());
        add(Opcode.SIPUSH).u2(entry.index());
        if (entry.operand().start() > 0) {
            local(Opcode.ILOAD, entry.operand().start());
            add(Opcode.IADD);
        }
    }

    private void remember(Formula.Entry entry) {
        add(Opcode.DUP2);
        local(Opcode.DSTORE, localCount);
        locals.put(entry, localCount);
        localCount += 2;
    }

    private void local(Opcode opcode, int slot) {
        if (slot < 256) {
            add(opcode).u1(slot);
        } else {
            add(Opcode.WIDE).u1(opcode.number).u2(slot);
        }
    }

    private Bytes add(Opcode opcode) {
        return instructions.u1(opcode.number);
    }
}
