package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.hierarchy.CallHierarchy;
import org.eoc.lang.ide.hierarchy.EffectHierarchy;
import org.eoc.lang.ide.hierarchy.Row;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hierarchies, each opened to three levels. */
class HierarchyTest {
    private static final String TEXT = """
        def pick(): Bool ! Chooser = Chooser.choose()
        def twice(): List[Bool] ! Chooser = [1, 2].map(fun(n) => pick())
        def always[effect E](body: () -> Bool ! Chooser | E): Bool ! E =
          try body() with { continue Chooser.choose() => True }
        def sure(): Bool = try pick() with { stop Chooser.choose() => True }
        main a = do sure(); twice()
        main b = always(pick)
        """;

    @TempDir
    private Path folder;

    private static String tree(List<Row> rows, Row.Direction direction, int depth) {
        return rows.isEmpty()
                ? ""
                : rows.stream()
                        .map(row -> row.name()
                                + (depth == 0
                                        ? ""
                                        : tree(row.expand(direction, CancelIndicator.NullImpl), direction, depth - 1)))
                        .collect(Collectors.joining(", ", " {", "}"));
    }

    private String effects(String at) {
        Editor editor = new Editor(folder, TEXT);
        EffectHierarchy.Roots roots =
                EffectHierarchy.at(editor.workspace(), editor.file(), TEXT.indexOf(at), CancelIndicator.NullImpl);
        return tree(roots.rows(), roots.direction(), 4);
    }

    @Test
    void callersAndCallees() {
        Editor editor = new Editor(folder, TEXT);
        List<Row> pick =
                CallHierarchy.at(editor.workspace(), editor.file(), TEXT.indexOf("pick"), CancelIndicator.NullImpl);
        assertEquals(" {def pick {def twice {main a}, def sure {main a}, main b}}", tree(pick, Row.Direction.UP, 3));
        assertEquals(" {def pick {mgc Chooser.choose}}", tree(pick, Row.Direction.DOWN, 3));
    }

    @Test
    void anEffectLeadsDownThroughAFunAndPastWhatIsHandled() {
        assertEquals(
                " {! Chooser.choose {twice() {[1, 2].map(fun(n) => pick()) {pick() {Chooser.choose()}}}}}",
                effects("main a"));
    }

    @Test
    void aMagicCallLeadsUpToClausesAndMains() {
        assertEquals(
                " {! Chooser.choose {pick() {[1, 2].map(fun(n) => pick()) {twice() {main a}}}, pick() {stop"
                        + " Chooser.choose}, always(pick) {continue Chooser.choose}}}",
                effects("choose()"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        main = do f = fun() => A.a(); try f() with { stop A.a() => 1 } # f() {stop A.a}
        data Box(g: () -> Int ! A)  main = Box(fun() => A.a()).g()() # Box(fun() => A.a()).g()() {main}
        def u(g: () -> Int ! A): Int ! A = g()  main = u(fun() => A.a()) # u(fun() => A.a()) {main}
        """)
    void aFunctionIsFollowedWhereverItIsKept(String code, String expected) {
        Editor editor = new Editor(folder, "type A { mgc a(): Int }\n" + code);
        List<Row> roots = EffectHierarchy.at(
                        editor.workspace(), editor.file(), editor.text().indexOf("A.a()") + 2, CancelIndicator.NullImpl)
                .rows();
        assertEquals(" {! A.a {" + expected + "}}", tree(roots, Row.Direction.UP, 3));
    }
}
