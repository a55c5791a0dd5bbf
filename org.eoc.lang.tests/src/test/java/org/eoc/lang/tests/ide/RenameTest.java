package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.tests.support.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Rename, and each reason to refuse one. */
class RenameTest {
    @TempDir
    private Path folder;

    private static Map<Path, List<Edit>> rename(Editor editor, String name) {
        return result(editor, name).changes().stream().collect(Collectors.toMap(FileEdits::file, FileEdits::edits));
    }

    private static Rename.Result result(Editor editor, String name) {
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
        String message = assertThrows(Refused.class, () -> rename(new Editor(folder, marked), name))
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
        assertTrue(assertThrows(Refused.class, () -> rename(editor, "Form"))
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

    private static List<String> changed(Editor editor) {
        return rename(editor, "neu").keySet().stream()
                .map(file -> file.getFileName().toString())
                .sorted()
                .toList();
    }

    @Test
    void onlyFilesThatAProgramBringsTogetherChange() throws IOException {
        Editor editor = new Editor(folder, "type Dog { def ‸name(): String = \"a\" }")
                .withFile("cat.eoc", "type Cat { def name(): String = \"b\" }")
                .withFile("named.eoc", "alias Named = { abs name(): String }\nval greet = fun(x: Named) => 1")
                .withFile("bare.eoc", "val bare = { def name(): String = \"c\" }");
        assertEquals(List.of("main.eoc"), changed(editor));
        assertEquals(
                1,
                Navigation.references(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                        .size());
        editor.withFile("cats.eoc", "import \"cat.eoc\" import \"named.eoc\" main = greet(Cat)");
        assertEquals(List.of("main.eoc"), changed(editor));
        editor.withFile("cats.eoc", "")
                .withFile("dog.eoc", "import \"main.eoc\" val dog = Dog")
                .withFile("dogs.eoc", "import \"dog.eoc\" import \"named.eoc\" main = greet(dog)");
        assertEquals(List.of("main.eoc", "named.eoc"), changed(editor));
    }

    @Test
    void aFileThatNeverNamesAMethodCanJoinItsDeclarations() throws IOException {
        Editor editor = new Editor(folder, "type Gives { def ‸old(): Int = 1 }")
                .withFile("needs.eoc", "type Needs { abs old(): Int ! pure }")
                .withFile("both.eoc", "import \"main.eoc\" import \"needs.eoc\" main = Needs & Gives");
        assertEquals(List.of("main.eoc", "needs.eoc"), changed(editor));
    }

    @Test
    void aStrangerWithTheNewNameIsNoClash() throws IOException {
        Editor editor = new Editor(folder, "type Dog { def ‸old(): Int = 1 }")
                .withFile("other.eoc", "alias Other = { abs neu(): Int }");
        assertEquals(List.of("main.eoc"), changed(editor));
    }

    @Test
    void warnsWhereAnErrorHidesAUse() throws IOException {
        Editor editor = new Editor(folder, "type Lib { def ‸old(): Int = 1 }")
                .withFile("user.eoc", "import \"main.eoc\"\nval a = Lib.old()\nval b = Lbi.old() // old")
                .withFile("stranger.eoc", "val b = Lbi.old()");
        assertEquals(
                List.of("Errors hide what `old` means at user.eoc:3, so it keeps its name there."),
                result(editor, "neu").warnings());
        assertEquals(
                List.of(),
                result(editor.type("val a = fun(‸old: Int) => old\nval b = old"), "neu")
                        .warnings());
    }

    @Test
    void refusesAFileThatAnEditorWouldDamage() throws IOException {
        String user = "import \"main.eoc\" main = Shape // é";
        Path file = Files.writeString(folder.resolve("user.eoc"), user, StandardCharsets.ISO_8859_1);
        assertRefuses("type ‸Shape", "Form", "legacy encoding");
        Files.createLink(folder.resolve("twin.eoc"), Files.writeString(file, user));
        assertRefuses("type ‸Shape", "Form", "hard links");
    }

    @Test
    void whatNoDeclarationUsesTogetherIsNotLinked() throws IOException {
        String named = "alias Named = { abs name(): String }  val greet = fun(x: Named) => 1  val k = 1";
        String dog = "import \"named.eoc\" type Dog { def ‸name(): String = \"a\" }  main = ";
        String cat = "import \"named.eoc\" type Cat { def name(): String = \"b\" }  main = ";
        Editor editor =
                new Editor(folder, dog + "k").withFile("named.eoc", named).withFile("cat.eoc", cat + "k");
        assertEquals(List.of("main.eoc"), changed(editor));
        assertEquals(List.of("main.eoc", "named.eoc"), changed(editor.type(dog + "greet(Dog)")));
        assertEquals(
                List.of("cat.eoc", "main.eoc", "named.eoc"), changed(editor.withFile("cat.eoc", cat + "greet(Cat)")));
    }

    @Test
    void aFileThatIsOnlyImportedIsReached() throws IOException {
        Editor editor = new Editor(folder.resolve("root"), "type ‸Dog")
                .withFile("user.eoc", "import \"../outside.eoc\" main = x")
                .withFile("../outside.eoc", "import \"root/main.eoc\" val x = Dog");
        assertEquals(List.of("main.eoc", "outside.eoc"), changed(editor));
        assertEquals(
                2,
                Navigation.references(editor.workspace(), editor.file(), editor.caret(), CancelIndicator.NullImpl)
                        .size());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void warnsOfAHardLink() throws IOException {
        Editor editor = new Editor(folder, "type ‸Dog")
                .withFile("main.eoc", "type Dog")
                .withFile("other/user.eoc", "import \"dog.eoc\" main = Dog");
        Files.createLink(folder.resolve("other/dog.eoc"), editor.file());
        assertEquals(
                List.of("A hard link gives another name to main.eoc."
                        + " Programs that use that name are not changed, and may break."),
                result(editor, "neu").warnings());
    }

    @Test
    void aCancelledPreparationOrSearchStops() {
        Editor editor = new Editor(folder, "val ‸v = Far");
        Workspace workspace = editor.workspace();
        assertThrows(CancellationException.class, () -> new Rename(workspace, editor.file(), editor.caret())
                .prepare(() -> true));
        assertEquals(List.of("unresolved-name"), editor.errors());
        assertThrows(
                CancellationException.class,
                () -> workspace.read(editor.file(), () -> true, analysis -> QuickFixes.at(analysis, 8, 8)));
    }
}
