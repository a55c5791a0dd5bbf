package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.render.Derivable;
import org.eoc.lang.render.Escapes;
import org.eoc.lang.render.Latex;
import org.eoc.lang.render.PaperNotation;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.tests.support.Case;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Traces, derivations and the core. The rule sequences were worked out from the paper's figures. */
class TraceTest {
    private static final String PAPER = """
        type MyException <: Exception
        type Fail { def parse(): Nat ! Failure[Nat].fail = Failure[Nat].fail() }
        val one = Succ { def pred() = Zero }
        main caught = try (do x = MyException.throw[Nat](); return x) with { stop MyException.throw[X]() => return one }
        main forwarded = try Exception.throw[Nat]() with { stop MyException.throw[X]() => return one }
        main failure = try (do n = Fail.parse(); return n) with { continue Failure[Nat].fail() => return Zero }
        main choice = do b = Chooser.choose(); b.if(ThenElse[Nat] { def then() = return one  def else() = return Zero })
        """;
    private static final String HOSTILE =
            "type Perché_値 { def m_1(): String = \"<b>&amp;\\\"\\\\end{document}%$#^~\\u0001😀\" }\n"
                    + "main = if Chooser.choose() then Perché_値.m_1() else \"\"";

    @TempDir
    private Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("main.eoc"), text).toString();
    }

    /** For each round, each branch's rules from the root of the step's derivation down. */
    private List<String> rules(String main) throws IOException {
        return Cli.run("trace", file(PAPER), "--main", main, "--json").json().getAsJsonArray("rounds").asList().stream()
                .skip(1)
                .map(round -> round.getAsJsonArray().asList().stream()
                        .map(branch ->
                                branch.getAsJsonObject().get("rules").toString().replaceAll("[\\[\\]\"]", ""))
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    @Test
    void anExceptionIsCaught() throws IOException {
        assertEquals(List.of("pure,try-do", "pure,catch-stop", "ret"), rules("caught"));
    }

    @Test
    void anExceptionThatNoClauseMatchesIsForwardedToTheMonad() throws IOException {
        assertEquals(List.of("pure,fwd", "do,mgc"), rules("forwarded"));
    }

    @Test
    void aFailureIsContinued() throws IOException {
        assertEquals(
                List.of("pure,try-do", "pure,try-ctx,invk", "pure,catch-continue", "ret", "pure,try-ret", "ret", "ret"),
                rules("failure"));
    }

    @Test
    void aChoiceMakesTwoBranchesThatStepTogether() throws IOException {
        assertEquals(
                List.of("do,mgc | do,mgc", "ret | ret", "pure,invk | pure,invk", "pure,invk | pure,invk", "ret | ret"),
                rules("choice"));
    }

    @Test
    void verifyShowsTheEffectShrinkAndTheRedexIsMarked() throws IOException {
        Cli trace = Cli.run(
                "trace",
                file("main = do b = Chooser.choose(); b"),
                "--verify",
                "--monad",
                "distribution",
                "--steps",
                "1");
        assertEquals(new Cli(0, """
            step 0
              1: do b = ⟦Chooser.choose()⟧; return b
                  : Bool ! Chooser.choose
            step 1
              1/2: ⟦do b = return True; return b⟧
                  by do, mgc
                  : Bool ! pure
                  raised Chooser.choose ≤ Chooser.choose
              1/2: ⟦do b = return False; return b⟧
                  by do, mgc
                  : Bool ! pure
                  raised Chooser.choose ≤ Chooser.choose
            (stopped after 1 step; for more, give --steps)
            outcomes
              1: (unfinished)
            """, "eoc: subject reduction holds at every step\n"), trace);
    }

    @Test
    void aTraceThatNeverEndsStopsAndSaysSo() throws IOException {
        assertTrue(Cli.run("trace", file("type S { def spin(): Int = this.spin() }  main = S.spin()"))
                .out()
                .contains("(stopped after 200 steps"));
    }

    @Test
    void aDerivationHasThePapersRulesAndItsFilter() throws IOException {
        List<String> lines =
                Cli.run("derive", file(PAPER), "--main", "forwarded").lines();
        assertEquals(
                List.of("t-try", "t-invk", "t-obj", "t-handler", "t-ret", "t-var", "t-stop", "t-ret", "t-val"),
                lines.stream()
                        .map(String::strip)
                        .filter(line -> line.startsWith("("))
                        .map(line -> line.substring(1, line.indexOf(')')))
                        .toList());
        assertEquals(
                "  where filter {MyException.throw[X] ↦ pure; pure} (Exception.throw[Nat]) = Exception.throw[Nat]",
                lines.get(1));
        assertEquals(
                "t-meth",
                Cli.run("derive", file(PAPER), "--method", "True.if", "--json")
                        .json()
                        .get("rule")
                        .getAsString());
    }

    @Test
    void usersTextStaysText() throws Exception {
        String file = file(HOSTILE);
        org.w3c.dom.Document svg = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        Cli.run("trace", file, "--format", "svg").out().getBytes(StandardCharsets.UTF_8)));
        assertTrue(svg.getDocumentElement().getTextContent().contains("\"<b>&amp;\\\"\\\\end{document}"));
        assertTrue(Cli.run("trace", file, "--format", "dot")
                .out()
                .contains("\\\"<b>&amp;amp;\\\\\\\"\\\\\\\\end{document}"));
        for (Cli latex : List.of(
                Cli.run("trace", file, "--format", "latex"),
                Cli.run("derive", file, "--method", "Perché_値.m_1", "--format", "latex"))) {
            assertEquals(latex.out().indexOf("\\end{document}"), latex.out().lastIndexOf("\\end{document}"));
            assertTrue(
                    latex.out().contains("Perché\\symbol{95}{}\\eocchar{5024}")
                            && !latex.out().contains("%"),
                    latex.out());
        }
        assertEquals(
                List.of("-3", "\"'=1+1\"", "\"\"\"a,b\"\"\""),
                Stream.of("-3", "=1+1", "\"a,b\"").map(Escapes::csv).toList());
    }

    @TestFactory
    Stream<DynamicTest> everyProgramHasDerivationsAndACoreThatRunsAlike() {
        return Project.forEach(Project.programs(), path -> {
            CheckedProgram program = Programs.load(path);
            if (program.hasErrors()) {
                assertEquals(1, Cli.run("core", path.toString()).status());
                return;
            }
            DeepStack.run(() -> Derivable.allIn(program.root())
                    .forEach(subject -> assertFalse(
                            Latex.derivation(subject.proof().apply(new PaperNotation()))
                                            .contains("null")
                                    && !subject.span()
                                            .file()
                                            .text()
                                            .toLowerCase(Locale.ROOT)
                                            .contains("null"),
                            subject.name())));
            Cli core = Cli.run("core", path.toString());
            String elaborated = file(core.out());
            assertFalse(Programs.load(Path.of(elaborated)).hasErrors(), () -> Cli.run("check", elaborated)
                    .err());
            // What only a timeout ends would fill the heap within one round.
            List<String> endless = Case.read(path).commands().stream()
                    .filter(command -> command.option("--timeout").isPresent())
                    .map(command -> command.option("--main").orElse(""))
                    .toList();
            for (Definition main : Iterables.filter(program.root().mains(), each -> !endless.contains(each.name()))) {
                // The core has a monad as a plain type, so only what a built-in one covers can run from it.
                if (!program.monadsWith(List.of()).isEmpty()
                        && Cli.run("run", elaborated, "--main=" + main.name(), "--steps=1")
                                .err()
                                .contains("no monad covers")) {
                    continue;
                }
                Function<String, List<String>> outcomes =
                        source -> Cli.run("run", source, "--main=" + main.name(), "--steps", "120")
                                .lines();
                assertEquals(outcomes.apply(path.toString()), outcomes.apply(elaborated), main.name());
            }
        });
    }
}
