package org.stagewise.internal.unrolling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stagewise.internal.unrolling.Formula.Entry;

/**
 * Plans which entries stay in local variables from one use to the next. The compiler reloads every entry after a store
 * to any array, and spills locals for which it has no registers; so as many stay as fit, those used soonest first.
 */
final class Reuse {
    /** An x86 CPU has 16, and a sum needs a few of its own. From 8 to 14 the times hardly differ. */
    private static final int REGISTERS = 10;

    private final Map<Entry, Integer> lastUse = new HashMap<>();
    private final List<Integer> occupied = new ArrayList<>();
    private final BitSet kept = new BitSet();
    private int replayed;

    /** Notes the uses in an assignment, in the order in which {@link Code} makes them. */
    void add(Entry target, Formula value) {
        read(value);
        use(target);
    }

    /** Goes through the uses again, and says of each whether its entry stays until the next. */
    boolean keepsNext() {
        return kept.get(replayed++);
    }

    private void read(Formula formula) {
        if (formula instanceof Formula.Operation operation) {
            read(operation.left());
            read(operation.right());
        } else if (formula instanceof Formula.Negation negation) {
            read(negation.operand());
        } else if (formula instanceof Entry entry) {
            keepIfItFits(lastUse.getOrDefault(entry, -1));
            use(entry);
        }
    }

    private void use(Entry entry) {
        lastUse.put(entry, occupied.size());
        occupied.add(0);
    }

    private void keepIfItFits(int since) {
        int free = occupied.size();
        while (since >= 0 && free > since && occupied.get(free - 1) < REGISTERS) {
            free--;
        }
        if (free == since) {
            kept.set(since);
            occupied.subList(since, occupied.size()).replaceAll(count -> count + 1);
        }
    }
}
