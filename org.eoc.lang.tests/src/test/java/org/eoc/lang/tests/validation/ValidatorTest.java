package org.eoc.lang.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.Issue;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.EocIssue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each issue is on its own element and feature, with its data. The cases hold the whole text of each message. */
@ExtendWith(InjectionExtension.class)
@InjectWith(EocInjectorProvider.class)
class ValidatorTest {
    @Inject
    private ParseHelper<Program> parser;

    @Inject
    private ValidationTestHelper validator;

    @ParameterizedTest(name = "{0}: {3}")
    @CsvSource(delimiter = '#', textBlock = """
        syntax              # Method        #           # type T { def «m»(): Int }
        missing-import      # Import        # importURI # import «"nowhere.eoc"»
        unresolved-name     # Nominal       # target    # main = 1 + «nope»
        duplicate-name      # Binder        # name      # main = fun(a: Int, «a»: Int) => 1
        duplicate-name      # Method        # name      # type T { abs m(): Int  abs «m»(): Int }
        cyclic-inheritance  # TypeDecl      # name      # type «A» <: B  type B <: A
        cyclic-definition   # ValDecl       # name      # val «a» = a
        cyclic-effect       # CallAtom      #           # type T { abs m[X](): Int ! «T.m[List[X]]» }
        invalid-parent      # Nominal       #           # type T <: «Int»
        conflicting-methods # ObjectExpr    # parents   # type A { mgc m(): Int } type B <: A  main = «A & B»
        invalid-override    # Method        # name      # type T <: Exception { abs «throw»(): Int }
        abstract-object     # ObjectExpr    # parents   # type T { abs m(): Int }  main = «T» { }
        misplaced-magic     # Method        # name      # main = { mgc «m»(): Int }
        not-magic           # CatchClause   # method    # main = try 1 with { stop Exception.«thro»() => 2 }
        arity               # CallExpr      # method    # main = 1.«plus»()
        bound-violated      # ObjectTypeExpr#           # type T[X <: Bool]  alias A = T[«Int»]
        unknown-method      # BinaryExpr    # op        # main = Unit «+» 1
        type-mismatch       # StringLiteral #           # main: Int = if True then 1 else «"a"»
        cannot-infer        # Binder        #           # main = fun(«x») => x
        effect-not-declared # CallExpr      #           # main ! pure = [1].map(fun(x) => «Console.print("")»)
        unreachable-clause  # CatchClause   # method    # main = try 1 with { «stop Exception.throw»() => 2 }
        """)
    void anIssueIsOnItsElementAndFeature(String code, String kind, String feature, String marked) throws Exception {
        Program program = parser.parse(marked.replaceAll("[«»]", ""));
        EocIssue issue = only(program);
        int start = marked.indexOf('«');
        validator.assertIssue(
                program,
                (EClass) EocPackage.eINSTANCE.getEClassifier(kind),
                code,
                start,
                marked.indexOf('»') - start - 1,
                issue.getSeverity());
        assertEquals(Optional.ofNullable(feature), issue.feature().map(EStructuralFeature::getName));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        main: String ! pure = Chooser.choose() # type-mismatch effect-not-declared
        type P { abs a(): Int }  main: Int = P # abstract-object type-mismatch
        main = fun(a: Int, a) => 1             # cannot-infer duplicate-name
        type A[X <: A[X]] { abs m(): X }  main = A { } # cannot-infer abstract-object
        """)
    void issuesOnOneSpanHaveAFixedOrder(String text, String codes) throws Exception {
        assertEquals(List.of(codes.split(" ")), Mapping.of(validator.validate(parser.parse(text)), Issue::getCode));
    }

    @Test
    void theScopeIsNotSearchedForAMessageThatSuggestsNothing() throws Exception {
        assertEquals(
                List.of(),
                List.of(only(parser.parse("type Shape  val shape = 1  type T <: shape"))
                        .getData()));
    }

    @Test
    void anIssueCarriesWhatItsFixNeeds() throws Exception {
        assertEquals(
                List.of("Console", "Cons"),
                List.of(only(parser.parse("main = Consol")).getData()));
        assertEquals(
                List.of("print"),
                List.of(only(parser.parse("main = Console.prnt(1)")).getData()));
        Program object = parser.parse("type T { abs a(): Int  def b(): Int = 1  abs c(): Int }  main = T");
        assertEquals(List.of("a", "c"), List.of(only(object).getData()));
    }

    @Test
    void anEffectErrorNamesWhatMustDeclareItAndWhereThatIsWritten() throws Exception {
        Program program = parser.parse("type T { def m(n: Int): Int ! Console = 1 / n }");
        EocIssue issue = only(program);
        assertEquals(
                Nodes.methodsOf(program.getDeclarations().get(0)).get(0),
                program.eResource().getEObject(issue.getData()[0]));
        assertEquals(
                List.of("Console"),
                issue.diagnostic().related().stream()
                        .map(place -> place.span().text())
                        .toList());
    }

    @Test
    void aCancellationIsNoIssue() throws Exception {
        Program program = parser.parse("main = 1");
        validator.assertNoIssues(program);
        assertThrows(
                CancellationException.class, () -> Cancellation.when(() -> true, () -> validator.validate(program)));
    }

    /** The command line has no way round the validators. */
    @Test
    void everyCaseIsCheckedAsXtextValidatesIt() throws IOException {
        Set<Code> seen = EnumSet.noneOf(Code.class);
        for (Path file : Project.filesIn(Project.CASES, ".eoc")) {
            CheckedFile checked = Loader.standalone().load(file).root();
            List<EocIssue> issues = Mapping.of(validator.validate(checked.resource()), EocIssue.class::cast);
            assertEquals(checked.diagnostics(), Mapping.of(issues, EocIssue::diagnostic));
            for (EocIssue issue : issues) {
                seen.add(issue.diagnostic().code());
                Span element = checked.resource().ranges().of(issue.element());
                assertTrue(
                        issue.isSyntaxError()
                                || element.encloses(issue.diagnostic().span()),
                        issue::toString);
            }
        }
        assertEquals(EnumSet.complementOf(EnumSet.of(Code.LIMIT_EXCEEDED)), seen);
    }

    private EocIssue only(Program program) {
        return (EocIssue) Iterables.getOnlyElement(validator.validate(program));
    }
}
