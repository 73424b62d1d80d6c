package org.stagewise.bench.sides;

/** Another solver, in one of the settings that it is measured in. */
public enum Peer {
    HPIPM_TUNED("HPIPM tuned"),
    HPIPM_DEFAULT("HPIPM default"),
    QPALM_DENSE_BLOCKS("QPALM dense blocks"),
    QPALM_PRUNED("QPALM pruned"),
    QPALM_TUNED("QPALM tuned"),
    PIQP_DENSE_BLOCKS("PIQP dense blocks"),
    PIQP_PRUNED("PIQP pruned"),
    PIQP_MULTISTAGE("PIQP multistage"),
    PIQP_DENSE("PIQP dense"),
    OJALGO("ojAlgo");

    private final String label;

    Peer(String label) {
        this.label = label;
    }

    /** What the tables call it. */
    public String label() {
        return label;
    }
}
