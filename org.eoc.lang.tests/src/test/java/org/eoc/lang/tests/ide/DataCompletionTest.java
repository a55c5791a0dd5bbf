package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.assist.Proposal;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Completion of functions, cases, patterns and extensions. */
class DataCompletionTest {
    @TempDir
    private Path folder;

    private List<Proposal> proposals(String marked) throws IOException {
        Editor editor = Shapes.editor(folder, marked);
        return Completions.at(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                .proposals();
    }

    private List<String> texts(String marked) throws IOException {
        return Lists.transform(proposals(marked), proposal -> proposal.snippet().text());
    }

    private void assertOffers(String marked, String... all) throws IOException {
        assertEquals(List.of(all), texts(marked), marked);
    }

    private void assertFirst(String marked, String first) throws IOException {
        assertEquals(first, texts(marked).get(0), marked);
    }

    @Test
    void extensionsThatFitFollowTheMethods() throws IOException {
        assertOffers("main = Point(1, 2).‸", "x()", "y()", "plus(other)", "show()");
        assertOffers("main = [1].su‸", "sum()");
        assertOffers("main = [\"a\"].su‸");
        assertOffers("main = [1].sorte‸", "sorted()");
        assertOffers("main = [fun() => 1].sorte‸");
        assertOffers("extend Point {\n  def m(): Int = this.pl‸\n}", "plus(other)");
        assertEquals(
                "The one after the first.",
                proposals("main = [1].seco‸").get(0).documentation().get());
    }

    @Test
    void nothingThatTheUserDidNotWrite() throws IOException {
        assertOffers("main = Node(Leaf, 1, Leaf).‸", "left()", "value()", "right()", "show()");
        assertOffers("main = emptyMap[Int, Int]()._‸");
        assertOffers("main = _‸");
        assertOffers("def f(g: () -> Int): Int = g.‸", "show()");
        assertOffers("type S[effect E]  main = S[! pure] { def _‸ }");
    }

    @Test
    void casesInPatterns() throws IOException {
        assertOffers(
                "def f(t: Tree[String]): Int = t match {\n  case Leaf => 1\n  ‸\n}",
                "case Node(left, value, right) => ???",
                "case Leaf => ???",
                "case _ => ???");
        assertOffers("def f(t: Tree[String]): Int = t match { case ‸", "Leaf", "Node(left, value, right)", "_");
        assertOffers(
                "def f(t: Tree[String]): Int = t match {\n  case Node(‸)\n}", "Leaf", "Node(left, value, right)", "_");
        assertOffers("def f(t: Tree[String]): Int = t match { case N‸(_, _, _) => 1 }", "Node");
        assertOffers("main = [Some(1)] match { case [‸] => 1 }", "None", "Some(value)", "_");
        assertOffers("main = [1] match { case ‸ => 1 }", "[]", "[first, ...rest]", "Nil", "Cons(head, tail)", "_");
        assertOffers("main = (1, 2) match { case ‸ => 1 }", "(first, second)", "Pair(first, second)", "_");
        assertOffers("def f(t: Tree[String]): Int = t match { case Node(_, v, _) if v.sta‸\n}", "startsWith(part)");
    }

    @Test
    void functionsAndCasesComeWithTheirArguments() throws IOException {
        assertOffers("main = tw‸", "twice(n, body)");
        assertOffers("main = tw‸(1)", "twice");
        assertOffers("main = Poi‸", "Point(x, y)");
        assertOffers("main = do def local(a: Int): Int = loc‸; 1", "local(a)");
        assertOffers("main = Tre‸");
        assertFirst("main = [1].map(Som‸)", "Some");
        assertFirst("main: Tree[Int] = ‸", "Leaf");
    }

    @Test
    void effects() throws IOException {
        assertOffers("def f[effect Eff](): Int ! Ef‸ = 1", "Eff");
        assertOffers("effect X = Bo‸", "Both");
        assertOffers("type S[effect E]  alias A = S[! Bo‸]", "Both");
        assertOffers("alias A = Bot‸");
        assertFirst("def f(): Bool ! ‸ = Chooser.choose()", "Chooser.choose");
    }

    @Test
    void keywordsAndTemplates() throws IOException {
        assertOffers("te‸", "test \"name\" = ???");
        assertOffers("ex‸", "extend Int {\n  def name(): Unit = ???\n}");
        assertOffers("data D {\n  case A\n  ca‸\n}", "case Name(value: Int)", "case Name");
        assertOffers("def f[ef‸](): Int = 1", "effect E");
        assertOffers("def f(t: Tree[String]): Int = t mat‸", "match {\n  \n}");
        assertOffers("main = 1\nmat‸");
        assertOffers("main = def‸", "do def name(): Unit = ???;\n");
    }
}
