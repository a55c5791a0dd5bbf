package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.text.Typing;
import org.eoc.lang.program.Loader;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's services for {@code monad} and {@code run}. */
class MonadServicesTest {
    private static final String TEXT = """
        type Fare { mgc pay(amount: Int): Unit }
        /** Counts. */
        monad Priced[A] = List[(Int, A)] with {
          def unit(a) = [(0, a)]
          def bind(m, k) = m.flatMap(fun((paid, a)) => k(a).map(fun((more, b)) => (paid + more, b)))
          /** Charges. */
          run Fare.pay(amount) =>
            [(amount, ())]
          def observe(m) = m.map(fun((paid, a)) => ("costs " + paid, Some(a)))
          run Chooser.choose() => this.unit(True)
        }
        val run = Priced.unit(1)
        """;
    private static final String BIND =
            "def Priced.bind[A, B](m: List[(Int, A)], k: (A) -> List[(Int, B)] ! pure): List[(Int, B)] ! pure";
    private static final String PAY = "run Fare.pay(amount: Int): List[(Int, Unit)]";

    @TempDir
    private Path folder;

    /** The sample, with the caret where the part has it. */
    private Editor at(String marked) {
        return new Editor(folder, TEXT.replace(marked.replace("‸", ""), marked));
    }

    private List<String> hover(String marked) {
        return Lists.transform(at(marked).atCaret(Hovers::at).orElseThrow().blocks(), HoverText.Block::text);
    }

    private List<String> completions(String marked) {
        Editor editor = new Editor(folder, marked);
        return Lists.transform(
                Completions.at(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                        .proposals(),
                proposal -> proposal.snippet().text());
    }

    private String renamed(String marked, String name) {
        Editor editor = at(marked);
        return Edit.apply(
                TEXT,
                new Rename(editor.workspace(), editor.file(), editor.caret())
                        .to(name, CancelIndicator.NullImpl)
                        .changes()
                        .get(0)
                        .edits());
    }

    private String definition(String marked) {
        return Editor.describe(
                at(marked).atCaret(Navigation::definition).orElseThrow().to());
    }

    @Test
    void layout() {
        String squeezed = TEXT.replaceAll("(?m)^ +", "").replaceAll(" ?(=>|[,={}]) ?", "$1");
        EocResource file = EocIdeSetup.ideInjector().getInstance(Loader.class).parseText("<test>", squeezed);
        assertEquals(
                TEXT,
                Edit.apply(
                        squeezed,
                        EocIdeSetup.ideInjector().getInstance(Formatting.class).edits(file)));
        assertEquals(List.of(3, 7), Lists.transform(at("‸monad").read(Folds::of), fold -> fold.span()
                .line()));
        assertEquals(Optional.of(new Edit(7, 13, "  ")), Typing.reindent("with {\n      run A.m() =>", 25));
    }

    @Test
    void theWordsAreKeywordsOnlyAsSuch() {
        assertEquals(
                "type mgc monad with def def fun fun run def fun run val",
                Lexeme.scan(TEXT).stream()
                        .filter(word -> word.category() == Lexeme.Category.KEYWORD)
                        .map(Lexeme::text)
                        .collect(Collectors.joining(" ")));
        assertEquals(
                List.of(
                        "TYPE Fare",
                        "MAGIC pay",
                        "VARIABLE amount",
                        "TYPE Chooser",
                        "MAGIC choose",
                        "VARIABLE this",
                        "METHOD unit",
                        "TYPE True"),
                at("‸monad").read(SemanticColours::of).stream()
                        .filter(name -> name.span().line() == 7 || name.span().line() == 10)
                        .map(name -> name.meaning() + " " + name.span().text())
                        .toList());
    }

    @Test
    void theOutlineKeepsTheOrderOfTheMembers() {
        Outline.Entry monad = at("‸monad").read(Outline::of).get(1);
        assertEquals("Priced[A] = List[(Int, A)]", monad.name() + monad.detail());
        assertEquals(
                List.of("unit", "bind", "run Fare.pay", "observe", "run Chooser.choose"),
                Lists.transform(monad.children(), Outline.Entry::name));
    }

    @Test
    void hoversAndHintsGiveTheTypesOfTheMembers() {
        List<String> ofMonad = hover("‸Priced.unit");
        assertEquals(List.of("monad Priced[A] = List[(Int, A)]", "Counts."), ofMonad.subList(0, 2));
        assertTrue(ofMonad.get(2).lines().toList().containsAll(List.of(BIND, PAY)), ofMonad.get(2));
        assertEquals(List.of(BIND), hover("‸bind"));
        assertEquals(List.of(PAY, "Charges."), hover("‸run Fare").subList(0, 2));
        assertEquals("this: Priced", hover("‸this").get(0));
        assertEquals(
                List.of(": A", ": List[(Int, A)]"),
                Lists.transform(at("‸monad").read(InlayHints::of).subList(0, 2), InlayHints.Hint::label));
    }

    @Test
    void navigationAndRenames() {
        assertEquals("main.eoc:1:pay", definition("Fare.‸pay"));
        assertEquals("main.eoc:4:unit", definition("this.‸unit"));
        assertEquals("main.eoc:3:monad", definition("‸this"));
        assertEquals("main.eoc:3:A", definition("(Int, ‸A)"));
        assertEquals(TEXT.replace("Priced", "Paid"), renamed("‸Priced[", "Paid"));
        assertEquals(TEXT.replace("pay", "owe"), renamed("Fare.‸pay", "owe"));
        assertEquals(TEXT.replace("A", "T"), renamed("[‸A]", "T"));
        assertEquals(
                "Every monad has `unit`, so it must keep its name.",
                assertThrows(Refused.class, () -> renamed("this.‸unit", "of")).getMessage());
    }

    @Test
    void completion() {
        String open = TEXT.substring(0, TEXT.indexOf("}\nval"));
        assertEquals(List.of(), new Editor(folder, completions("mon‸").get(0)).errors());
        assertEquals(List.of("run Chooser.choose() => ???"), completions(open + "  ru‸\n}"));
        assertEquals(
                List.of("Search.range(from, to) => ???", "Search.reject() => ???"),
                completions(open + "  run Sea‸\n}").stream().sorted().toList());
        assertEquals(List.of(), completions(open + "  run Cho‸\n}"));
        assertEquals(List.of("choose() => "), completions(open + "  run Chooser.‸\n}"));
        assertEquals(List.of("this"), completions(open + "  run Search.reject() => thi‸\n}"));
        assertEquals(List.of("Priced"), completions(TEXT + "alias P = Pric‸"));
        assertEquals(
                List.of("def bind(m, k) = ???", "def observe(m) = ???"),
                completions("monad M[A] = List[A] with {\n  def unit(a) = [a]\n  ‸\n}")
                        .subList(0, 2));
    }

    @Test
    void theMissingMembersAreAdded() {
        Editor editor =
                new Editor(folder, "monad ‸M[A] = List[A] with {\n  def unit(a) = [a]\n  run Search.reject() => []\n}");
        Fix fix = editor.atCaret((analysis, caret) -> QuickFixes.at(analysis, caret, caret))
                .get(0);
        assertEquals("Add `bind` and `observe`", fix.title());
        String fixed = Edit.apply(editor.text(), fix.edits());
        assertEquals(editor.text().replace("  run", "  def bind(m, k) = ???\n  def observe(m) = ???\n  run"), fixed);
        assertEquals(
                List.of("unfilled-hole", "unfilled-hole"), editor.type(fixed).errors());
    }

    /** A service that throws on a half-written monad would fail here. */
    @Test
    void aMonadThatIsBeingTypedHasAnOutline() {
        for (Lexeme word : Lexeme.scan(TEXT)) {
            if (word.start() > TEXT.indexOf("Priced")) {
                Editor editor = new Editor(folder, TEXT.substring(0, word.end()));
                assertEquals("Priced", editor.read(Outline::of).get(1).name());
                assertTrue(editor.read(analysis -> Hovers.at(analysis, TEXT.indexOf("Priced")))
                        .orElseThrow()
                        .plain()
                        .startsWith("monad Priced"));
            }
        }
    }
}
