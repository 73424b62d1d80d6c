package org.stagewise.verify;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.stagewise");

    private static final String API = "org.stagewise";
    private static final String INTERNALS = "org.stagewise.internal..";

    /** Each may use those after it. */
    private static final List<String> LAYERS = List.of(
            "org.stagewise.verify..",
            "org.stagewise.cli..",
            "org.stagewise.io..",
            "org.stagewise.control..",
            API,
            "org.stagewise.internal.algorithm..",
            "org.stagewise.internal.certificate..",
            "org.stagewise.internal.newton..",
            "org.stagewise.internal.model..",
            "org.stagewise.internal.linalg..",
            "org.stagewise.internal.unrolling..",
            "org.stagewise.internal.workers..");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(PRODUCT);
    }

    @Test
    void noLayerUsesOneAboveIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(0, layer).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheCoreUsesItsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackages(API, INTERNALS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNALS)
                .check(PRODUCT);
    }

    @Test
    void theCoreNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage(API, INTERNALS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, INTERNALS, "java..", "jdk..", "com.sun.management..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheKernelsUseTheVectorModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.stagewise.internal.linalg..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(PRODUCT);
    }
}
