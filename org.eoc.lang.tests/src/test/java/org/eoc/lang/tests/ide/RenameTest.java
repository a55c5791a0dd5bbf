package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rename, and each reason to refuse one. */
class RenameTest {
    @TempDir
    private Path folder;

    private static Map<Path, List<Edit>> rename(Editor editor, String name) {
        return new Rename(editor.workspace(), editor.file(), editor.caret()).to(name, CancelIndicator.NullImpl);
    }

    /** Each {@code old} in the text must become {@code neu}; each {@code OLD} is a namesake that must stay. */
    private void assertRenames(String marked) {
        Editor editor = new Editor(folder, marked.replace("OLD", "old"));
        assertEquals(
                marked.replace("‸", "").replace("old", "neu").replace("OLD", "old"),
                Edit.apply(editor.text(), rename(editor, "neu").get(editor.file())));
    }

    private void assertRefuses(String marked, String name, String reason) {
        String message = assertThrows(Rename.Refused.class, () -> rename(new Editor(folder, marked), name))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void everyKindOfName() {
        assertRenames("type ‸old { mgc op(): old }  main OLD: old ! old = try old.op() with { stop old.op() => old }");
        assertRenames("alias old = Int  val v: ‸old = 1");
        assertRenames("val ‸old = 1  main = old + (do OLD = old; OLD)");
        assertRenames("type T[‸old] { def m(x: old): old ! Failure[old].fail = x  def n[OLD](x: OLD): OLD = x }");
        assertRenames("type T { def ‸old.m(): T = old }");
        assertRenames(
                "main = try Console.print(\"𐐀\") with {\r\n continue Console.print(‸old) => Console.print(old) }");
        assertRenames("main ‸old = 1  val OLD = 2");
    }

    @Test
    void aMethodWithAllItsFamily() {
        assertRenames("""
            type Op { mgc old(): Int }
            type Sub <: Op { mgc old(): Int  def use[X <: Op](x: X): Int ! X.old = x.old() }
            type Stranger { mgc OLD(): Int }
            main ! Stranger.OLD = try Sub.‸old() + Stranger.OLD() with { continue Op.old() => 1 }
            """);
        assertRenames("""
            type Needs { abs old(): Int ! pure }
            type Gives { def old(): Int = 1 }
            type Stranger { def OLD(): String = "" }
            main = (Needs & Gives).old() + Needs { def ‸old() = 2 }.old()
            """);
        assertRenames("""
            type Bob { def ‸old(): String = "" }
            type Caller { def of(x: { abs old(): String }): String ! any = x.old() }
            main = Caller.of(Bob) + Caller.of({ def old() = "" })
            main half = (
            """);
    }

    @Test
    void acrossFiles() throws IOException {
        Editor editor = new Editor(folder, "type ‸Shape")
                .withFile("user.eoc", "import \"main.eoc\"\nmain = Shape")
                .withFile("own.eoc", "type Shape");
        Map<Path, List<Edit>> edits = rename(editor, "Form");
        assertEquals(Set.of(editor.file(), editor.file().resolveSibling("user.eoc")), edits.keySet());
        editor.withFile("user.eoc", "import \"main.eoc\"\ntype Form\nmain = Shape");
        assertTrue(assertThrows(Rename.Refused.class, () -> rename(editor, "Form"))
                .getMessage()
                .contains("user.eoc:3"));
    }

    @Test
    void refusesACaptureOrAClash() {
        assertRefuses("main = do ‸a = 1; do b = 2; a + b", "b", "capture");
        assertRefuses("type ‸Mine  main = Unit", "Unit", "capture");
        assertRefuses("type ‸A  type B", "B", "clash");
        assertRefuses(
                "type A { def m(): Int = 1  def go(): Int = this.m() }  type B <: A { def ‸n(): Int = 2 }",
                "m",
                "clash");
    }

    @Test
    void refusesToChangeWhatSugarCalls() {
        assertRefuses("type V { def ‸plus(other: V): V = this }  main = V + V", "add", "`+`");
        assertRefuses("type F { def ‸apply(): Int = 1 }  main = F()", "run", "`(`");
        assertRefuses("type F { def ‸apply(x: Int): Int = 1 }  main = [1].map(F)", "run", "error");
        assertRefuses("type P { def ‸show(): String = \"p\" }", "text", "print");
    }

    @Test
    void refusesThePreludeAndWhatIsNoName() {
        assertRefuses("main = ‸Console", "Out", "prelude");
        assertRefuses("main = ThenElse { def ‸then() = 1  def else() = 2 }", "yes", "prelude");
        assertRefuses("val ‸v = 1", "try", "reserved");
        assertRefuses("val ‸v = 1", "a b", "not a name");
    }
}
