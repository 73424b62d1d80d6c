package org.stagewise.bench.sides;

import static org.stagewise.bench.qp.Sparsity.DENSE_BLOCKS;
import static org.stagewise.bench.qp.Sparsity.PRUNED;
import static org.stagewise.bench.qp.Sparsity.TRIMMED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.bench.qp.FlatQp;
import org.stagewise.bench.qp.Sparsity;
import org.stagewise.bench.sides.PiqpSession.Backend;

/** The peers that can be run: ojAlgo, and the native ones whose libraries are in a folder. */
public final class Peers {
    private static final double TUNED_QPALM_PENALTY = 1e7;

    private final Map<Peer, Side> sides = new EnumMap<>(Peer.class);
    private final List<String> skipped = new ArrayList<>();

    /** Loads what the folder holds, if there is one. */
    public Peers(@Nullable Path folder) {
        add(Peer.OJALGO, problem -> new OjAlgoSession(new FlatQp(problem, PRUNED)));
        load("HPIPM", folder, "blasfeo", "hpipm").ifPresent(library -> {
            add(Peer.HPIPM_TUNED, problem -> new HpipmSession(library, problem, true));
            add(Peer.HPIPM_DEFAULT, problem -> new HpipmSession(library, problem, false));
        });
        load("QPALM", folder, "ladel", "qpalm").ifPresent(library -> {
            addQpalm(Peer.QPALM_DENSE_BLOCKS, library, DENSE_BLOCKS, QpalmSession.DEFAULT_PENALTY);
            addQpalm(Peer.QPALM_PRUNED, library, PRUNED, QpalmSession.DEFAULT_PENALTY);
            addQpalm(Peer.QPALM_TUNED, library, TRIMMED, TUNED_QPALM_PENALTY);
        });
        load("PIQP", folder, "blasfeo", "piqpc").ifPresent(library -> {
            addPiqp(Peer.PIQP_DENSE_BLOCKS, library, DENSE_BLOCKS, Backend.SPARSE);
            addPiqp(Peer.PIQP_PRUNED, library, PRUNED, Backend.SPARSE);
            addPiqp(Peer.PIQP_MULTISTAGE, library, PRUNED, Backend.MULTISTAGE);
            addPiqp(Peer.PIQP_DENSE, library, PRUNED, Backend.DENSE);
        });
    }

    /** Those of these peers that can be run. */
    public List<Side> available(Peer... wanted) {
        return Arrays.stream(wanted).filter(sides::containsKey).map(sides::get).toList();
    }

    /** One sentence for each native solver that cannot be run, saying why. */
    public List<String> skipped() {
        return List.copyOf(skipped);
    }

    private Optional<Library> load(String solver, @Nullable Path folder, String... names) {
        if (folder == null) {
            skipped.add(solver + " is skipped: no folder was given with --peers.");
            return Optional.empty();
        }
        try {
            return Optional.of(new Library(folder, List.of(names)));
        } catch (UnsatisfiedLinkError error) {
            skipped.add(solver + " is skipped: "
                    + String.valueOf(error.getMessage()).replaceAll("\\s+", " ") + ".");
            return Optional.empty();
        }
    }

    private void addQpalm(Peer peer, Library library, Sparsity sparsity, double firstPenalty) {
        add(peer, problem -> new QpalmSession(library, new FlatQp(problem, sparsity), firstPenalty));
    }

    private void addPiqp(Peer peer, Library library, Sparsity sparsity, Backend backend) {
        add(peer, problem -> new PiqpSession(library, new FlatQp(problem, sparsity), backend));
    }

    private void add(Peer peer, Function<Problem, Session> factory) {
        Side.Kind kind = peer == Peer.OJALGO ? Side.Kind.JVM_PEER : Side.Kind.NATIVE_PEER;
        sides.put(peer, new Side(peer.label(), kind, factory));
    }
}
