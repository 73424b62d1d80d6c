package org.stagewise.io.internal.input;

/** A share of the heap. Readers reserve from it before they allocate, so that a file is refused in good time. */
public final class MemoryBudget {
    private final String purpose;
    private final double allowed;
    private double reserved;

    private MemoryBudget(String purpose, double shareOfHeap) {
        this.purpose = purpose;
        this.allowed = shareOfHeap * (double) Runtime.getRuntime().maxMemory();
    }

    /** For the content of a file. The rest of the heap is for growing arrays and for the problem made from them. */
    public static MemoryBudget forReading() {
        return new MemoryBudget("reading it", 0.25);
    }

    /** For a solver. The rest of the heap is for the problem and the solution. */
    public static MemoryBudget forSolving() {
        return new MemoryBudget("solving it", 0.7);
    }

    /** Bytes are a double because a product of a file's dimensions can overflow a long. */
    public boolean tryReserve(double bytes) {
        reserved += bytes;
        return reserved <= allowed;
    }

    public void reserve(String key, double bytes) {
        if (!tryReserve(bytes)) {
            throw new Refusal(key, shortfall());
        }
    }

    /** Why the last reservation failed. */
    public String shortfall() {
        String limit = Limits.size(allowed);
        String needed = Limits.size(reserved).equals(limit) ? "more memory" : "at least " + Limits.size(reserved);
        return "too large: " + purpose + " needs " + needed + ", and the limit is " + limit + " in this heap of "
                + Limits.size((double) Runtime.getRuntime().maxMemory()) + "; Java's -Xmx option sets the heap";
    }
}
