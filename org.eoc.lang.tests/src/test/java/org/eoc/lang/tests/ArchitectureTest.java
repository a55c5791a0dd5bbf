package org.eoc.lang.tests;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.stream.Stream;
import org.eoc.lang.reduction.PureReduction;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.junit.jupiter.api.Test;

/** Packages depend one way, and the calculus knows nothing of Xtext. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/tests/"))
            .importPackages("org.eoc.lang", "org.eoc.api");

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.eoc.lang.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        SlicesRuleDefinition.slices()
                .matching("org.eoc.lang.fast.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        SlicesRuleDefinition.slices()
                .matching("org.eoc.lang.ide.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theCalculusAndTheEnginesStandWithoutEclipse() {
        String[] packages = Stream.of(
                        "core", "rules", "checker", "reduction", "monad", "run", "reference", "fast", "trace")
                .map(name -> "org.eoc.lang." + name + "..")
                .toArray(String[]::new);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(CLASSES);
    }

    /** Or the tests in which the engines agree could pass with one. */
    @Test
    void theFastEngineCannotFallBackOnTheStepper() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.eoc.lang.fast..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eoc.lang.reference..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Stepper.class, PureReduction.class)
                .orShould()
                .callMethod(Engine.class, "run", RunRequest.class, Recorder.class)
                .check(CLASSES);
    }

    @Test
    void aUsersMonadNeedsOnlyItsOwnPackage() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.eoc.api.monad")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.eoc.api.monad", "java..")
                .check(CLASSES);
    }
}
