package org.stagewise.internal.newton;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Arrangement;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/** Decides whether a program's recursion is unrolled, and for which shapes. */
public final class StageShapes {
    /**
     * The block kernels take as long over a stage of m padded variables and r rows as about this times m (m + r)
     * unrolled products. Dense stages with 10 states and 5 inputs drew level.
     */
    private static final double BLOCK_PRODUCTS = 8;

    /**
     * In a tight layout, they take this many for m padded to 8, and so many more for each stage. With vectors of 4 and
     * of 8, that separates 10 dense states with 5 inputs, where they won by 10 to 25%, from 9 with 3, where they lost.
     */
    private static final double TIGHT_BLOCK_PRODUCTS = 5.5;

    private static final double PRODUCTS_OF_CALLS = 700;

    /** On longer columns, the arithmetic of the kernels outweighs their loops, and their time grows with the cube. */
    private static final double VECTORS_OF_A_SHORT_COLUMN = 5;

    /** The kernels eliminate a stage's inputs in the time of this part of the products, padded, and so many more. */
    private static final double SHARE_ON_PANELS = 1.0 / 3;

    private static final double PRODUCTS_OF_PANEL_CALLS = 600;

    /** Each product is about 20 bytes of machine code. This many add about half a second to the warm-up. */
    private static final double MOST_PRODUCTS = 12_000;

    /** A larger stage is not worth a look at its entries. */
    private static final int LARGEST_STAGE = 64;

    /** A formula sums over a stage's rows and variables and the next states, and must fit in one method. */
    private static final int LONGEST_SUM = 200;

    /** Each shape is compiled on its own. */
    private static final int MOST_SHAPES = 5;

    private StageShapes() {}

    /** Whether the unrolled recursion is faster on these stages than the kernels on padded blocks. */
    public static boolean areWorthUnrolling(List<StageData> stages, boolean fixedStart, Kernels kernels) {
        if (stages.stream().anyMatch(stage -> stage.inputs() + stage.states() > LARGEST_STAGE)) {
            return false;
        }
        List<StageShape> shapes = of(stages, fixedStart, kernels);
        return shapes.stream().map(StageShape::sizes).distinct().count() <= MOST_SHAPES && pays(shapes);
    }

    /**
     * The shape of each stage of a program that is not padded. In lanes, which have no other recursion, any entry fits.
     */
    static List<StageShape> of(Program program) {
        if (program.layout().arrangement() != Arrangement.LANES) {
            return of(program.stagesAsBuilt(), program.hasFixedStart(), program.kernels());
        }
        List<StageShape> shapes = bySizes(
                program.stageCount(),
                j -> StageShape.Sizes.of(program.layout(), j, j == 0 && !program.hasFixedStart()));
        shapes.forEach(shape -> shape.admitAll(program.isDiagonal()));
        return shapes;
    }

    /**
     * Whether a tight program of these shapes is faster on the kernels on blocks after all, which meet less padding.
     */
    static boolean areFasterOnBlocks(Program program, List<StageShape> shapes) {
        double saved = 0;
        for (StageShape shape : shapes) {
            double padded = Storage.roundUp(shape.sizes().variables(), 8);
            double cubic = Math.max(
                    1, padded / (VECTORS_OF_A_SHORT_COLUMN * program.kernels().width()));
            saved += products(shape)
                    - TIGHT_BLOCK_PRODUCTS * padded * (padded + shape.sizes().rows()) * cubic
                    - PRODUCTS_OF_CALLS;
        }
        return program.kernels().width() >= 4 && saved > 0;
    }

    private static List<StageShape> of(List<StageData> stages, boolean fixedStart, Kernels kernels) {
        List<StageShape> shapes =
                bySizes(stages.size(), j -> StageShape.Sizes.of(stages.get(j), j == 0 && !fixedStart));
        for (int j = 0; j < stages.size(); j++) {
            shapes.get(j).admit(stages.get(j));
        }
        List<StageShape> padded = shapes.stream()
                .map(shape -> shape.paddedTo(kernels.block().padding()))
                .toList();
        return kernels.width() >= 4 && products(padded) < products(shapes) ? padded : shapes;
    }

    /** Stages of equal sizes share a shape, which gets room for the entries of them all. */
    private static List<StageShape> bySizes(int count, IntFunction<StageShape.Sizes> sizes) {
        Map<StageShape.Sizes, StageShape> shapes = new HashMap<>();
        return IntStream.range(0, count)
                .mapToObj(j -> shapes.computeIfAbsent(sizes.apply(j), StageShape::new))
                .toList();
    }

    private static boolean pays(List<StageShape> shapes) {
        double saved = 0;
        for (StageShape shape : shapes) {
            StageShape.Sizes sizes = shape.sizes();
            if (unrolledProducts(shape) > MOST_PRODUCTS
                    || sizes.rows() + sizes.variables() + sizes.nextStates() > LONGEST_SUM) {
                return false;
            }
            double padded = 4 * (Math.ceil(sizes.inputs() / 4.0) + Math.ceil(sizes.states() / 4.0));
            saved += BLOCK_PRODUCTS * padded * (padded + sizes.rows()) - products(shape);
        }
        return saved > 0;
    }

    private static double products(List<StageShape> shapes) {
        return shapes.stream().mapToDouble(StageShapes::products).sum();
    }

    /** About how many multiplications a stage's factorization takes, or would take in the same time. */
    private static double products(StageShape shape) {
        StageShape.Sizes sizes = shape.sizes();
        double padded = productsToEliminate(Storage.roundUp(sizes.inputs(), 4), Storage.roundUp(sizes.states(), 4));
        return unrolledProducts(shape)
                + (shape.isEliminatedByPanels() ? SHARE_ON_PANELS * padded + PRODUCTS_OF_PANEL_CALLS : 0);
    }

    /** Those of them that are written out. */
    private static double unrolledProducts(StageShape shape) {
        StageShape.Sizes sizes = shape.sizes();
        double m = sizes.variables();
        return shape.count(Part.DYNAMICS) * (sizes.nextStates() + m / 3)
                + shape.count(Part.CONSTRAINTS) * m / 3
                + (shape.isEliminatedByPanels() ? 0 : productsToEliminate(sizes.eliminated(), m - sizes.eliminated()))
                + m * (m + sizes.rows()) / 2;
    }

    private static double productsToEliminate(double eliminated, double left) {
        return (Math.pow(eliminated + left, 3) - Math.pow(left, 3)) / 6;
    }
}
