package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Layout;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.scoping.LocalScope;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.validation.CheckedFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Scoping and the editor's services know every kind of node that the grammar has. A failure says where to add one. */
class ServiceDispatchTest {
    /** The kinds that the parser makes: those with no subclass. */
    private static List<EClass> kinds() {
        List<EClass> all = EocPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList();
        return all.stream()
                .filter(kind -> all.stream().noneMatch(other -> other != kind && kind.isSuperTypeOf(other)))
                .toList();
    }

    private static Stream<DynamicTest> forEach(Predicate<EClass> wanted, ThrowingConsumer<EClass> test) {
        List<EClass> found = kinds().stream().filter(wanted).toList();
        assertTrue(found.size() > 1);
        return DynamicTest.stream(found.stream(), EClass::getName, test);
    }

    private static List<EReference> partsOf(EClass kind, EClass type) {
        return kind.getEAllContainments().stream()
                .filter(part -> type.isSuperTypeOf(part.getEReferenceType()))
                .toList();
    }

    private static EObject addTo(EObject owner, EReference part) {
        EObject child = EcoreUtil.create(part.getEReferenceType());
        owner.eSet(part, part.isMany() ? List.of(child) : child);
        return child;
    }

    @TestFactory
    Stream<DynamicTest> everyKindHasALayout() {
        return forEach(kind -> true, kind -> assertDoesNotThrow(() -> Layout.of(kind)));
    }

    @TestFactory
    Stream<DynamicTest> everyNamedKindIsAKindOfSymbol() {
        return forEach(
                kind -> kind.getEStructuralFeature("name") != null,
                kind -> assertDoesNotThrow(() -> SymbolKind.of(EcoreUtil.create(kind))));
    }

    @TestFactory
    Stream<DynamicTest> everyVariableIsInScopeSomewhere() {
        return forEach( // Fields are no variables, and the parts of a tuple are those of whatever binds it.
                kind -> !partsOf(kind, EocPackage.Literals.BINDER).isEmpty()
                        && kind.getEStructuralFeature("fields") == null
                        && kind != EocPackage.Literals.TUPLE_BINDER,
                kind -> {
                    EObject node = EcoreUtil.create(kind);
                    List<EReference> variables = partsOf(kind, EocPackage.Literals.BINDER);
                    variables.forEach(part -> ((Binder) addTo(node, part)).setName(part.getName()));
                    Set<String> seen = partsOf(kind, EocPackage.Literals.EXPR).stream()
                            .flatMap(part -> LocalScope.visible(addTo(node, part)).keySet().stream())
                            .collect(Collectors.toSet());
                    assertEquals(
                            variables.stream().map(EReference::getName).collect(Collectors.toSet()),
                            seen,
                            "add the part of " + kind.getName()
                                    + " in which its variables are in scope to scoping.LocalScope.BODIES");
                });
    }

    @TestFactory
    Stream<DynamicTest> everyPartThatHoldsANameIsKnownToTheIndex() {
        // The last three hold literals.
        Set<String> known = Set.of("name", "method", "op", "value", "importURI", "title");
        return forEach(
                kind -> true,
                kind -> assertEquals(
                        List.of(),
                        kind.getEAllStructuralFeatures().stream()
                                .filter(part -> part instanceof EReference reference
                                        ? !reference.isContainment()
                                        : part.getEType() == EcorePackage.Literals.ESTRING)
                                .filter(part ->
                                        part != EocPackage.Literals.NOMINAL__TARGET && !known.contains(part.getName()))
                                .map(EStructuralFeature::getName)
                                .toList(),
                        "ide.symbols.Index.visit would miss these parts of " + kind.getName()
                                + "; use Nominal, or a case there"));
    }

    /** Whatever the construct, a name that has no occurrence would be missed by colours, references and renames. */
    @TestFactory
    Stream<DynamicTest> everyNameInASoundProgramIsIndexed() {
        return Project.forEach(Project.filesIn(Project.EXAMPLES, ".eoc"), file -> {
            CheckedFile checked = Programs.load(file).root();
            Index index = DeepStack.call(() -> Index.of(checked));
            assertEquals(
                    List.of(),
                    Lexeme.scan(checked.resource().source().text()).stream()
                            .filter(word -> word.category() == Lexeme.Category.NAME
                                    && !word.text().equals(Variable.WILDCARD))
                            .filter(word -> index.at(word.start())
                                    .filter(found -> found.span().start() == word.start())
                                    .isEmpty())
                            .toList(),
                    "ide.symbols.Index.visit misses these names");
        });
    }
}
