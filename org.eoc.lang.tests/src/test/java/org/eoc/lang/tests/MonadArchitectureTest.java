package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.api.monad.UserMonad;
import org.eoc.lang.monad.Frontier;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.trace.ReductionTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing outside the monad interface asks whose monad it is, and one frontier drives them all. */
class MonadArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/tests/"))
            .importPackages("org.eoc.lang", "org.eoc.api");
    private static final DescribedPredicate<JavaClass> IMPLEMENTATION = JavaClass.Predicates.implement(Monad.class);

    /** So the workbench's classes, which are not imported here, cannot name one either. */
    @Test
    void theImplementationsAreHiddenInTheirPackage() {
        ArchRuleDefinition.classes()
                .that(IMPLEMENTATION)
                .should()
                .bePackagePrivate()
                .andShould()
                .resideInAPackage("org.eoc.lang.monad")
                .check(CLASSES);
    }

    @Test
    void nothingTestsTheClassOfAMonad() {
        List<String> tests = CLASSES.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(Monad.class)
                        || check.getRawType().isAssignableTo(UserMonad.class))
                .map(Object::toString)
                .toList();
        assertEquals(List.of(), tests);
    }

    @Test
    void onlyTheAdapterAndItsLoaderKnowOfUsersMonads() {
        assertEquals(Set.of("EocProgram", "UserMonadAdapter", "UserMonads"), usersOf(UserMonad.class.getName()));
        assertEquals(Set.of("UserMonads"), usersOf("org.eoc.lang.monad.UserMonadAdapter"));
    }

    /** Those two name {@code pure}, the monad of a stack that has been given no other. */
    @Test
    void onlyTheChoiceOfAMonadKnowsOfTheBuiltInOnes() {
        assertEquals(Set.of("Coverage", "MonadStack"), usersOf("org.eoc.lang.monad.BuiltInMonad"));
    }

    @ParameterizedTest
    @CsvSource({"bind, Frontier", "restrict, Frontier", "isWider, Frontier", "run, Step"})
    void oneClassCalls(String method, String caller) {
        assertEquals(
                Set.of(caller),
                outermost(CLASSES.get(Monad.class).getMethodCallsToSelf().stream()
                        .filter(call -> call.getName().equals(method))
                        .map(JavaAccess::getOriginOwner)));
    }

    /** A trait that every driver asked for would be a second path in disguise. */
    @ParameterizedTest
    @CsvSource({"COMPILES, Engines", "LABELS, JsonReport", "REPLAYS, RoundSearch"})
    void oneClassAsksFor(String trait, String asker) {
        assertEquals(
                Set.of(asker),
                outermost(CLASSES.get(Monad.Trait.class).getField(trait).getAccessesToSelf().stream()
                        .map(JavaAccess::getOriginOwner)
                        .filter(user -> !user.getPackageName().equals(Monad.class.getPackageName()))));
    }

    @ParameterizedTest
    @CsvSource({"LIST", "DISTRIBUTION"})
    void noDriverAsksForAMonadByName(String layer) {
        assertEquals(
                List.of(),
                CLASSES.get(Layer.class).getField(layer).getAccessesToSelf().stream()
                        .map(access -> access.getOriginOwner().getName())
                        .filter(user -> user.matches("org.eoc.lang.(reference|run|trace|debug)\\..*|.*Engine"))
                        .toList());
    }

    @Test
    void runTraceAndDebuggerShareTheFrontierAndTheTree() {
        assertEquals(Set.of("ReductionTree", "RoundSearch"), usersOf(Frontier.class.getName()));
        assertEquals(Set.of("Session", "Trace"), usersOf(ReductionTree.class.getName()));
    }

    private static Set<String> usersOf(String name) {
        return outermost(CLASSES.get(name).getDirectDependenciesToSelf().stream()
                .map(Dependency::getOriginClass)
                .filter(user -> !user.getName().startsWith(name + "$")));
    }

    private static Set<String> outermost(Stream<JavaClass> classes) {
        return classes.map(type -> type.getName().replaceAll(".*\\.|\\$.*", "")).collect(Collectors.toSet());
    }
}
