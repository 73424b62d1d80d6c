package org.stagewise.bench.sides;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stagewise.bench.qp.CondensedQp;
import org.stagewise.bench.sides.HpipmSetting.Tuning;

/** The native solvers whose libraries are in a folder. */
public final class Peers {
    /** What the tables call the fastest of {@link #hpipmSettings} for a problem. */
    public static final String HPIPM_BEST = "HPIPM at its best";

    /** What they call {@link #tunedHpipm}. */
    public static final String HPIPM_TUNED = "tuned HPIPM";

    /** What they call {@link #daqp}. */
    public static final String DAQP = "DAQP";

    private final List<String> skipped = new ArrayList<>();
    private final Optional<Library> hpipm;
    private final Optional<Library> daqp;

    /** Loads what the folder holds, if there is one. */
    public Peers(@Nullable Path folder) {
        hpipm = load("HPIPM", folder, "blasfeo", "hpipm");
        daqp = load(DAQP, folder, "daqp");
    }

    /** One list for each of HPIPM's tunings, with ever larger blocks of condensed stages. */
    public List<List<Side>> hpipmSettings() {
        return hpipm.stream()
                .flatMap(library -> Arrays.stream(Tuning.values())
                        .map(tuning -> HpipmSetting.BLOCK_SIZES.stream()
                                .map(blockSize -> new HpipmSetting(tuning, blockSize))
                                .map(setting -> hpipm(setting.name(), library, setting))
                                .toList()))
                .toList();
    }

    /** HPIPM in the one setting that suits all springs. */
    public Optional<Side> tunedHpipm() {
        return hpipm.map(library -> hpipm(HPIPM_TUNED, library, new HpipmSetting(Tuning.SPEED_LARGE_MU0, 1)));
    }

    /** DAQP, which takes hard limits only. */
    public Optional<Side> daqp() {
        return daqp.map(library -> new Side(DAQP, true, problem -> new DaqpSession(library, new CondensedQp(problem))));
    }

    /** One sentence for each solver that cannot be run, saying why. */
    public List<String> skipped() {
        return List.copyOf(skipped);
    }

    private static Side hpipm(String name, Library library, HpipmSetting setting) {
        return new Side(name, true, problem -> new HpipmSession(library, problem, setting));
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
}
