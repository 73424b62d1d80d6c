package org.stagewise.internal.workers;

/** Work that comes in independent parts. Keep a task in a field: a fresh lambda would allocate. */
@FunctionalInterface
public interface Task {
    /** Does one part. The result must not depend on which thread does it. */
    void run(int part, int parts);

    /** Where a part starts when {@code items} are dealt out evenly; it ends where the next one starts. */
    static int start(int items, int part, int parts) {
        return (int) ((long) items * part / parts);
    }
}
