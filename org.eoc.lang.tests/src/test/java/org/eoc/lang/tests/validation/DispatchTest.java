package org.eoc.lang.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.services.EocGrammarAccess;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Fails on a kind of node that elaboration or validation lacks. A new kind needs a sample here. */
@ExtendWith(InjectionExtension.class)
@InjectWith(EocInjectorProvider.class)
class DispatchTest {
    /** Well typed, and no expression among them is of the type {@code Unrelated}. */
    private static final Map<EClass, List<String>> SAMPLES = Map.of(
            EocPackage.Literals.EXPR,
                    List.of(
                            "do x = 1; x",
                            "return 1",
                            "try 1 with { }",
                            "if True then 1 else 2",
                            "fun() => 1",
                            "1 + 1",
                            "-1",
                            "1.negate()",
                            "1",
                            "\"a\"",
                            "[1]",
                            "0.5",
                            "(1, 2)",
                            "1 match { case _ => 2 }",
                            "Unit"),
            EocPackage.Literals.TYPE_EXPR, List.of("Int", "() -> Int"),
            EocPackage.Literals.EFFECT_ATOM, List.of("pure", "any", "Console.print"),
            EocPackage.Literals.DECLARATION,
                    List.of(
                            "type T",
                            "alias T = Int",
                            "val v = 1",
                            "main = 1",
                            "data D(x: Int)",
                            "effect E = Console",
                            "def f(): Int = 1",
                            "extend Int { def f(): Int = this }",
                            "monad M[A] = Option[A] with { def unit(a) = Some(a)  def bind(m, k) = m.flatMap(k)"
                                    + "  def observe(m) = [(\"\", m)]  run Search.reject() => None }",
                            "test \"t\" = True"));

    private static final Map<EClass, String> FRAMES = Map.of(
            EocPackage.Literals.EXPR,
            "main = %s",
            EocPackage.Literals.TYPE_EXPR,
            "alias A = %s",
            EocPackage.Literals.EFFECT_ATOM,
            "main ! %s = 1",
            EocPackage.Literals.DECLARATION,
            "%s");

    @Inject
    private ParseHelper<Program> parser;

    @Inject
    private ValidationTestHelper validator;

    @Inject
    private EocGrammarAccess grammar;

    @Test
    void everyKindOfNodeIsElaboratedToWhatTheKernelAccepts() {
        SAMPLES.forEach((family, samples) -> {
            Set<EClass> lacking = new HashSet<>();
            for (EClass kind : Iterables.filter(EocPackage.eINSTANCE.getEClassifiers(), EClass.class)) {
                if (kind != family && family.isSuperTypeOf(kind)) {
                    lacking.add(kind);
                }
            }
            // A hole is never well typed, and an effect is a type only as an argument.
            lacking.removeAll(Set.of(EocPackage.Literals.HOLE, EocPackage.Literals.EFFECT_ARG));
            for (String sample : samples) {
                CheckedProgram program = Loader.standalone()
                        .loadText("sample", FRAMES.get(family).formatted(sample));
                assertEquals(List.of(), program.diagnostics(), sample);
                lacking.remove(
                        Iterables.find(program.rechecked().root().resource().nodes(), family::isInstance)
                                .eClass());
            }
            assertEquals(List.of(), lacking.stream().map(EClass::getName).toList(), "kinds with no sample here");
        });
    }

    @Test
    void anEffectIsATypeArgument() {
        CheckedProgram program = Loader.standalone().loadText("sample", "type Task[effect E]  val v = Task[! Console]");
        assertEquals(
                "Task[! Console.print]",
                program.rechecked().root().vals().get(0).type().toString());
    }

    @Test
    void aHoleIsOneError() throws Exception {
        assertEquals(
                List.of("unfilled-hole"),
                validator.validate(parser.parse("main: Int = ???")).stream()
                        .map(issue -> issue.getCode())
                        .toList());
    }

    @Test
    void everyOtherWordOfTheGrammarIsAName() {
        Set<String> soft =
                Sets.difference(words(GrammarUtil.getAllKeywords(grammar.getGrammar()).stream()), Identifiers.KEYWORDS);
        assertFalse(soft.isEmpty());
        for (String word : soft) {
            assertEquals(Lexeme.Category.NAME, Lexeme.scan("val " + word).get(1).category(), "SoftKeywords.WORDS");
            assertEquals(
                    Lexeme.Category.KEYWORD, Lexeme.scan("1 " + word).get(1).category(), "SoftKeywords.WORDS");
        }
    }

    @Test
    void theListsOfKeywordsAreTheGrammars() throws IOException {
        Set<String> reserved = Sets.filter(
                words(GrammarUtil.getAllKeywords(grammar.getGrammar()).stream()),
                word -> Loader.standalone()
                                .parseText("sample", "val " + word + " = 1")
                                .parseErrorCount()
                        > 0);
        assertEquals(reserved, Identifiers.KEYWORDS, "Identifiers.KEYWORDS");
        for (String word : reserved) {
            assertEquals(
                    0,
                    Loader.standalone()
                            .parseText("sample", "main = a." + word + "()")
                            .parseErrorCount(),
                    () -> "the rule MethodName lacks " + word);
        }
        String documented = Files.readString(Project.ROOT.resolve("docs/language.md"))
                .split("\\| Keywords \\| `|`\\. Any of them")[1];
        assertEquals(reserved, Set.of(documented.split(" ")), "the keywords in docs/language.md");
    }

    @Test
    void theListsOfOpeningWordsAreTheGrammars() {
        Stream<AbstractRule> declarations = Stream.concat(
                GrammarUtil.containedRuleCalls(grammar.getDeclarationRule()).stream()
                        .map(RuleCall::getRule),
                Stream.of(grammar.getImportRule()));
        // These also start a method, or are names.
        Set<String> shared = Set.of("def", "data", "effect", "extend", "test", "monad");
        assertEquals(
                openings(declarations),
                Sets.union(Identifiers.DECLARATION_KEYWORDS, shared),
                "Identifiers.DECLARATION_KEYWORDS");
        assertEquals(
                openings(grammar.getExprAccess().getAlternatives().getElements().stream()),
                Identifiers.EXPRESSION_KEYWORDS,
                "Identifiers.EXPRESSION_KEYWORDS");
    }

    private static Set<String> openings(Stream<? extends EObject> parts) {
        return words(parts.flatMap(
                        part -> GrammarUtil.containedKeywords(part).stream().limit(1))
                .map(Keyword::getValue));
    }

    private static Set<String> words(Stream<String> keywords) {
        return keywords.filter(Identifiers::isWord).collect(Collectors.toSet());
    }

    @Test
    void everyKindOfExpressionCanBeBlamedForItsType() throws Exception {
        for (String sample : SAMPLES.get(EocPackage.Literals.EXPR)) {
            validator.assertError(
                    parser.parse("type Unrelated  main: Unrelated = " + sample),
                    EocPackage.Literals.EXPR,
                    "type-mismatch");
        }
    }
}
