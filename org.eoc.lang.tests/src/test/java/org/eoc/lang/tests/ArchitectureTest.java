package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Joiner;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.reduction.PureReduction;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Wording;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.validation.EocIssue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages depend one way, and the calculus knows nothing of Xtext. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/tests/"))
            .importPackages("org.eoc.lang", "org.eoc.api");

    /** Among the folders of a folder, and between it and them. The generated model has one with its own. */
    @Test
    void packagesHaveNoCycles() {
        for (String parent : List.of("", "fast.", "ide.", "elaboration.", "run.", "cli.")) {
            SlicesRuleDefinition.slices()
                    .matching("org.eoc.lang." + parent + "(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(CLASSES);
        }
        SlicesRuleDefinition.slices()
                .matching("org.eoc.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("org.eoc.lang.eoc.."), DescribedPredicate.alwaysTrue())
                .check(CLASSES);
    }

    /** Each may use those before it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "elaboration.facts elaboration.inference elaboration.sugar elaboration.declarations "
                        + "elaboration.expressions elaboration validation program",
                "source core syntax scoping elaboration.declarations",
                "core rules checker"
            })
    void foldersDependOneWay(String folders) {
        String[] order = Stream.of(folders.split(" "))
                .map(name -> "org.eoc.lang." + name)
                .toArray(String[]::new);
        for (int i = 0; i + 1 < order.length; i++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage(order[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(order, i + 1, order.length))
                    .check(CLASSES);
        }
    }

    @Test
    void elaborationReportsNothing() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.eoc.lang.elaboration..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Diagnostic.class, Wording.class)
                .check(CLASSES);
    }

    @Test
    void sugarIsBuiltWithoutTheModel() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("org.eoc.lang.elaboration.sugar", "org.eoc.lang.elaboration.inference")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(EocPackage.class.getPackageName())
                .check(CLASSES);
    }

    @Test
    void noQuickFixReadsAMessage() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.eoc.lang.ide.assist")
                .should()
                .callMethod(Diagnostic.class, "message")
                .orShould()
                .callMethod(EocIssue.class, "getMessage")
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT)) {
            Pattern product = Pattern.compile("org\\.eoc\\.lang(\\.(?!tests)\\w+)?/src/main/java/.*\\.java");
            assertEquals(
                    List.of(),
                    files.filter(file -> product.matcher(Joiner.on('/').join(Project.ROOT.relativize(file)))
                                    .matches())
                            .map(file -> file.resolveSibling("package-info.java"))
                            .filter(Files::notExists)
                            .distinct()
                            .toList());
        }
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
