package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.ide.refactor.EffectPropagation;
import org.eoc.lang.ide.refactor.ExtractFunction;
import org.eoc.lang.ide.refactor.ExtractLocal;
import org.eoc.lang.ide.refactor.InlineLocal;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Span;
import org.eoc.lang.tests.support.Editor;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.tests.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extracting, inlining, and declaring an effect in the callers. A selection runs from {@code «} to {@code »}. */
class RefactoringTest {
    private static final int PLACES = 4;

    @TempDir
    private Path folder;

    private static List<FileEdits> refactor(String kind, Analysis analysis, int start, int end) {
        return switch (kind) {
            case "local" -> new ExtractLocal(analysis, start, end).named("fresh1");
            case "function" -> new ExtractFunction(analysis, start, end).named("fresh1");
            default -> InlineLocal.at(analysis, start).orElseThrow().changes();
        };
    }

    private static String applied(FileEdits change) {
        return Edit.apply(change.source().text(), change.edits());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
        local # main = 1 + «(2 * 3)» # main = do fresh1 = 2 * 3; 1 + fresh1
        local # main = False && «Chooser.choose()» # main = False && (do fresh1 = Chooser.choose(); fresh1)
        local # main = Chooser.choose() == «Random.flip(1, 2)» # would come before that of `Chooser.choose()`
        local # main = «1 +» 2 # Select one whole expression.
        inline # main = do «x» = 1 + 2; x * x # main = (1 + 2) * (1 + 2)
        inline # main = do «x» = Chooser.choose(); !x # main = !Chooser.choose()
        inline # main = do «x» = Chooser.choose(); x == x # would happen 2 times
        inline # main = do «x» = Chooser.choose(); try x with { } # would move into a `try`
        inline # main = do «x» = Chooser.choose(); False && x # would move into a branch
        inline # main = do y = 1; do «x» = y; do y = 2; x + y # `y` means something else
        function # def f[effect E](g: () -> Int ! E): Int ! E = «g() + 1» # fresh1[effect E](g: () -> Int ! E): Int ! E
        inline # main = do «x»: Rational = 7; x / 2 # only by the annotation
        inline # main = do «x»: Int = 7; x / 2 # main = 7 / 2
        inline # main = do «x» = 1 /* keep */ + 2; 5 # /* keep */
        function # type A { def n(): Int = 1  def m(): Int = «this.n()» } # def fresh1(self: A): Int =
        """)
    void eachKeepsTheMeaningOrSaysWhyNot(String kind, String marked, String expected) {
        Editor editor = new Editor(folder, marked.replace("«", "").replace("»", ""));
        String result = editor.read(analysis -> {
            try {
                return applied(refactor(kind, analysis, marked.indexOf('«'), marked.indexOf('»') - 1)
                        .get(0));
            } catch (Refused refused) {
                return refused.getMessage();
            }
        });
        assertTrue(result.contains(expected), result);
    }

    @Test
    void atRandomPlacesOfTheExamplesTheOutcomesStayTheSame() throws IOException {
        Random random = new Random(2025);
        Multiset<String> done = HashMultiset.create();
        for (String name : List.of(
                "json", "prolog", "streams", "transactions", "type-inference", "bayes", "combinators", "puzzle")) {
            Editor editor = new Editor(folder, Files.readString(Project.EXAMPLES.resolve("programs/" + name + ".eoc")));
            String expected = outcomes(editor.text());
            for (String kind : List.of("local", "function", "inline")) {
                List<Span> places = editor.read(analysis -> analysis.resource().nodes().stream()
                        .filter(node -> kind.equals("inline")
                                ? node.eContainer() instanceof DoExpr
                                        && node instanceof Binder
                                        && InlineLocal.at(
                                                        analysis,
                                                        analysis.span(node).start())
                                                .isPresent()
                                : node instanceof Expr)
                        .map(analysis::span)
                        .toList());
                for (int i = 0; i < Math.min(PLACES, places.size()); i++) {
                    Span place = places.get(random.nextInt(places.size()));
                    editor.<Optional<String>>read(analysis -> {
                                try {
                                    return Optional.of(applied(refactor(kind, analysis, place.start(), place.end())
                                            .get(0)));
                                } catch (Refused refused) {
                                    return Optional.empty();
                                }
                            })
                            .ifPresent(text -> {
                                done.add(kind);
                                assertEquals(expected, outcomes(text), kind + " in " + name + " at " + place);
                                if (text.contains("do fresh1 =")) {
                                    String back = new Editor(folder, text)
                                            .read(analysis ->
                                                    applied(refactor("inline", analysis, text.indexOf("fresh1"), 0)
                                                            .get(0)));
                                    assertEquals(expected, outcomes(back), "back in " + name + " at " + place);
                                }
                            });
                }
            }
        }
        assertTrue(done.count("local") > 16 && done.count("function") > 16 && done.count("inline") > 2, done::toString);
    }

    @Test
    void whatWouldChangeAClauseOrBreakAnImporterIsRefused() throws IOException {
        String text = """
            type Y[A] { mgc y(): Int }
            val o = { def f(): Int = try Y.y() with { continue Y[Int].y() => 1 } }
            main = try o.f() with { continue Y[Object].y() => 2 }
            """;
        Editor editor = new Editor(folder, text);
        assertThrows(
                Refused.class,
                () -> editor.read(
                        analysis -> refactor("function", analysis, text.indexOf('2'), text.indexOf('2') + 1)));
        editor.withFile("user.eoc", "import \"main.eoc\"\nmain = extracted()").type("val v = 1");
        assertEquals("extracted_", editor.read(analysis -> new ExtractFunction(analysis, 8, 9).suggestedName()));
        editor.type("def a(): Unit = Console.println(\"a\")\nval v = a()");
        assertThrows(
                Refused.class,
                () -> editor.read(analysis ->
                        EffectPropagation.of(analysis, analysis.issues().get(0))));
    }

    private String outcomes(String text) {
        CheckedProgram program = Programs.valid(text);
        return DeepStack.call(() -> Runs.lines(
                        program,
                        MonadStack.of(Layer.DISTRIBUTION, Layer.EXCEPTION, Layer.STATE, Layer.OUTPUT),
                        Map.of()))
                .toString();
    }

    @Test
    void anEffectGoesToParentsAndCallersWithItsImportAndStopsAtAHandler() throws IOException {
        Editor editor = new Editor(folder, """
            import "log.eoc"
            type Job { abs work(): Unit ! pure }
            type Loud <: Job { def work(): Unit = Log.say() }
            """)
                .withFile("log.eoc", "type Log { mgc say(): Unit }")
                .withFile("user.eoc", """
                    import "main.eoc"
                    def once(job: Job): Unit = job.work()
                    """)
                .withFile("top.eoc", """
                    import "user.eoc"
                    import "main.eoc"
                    import "log.eoc"
                    def quiet(): Unit = try once(Loud) with { continue Log.say() => () }
                    """);
        assertEquals(
                List.of("""
                    import "log.eoc"
                    type Job { abs work(): Unit ! Log.say }
                    type Loud <: Job { def work(): Unit = Log.say() }
                    """, """
                    import "main.eoc"
                    import "log.eoc"
                    def once(job: Job): Unit ! Log.say = job.work()
                    """),
                editor.read(analysis -> Mapping.of(
                        EffectPropagation.of(analysis, analysis.issues().get(0)), RefactoringTest::applied)));
    }
}
