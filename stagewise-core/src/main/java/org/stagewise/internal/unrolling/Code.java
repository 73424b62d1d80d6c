package org.stagewise.internal.unrolling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The instructions of one method. */
final class Code {
    private final ClassFile file;
    private final Bytes instructions = new Bytes();
    private final Map<Formula.Entry, Integer> locals = new HashMap<>();
    private final Deque<Integer> freeLocals = new ArrayDeque<>();
    private int localCount;

    Code(ClassFile file, int parameterCount) {
        this.file = file;
        localCount = 1 + parameterCount;
    }

    /** Calls another method of this object with this one's arguments. */
    void call(int method, Class<?>... parameters) {
        local(Opcode.ALOAD, 0);
        int slot = 1;
        for (Class<?> type : parameters) {
            local(type == double.class ? Opcode.DLOAD : type == int.class ? Opcode.ILOAD : Opcode.ALOAD, slot);
            slot += type == double.class ? 2 : 1;
        }
        localCount = Math.max(localCount, slot);
        add(Opcode.INVOKESPECIAL).u2(method);
    }

    /** Adds instructions that do nothing, up to this size. */
    void padTo(int bytes) {
        while (size() < bytes) {
            add(Opcode.NOP);
        }
    }

    void assign(Formula.Entry target, Formula value, Reuse reuse) {
        pushAddress(target);
        push(value, reuse);
        keepIfPlanned(target, reuse);
        add(Opcode.DASTORE);
    }

    int size() {
        return instructions.size();
    }

    int localCount() {
        return localCount;
    }

    /** Returns what is on the stack: a double, an int or nothing. */
    byte[] finish(Class<?> result) {
        return add(result == double.class ? Opcode.DRETURN : result == int.class ? Opcode.IRETURN : Opcode.RETURN)
                .toArray();
    }

    private void push(Formula formula, Reuse reuse) {
        if (formula instanceof Formula.Operation operation) {
            push(operation.left(), reuse);
            push(operation.right(), reuse);
            add(operation.opcode());
        } else if (formula instanceof Formula.Negation negation) {
            push(negation.operand(), reuse);
            add(Opcode.DNEG);
        } else if (formula instanceof Formula.Constant constant) {
            add(Opcode.LDC2_W).u2(file.constant(constant.value()));
        } else {
            pushEntry((Formula.Entry) formula);
            keepIfPlanned((Formula.Entry) formula, reuse);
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

    /** The entry's value is on the stack. */
    private void keepIfPlanned(Formula.Entry entry, Reuse reuse) {
        Integer held = locals.remove(entry);
        if (held != null) {
            freeLocals.push(held);
        }
        if (reuse.keepsNext()) {
            if (freeLocals.isEmpty()) {
                freeLocals.push(localCount);
                localCount += 2;
            }
            locals.put(entry, freeLocals.getFirst());
            add(Opcode.DUP2);
            local(Opcode.DSTORE, freeLocals.pop());
        }
    }

    private void local(Opcode opcode, int slot) {
        add(opcode).u1(slot);
    }

    private Bytes add(Opcode opcode) {
        return instructions.u1(opcode.number);
    }
}
