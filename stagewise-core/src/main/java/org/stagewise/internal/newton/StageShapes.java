package org.stagewise.internal.newton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;

/** Decides whether a program's recursion is unrolled, and for which shapes. */
final class StageShapes {
    /**
     * The block kernels take as long over a stage of m padded variables and r rows as about this times m (m + r)
     * unrolled products. Dense stages with 10 states and 5 inputs drew level.
     */
    private static final double BLOCK_PRODUCTS = 8;

    /** Each product is about 20 bytes of machine code, and beyond this many the CPU waits for them. */
    private static final double MOST_PRODUCTS = 8000;

    /** A larger stage is not worth a look at its entries. */
    private static final int LARGEST_STAGE = 64;

    /** A formula sums over a stage's rows and variables and the next states, and must fit in one method. */
    private static final int LONGEST_SUM = 200;

    /** Each shape is compiled on its own. */
    private static final int MOST_SHAPES = 5;

    private StageShapes() {}

    /** The shape of each stage, or none if the block kernels are faster. In lanes there is no other recursion. */
    static List<StageShape> of(Program program) {
        if (program.layout().largestSize() > LARGEST_STAGE) {
            return List.of();
        }
        List<StageShape> shapes = whateverTheyCost(program);
        boolean few = shapes.stream().map(StageShape::sizes).distinct().count() <= MOST_SHAPES;
        return program.layout().lanes() > 1 || (few && pays(shapes)) ? shapes : List.of();
    }

    /** Stages of equal sizes share a shape, with room for the entries of them all; and in lanes, for any. */
    static List<StageShape> whateverTheyCost(Program program) {
        Map<StageShape.Sizes, StageShape> bySizes = new HashMap<>();
        List<StageShape> shapes = new ArrayList<>();
        for (int j = 0; j < program.stageCount(); j++) {
            StageShape shape = bySizes.computeIfAbsent(StageShape.Sizes.of(program, j), StageShape::new);
            shape.admit(program, j, program.layout().lanes() > 1);
            shapes.add(shape);
        }
        return shapes;
    }

    private static boolean pays(List<StageShape> shapes) {
        double saved = 0;
        for (StageShape shape : shapes) {
            StageShape.Sizes sizes = shape.sizes();
            double products = products(shape);
            if (products > MOST_PRODUCTS || sizes.rows() + sizes.variables() + sizes.nextStates() > LONGEST_SUM) {
                return false;
            }
            double padded = 4 * (Math.ceil(sizes.inputs() / 4.0) + Math.ceil(sizes.states() / 4.0));
            saved += BLOCK_PRODUCTS * padded * (padded + sizes.rows()) - products;
        }
        return saved > 0;
    }

    /** About how many multiplications a stage's factorization takes. */
    private static double products(StageShape shape) {
        StageShape.Sizes sizes = shape.sizes();
        double m = sizes.variables();
        double left = m - sizes.eliminated();
        return shape.count(Part.DYNAMICS) * (sizes.nextStates() + m / 3)
                + shape.count(Part.CONSTRAINTS) * m / 3
                + (m * m * m - left * left * left) / 6
                + m * (m + sizes.rows()) / 2;
    }
}
