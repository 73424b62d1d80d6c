package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Method;
import org.stagewise.Settings;

class RandomProblemsTest {
    private static final int PER_FAMILY = 12;

    @ParameterizedTest
    @EnumSource
    void answersEveryProblemOfAFamily(Family family) {
        assertThat(trials(family, PER_FAMILY, TIGHT))
                .filteredOn(trial -> trial.result() != Trial.Result.RIGHT)
                .isEmpty();
    }

    /** Each has numbers of very different sizes side by side: huge limits at some stages, or huge gains and weights. */
    @ParameterizedTest
    @ValueSource(ints = {1005533, 1006464, 1008335, 1017501, 1021513, 1035231, 1036519})
    void isNotMisledByTheRoundOffOfLargeTerms(int seed) {
        assertRight(seed, TIGHT);
    }

    /** The optima of the first reach to infinity, and the second has huge multipliers on nearly dependent rows. */
    @ParameterizedTest
    @ValueSource(ints = {2036814, 2061775})
    void findsTheObjectiveWhereSmallResidualsDoNotImplyIt(int seed) {
        assertRight(seed, TIGHT);
    }

    /** Their interior steps jam at any mu while the slacks stay within the widths of their rows. */
    @ParameterizedTest
    @ValueSource(ints = {6114697, 6049181, 6185335, 6006704})
    void getsOutOfAJamWithLargerSlacks(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(120));
    }

    /** At the first penalty, long interior steps leave their limits violated while mu falls to nothing. */
    @ParameterizedTest
    @ValueSource(ints = {8038785, 6114626})
    void raisesThePenaltyWhereMultipliersLag(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(120));
    }

    /** Interior steps start with huge multipliers on both sides of its inputs, which the penalty must let fall. */
    @Test
    void lowersHugeMultipliersOnNarrowRows() {
        assertRight(8013966, TIGHT.withMaxIterations(35));
    }

    /** Its plant comes to rest at no cost, so only the multipliers show how far the next answer may be. */
    @Test
    void startsInteriorStepsWellInALoopThatHasSettled() {
        assertRight(6017149, TIGHT.withMaxIterations(45));
    }

    /** Many of their directions have no cost at all. */
    @ParameterizedTest
    @ValueSource(ints = {5096738, 5168630, 5186260, 2135605, 5182821})
    void finishesAlongFlatDirections(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(100));
    }

    /** Their cheapest directions have less curvature than the usual factors have round-off, as with twin inputs. */
    @ParameterizedTest
    @ValueSource(ints = {20042319, 33355083, 6134342, 6119556, 6174636, 4126098, 5005474, 6089837, 41274294, 41031705})
    void findsCurvaturesBeneathTheRoundOffOfLargerOnes(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(45));
    }

    /** Their only cost is the absolute error, on which whole interior steps cycle once mu has run ahead. */
    @ParameterizedTest
    @ValueSource(ints = {42374162, 42387391, 42092848})
    void keepsMuFromRunningAheadOfTheResiduals(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(70));
    }

    /** Some of their limits are narrower than the tolerance, which so spans a conflict that is clear in their units. */
    @ParameterizedTest
    @ValueSource(ints = {42313507, 42014919})
    void provesAConflictAmongVeryNarrowLimits(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(60));
    }

    /** In the first two, one axis has an input without credible bounds. The third has a row on an unstable plant. */
    @ParameterizedTest
    @ValueSource(ints = {42163056, 42277840, 33055139})
    void takesUnitsFromTheBoundsThatThereAre(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(35));
    }

    /** Their loops ride a limit that the inputs barely reach. */
    @ParameterizedTest
    @ValueSource(ints = {9107341, 9014929, 2188103})
    void buildsUpHugeMultipliers(int seed) {
        assertRight(seed, TIGHT);
    }

    /** The round-off of a distant state, over a tiny gain, keeps their first input off its active bound. */
    @ParameterizedTest
    @ValueSource(ints = {2150465, 5068413, 8038653, 9030365})
    void putsASaturatedInputOnItsBound(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(35));
    }

    /** They rest on the kinks of their only cost, so their answers are dust beside their multipliers. */
    @ParameterizedTest
    @ValueSource(ints = {11081584, 11150910, 11152746})
    void acceptsAnAnswerAtRestWhoseCostIsAllInSoftLimits(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(35));
    }

    /** A row in huge units misses the tolerance by what is round-off in the scaled ones. */
    @ParameterizedTest
    @ValueSource(ints = {11138535, 11182395, 11025790, 17484090})
    void goesOnUntilEachRowMeetsTheTolerance(int seed) {
        assertRight(seed, TIGHT);
    }

    /** Their multipliers grow twentyfold in a step, and mu must not grow with them. */
    @ParameterizedTest
    @ValueSource(ints = {15041281, 15155454, 15016804, 15004051})
    void provesAConflictInFewSteps(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(60));
    }

    /** Their loops have settled on the kinks of their only cost, and start warm from states that are dust. */
    @ParameterizedTest
    @ValueSource(ints = {17092683, 17707369, 17716991, 18085177, 42056774, 44119997})
    void takesTheSizeOfASettledLoopFromItsMultipliers(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(100));
    }

    /** The proximal term holds their steps back, while the primal residual is larger but only round-off. */
    @ParameterizedTest
    @ValueSource(ints = {17494051, 17197573, 17613085, 17659256})
    void weakensTheProximalTermBeneathRoundOff(int seed) {
        assertRight(seed, TIGHT);
    }

    /** They must violate heavy soft limits, with multipliers that dwarf the mu at which their steps jam. */
    @ParameterizedTest
    @ValueSource(ints = {17614273, 17724841, 17775365, 18078237, 18121451})
    void getsOutOfAJamWithAMuThatFitsTheMultipliers(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(120));
    }

    /** It rests on many limits that do not pull, so no two interior steps agree on the active set. */
    @Test
    void handsOverOnceInteriorStepsHaveConverged() {
        assertRight(17300422, TIGHT.withMaxIterations(150));
    }

    /** A heavy penalty charges them for the round-off of a constraint row. */
    @ParameterizedTest
    @ValueSource(ints = {5133622, 17236603, 17642055, 17750141, 17830551, 18073137})
    void reportsTheObjectiveThatTheAnswerHas(int seed) {
        assertRight(seed, TIGHT);
    }

    /** A soft goal is missed, and in the scaled units its l1 is over 1e16 times the miss. */
    @ParameterizedTest
    @ValueSource(ints = {62099841, 64368661})
    void seesASmallViolationBesideAHeavyPenalty(int seed) {
        assertRight(seed, TIGHT);
    }

    /** It rests on a limit of a position, which its input moves by 3e-11 of itself in a step. */
    @Test
    void buildsTheMultiplierOfALimitBehindATinyGain() {
        assertRight(57206154, TIGHT);
    }

    /** Its costs are all below the tolerance, and below the round-off of the multipliers of its first step. */
    @Test
    void isNotMisledByTheRoundOffOfEarlierMultipliers() {
        assertRight(58037903, TIGHT);
    }

    /** Their costs are tiny, and x0 and the offsets move bounded states that no input reaches. */
    @ParameterizedTest
    @ValueSource(ints = {75012301, 77308491})
    void letsNoStateBeyondTheReachOfInputsSetTheUnits(int seed) {
        assertRight(seed, TIGHT);
    }

    /** Its tiny gradient stops falling only because the proximal term holds it up, which is no round-off. */
    @Test
    void takesAnotherStepOnceTheProximalTermIsWeakened() {
        assertRight(73154847, TIGHT);
    }

    /** A terminal equality's penalty has more round-off than their cheapest directions have curvature. */
    @ParameterizedTest
    @ValueSource(ints = {32548027, 32342157, 32490943, 32113541, 32667333})
    void isNotHeldBackByTheRoundOffOfAPenalty(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(80));
    }

    /** Their costs tie only some variables, or none, and the others have bounds of every size, placeholders too. */
    @ParameterizedTest
    @ValueSource(ints = {33289637, 33391703, 32149274, 31015986, 20104708, 37074399, 37100647})
    void takesUnitsFromRangesWhereNoCostGivesThem(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(80));
    }

    /** Its only cost is a goal in mixed units, whose smaller curvatures any floor on the proximal term would hide. */
    @Test
    void letsTheProximalTermVanishWithMu() {
        assertRight(51140587, TIGHT.withMaxIterations(150));
    }

    /** In some step of their loops, whole steps would cycle over the last one or two rows. */
    @ParameterizedTest
    @ValueSource(ints = {45648943, 45644727, 45614603})
    void followsTheLastRowsWithCaution(int seed) {
        assertRight(seed, TIGHT.withMaxIterations(10));
    }

    /** From the last plan, every kind of step stalls at one step of its loop. */
    @Test
    void startsAgainFromRestWhenAGuessLeadsNowhere() {
        assertRight(32014569, TIGHT);
    }

    /**
     * Near-rays, which run into a limit only far out, hide their true ones from a single projection. Their steps depend
     * on the last bit, so they take the kernels that are the same everywhere.
     */
    @ParameterizedTest
    @ValueSource(ints = {57353708, 58153116, 59137960, 59182908, 67153766, 67170766})
    void findsARayBehindNearRays(int seed) {
        assertRight(seed, TIGHT.withSimd(false).withMaxIterations(300));
    }

    @ParameterizedTest
    @ValueSource(ints = {68011586, 68011756, 68012844})
    void findsARayWithNewtonStepsAlone(int seed) {
        assertRight(seed, TIGHT.withMethod(Method.NEWTON).withMaxIterations(200));
    }

    /** Newton steps alone may run out of iterations, but may no more mislead. */
    @ParameterizedTest
    @EnumSource
    void claimsNothingWrongWithNewtonStepsAlone(Family family) {
        assertThat(trials(
                        family,
                        3,
                        TIGHT.withMethod(Method.NEWTON).withSimd(false).withMaxIterations(200)))
                .noneMatch(trial -> trial.result() == Trial.Result.WRONG);
    }

    private static void assertRight(int seed, Settings settings) {
        assertThat(Trial.run(seed, settings).result()).isEqualTo(Trial.Result.RIGHT);
    }

    private static List<Trial> trials(Family family, int count, Settings settings) {
        return family.seeds()
                .limit(count)
                .mapToObj(seed -> Trial.run(seed, settings))
                .toList();
    }
}
