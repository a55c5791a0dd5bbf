package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.text.Comments;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.ide.text.Typing;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The formatter, and what happens on a keystroke. */
class FormatterTest {
    private final Formatting formatting = EocIdeSetup.ideInjector().getInstance(Formatting.class);

    private static EocResource parse(String text) {
        return EocIdeSetup.ideInjector().getInstance(Loader.class).parseText("<test>", text);
    }

    private String format(String text) {
        return Edit.apply(text, formatting.edits(parse(text)));
    }

    /** Every node with its depth and its own values. */
    private static List<String> tree(String text) {
        return parse(text).nodes().stream()
                .map(node -> node.eClass().getName()
                        + node.eContents().size()
                        + node.eClass().getEAllAttributes().stream()
                                .map(node::eGet)
                                .toList()
                        + (node instanceof Nominal name ? Nodes.nameUsedBy(name) : ""))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> keepsTheTreeAndEveryCommentAndSettlesAtOnce() {
        return Project.forEach(Project.programs(), file -> {
            String written = Files.readString(file);
            for (String text :
                    List.of(written, written.replaceAll("(?m)^ +", "").replace("\n", "\r\n"), scattered(written))) {
                String formatted = format(text);
                assertEquals(tree(text), tree(formatted));
                assertEquals(tokens(text), tokens(formatted));
                assertEquals(formatted, format(formatted));
            }
        });
    }

    /** Comments too, but for their margins. */
    private static List<String> tokens(String text) {
        return Lexeme.scan(text).stream()
                .map(lexeme -> lexeme.text().replaceAll("\n[ \t]*", "\n"))
                .toList();
    }

    /** A line break or a comment after most tokens. */
    private static String scattered(String text) {
        Random random = new Random(text.length());
        List<String> gaps = List.of(" ", "\n", " /* c */ ", "\n\n\n\t", " // c\n", "/* c\n\t d */");
        return Lexeme.scan(text).stream()
                .map(lexeme -> lexeme.text() + (lexeme.isComment() ? "\n" : gaps.get(random.nextInt(gaps.size()))))
                .collect(Collectors.joining());
    }

    @TestFactory
    Stream<DynamicTest> theExamplesAreFormatted() {
        return Project.forEach(
                Project.filesIn(Project.EXAMPLES, ".eoc"),
                file -> assertEquals(Files.readString(file), format(Files.readString(file))));
    }

    @TestFactory
    Stream<DynamicTest> theLibraryIsFormatted() {
        List<EocResource> parts =
                EocIdeSetup.ideInjector().getInstance(PreludeSource.class).resources();
        return DynamicTest.stream(parts.stream(), part -> part.source().name(), part -> {
            assertEquals(List.of(), Formatting.obstacles(part));
            assertEquals(part.source().text(), Edit.apply(part.source().text(), formatting.edits(part)));
        });
    }

    @Test
    void laysOutSpaceAndIndentation() {
        assertEquals("""
            type T[X <: Nat] <: A & B {
              // first
              def self.if[Y](a: Int, f: (Int) -> Int ! any): Int ! A.m[X] | B =
                do x = -a * (1 + 2);
                if !f(x).is([1, 2], []) then fun(y) => y
                else try x.if(1) with {
                  stop e: A.m[Z](_) => {}
                  // last
                }
            }

            val a = { def m() = 1  def n() = 2 }
            main: (Int) -> Int = a
              .m()
            """, format("""

                  type T [ X<:Nat ]<:A&B{

                // first
                def self . if [Y] (a:Int,f:(Int)->Int!any):Int!A.m[X]|B=
                do x= - a*(1+2) ;
                \t\tif ! f (x).is( [1,2],[ ])then fun (y)=>y
                else try x.if (1)with{
                stop e:A.m [Z] (_)=>{ }
                // last
                }
                }



                val a={def m()=1 def n()=2} main:(Int)->Int=a
                .m()\
                """));
    }

    private void assertFormats(String text, String expected) {
        for (String delimiter : List.of("\n", "\r\n", "\r")) {
            String wanted = expected.replace("\n", delimiter);
            assertEquals(wanted, format(text.replace("\n", delimiter)));
            assertEquals(wanted, format(wanted));
        }
    }

    @Test
    void aCommentMovesAsAWhole() {
        String formatted = "type T {\n  /**\n   * Doc.\n\n   *   more\n   */\n  def m(): Int = 1\n}\n";
        for (String indent : List.of("    ", "", "\t")) {
            assertFormats(formatted.replace("\n  ", "\n" + indent), formatted);
        }
        assertFormats("\t/** a\n     * b\n     */\nval a = 1\n", "/** a\n * b\n */\nval a = 1\n");
        assertFormats("val a=1 /* a\n           b */\n", "val a = 1 /* a\n             b */\n");
        assertFormats("  val a = 1 /* a\n    b */\n", "val a = 1 /* a\n  b */\n");
        assertFormats("  /* a\nval b = 2\n  */\n", "/* a\nval b = 2\n  */\n");
    }

    @Test
    void aSelectionMovesAllOfACommentOrNone() {
        String text = "  /** a\n   * b */\n  val a = 1\n";
        assertEquals("/** a\n * b */\n  val a = 1\n", Edit.apply(text, formatting.edits(parse(text), 3, 3)));
        assertEquals(List.of(), formatting.edits(parse(text), 12, 12));
    }

    @Test
    void aChainStaysLevel() {
        for (String arm : List.of(
                "if a then 1 else\n",
                "if a then 1 else // why\n",
                "if a\nthen 1 else\n",
                "if a then 1\nelse\n",
                "if a then\n  1 else\n",
                "if a then 1 else if b then 2 else\n",
                "do x = 1; if a then 1 else\n",
                "do x = 1;\nif a\nthen 1 else\n")) {
            String chain = "main =\n" + (arm.repeat(4) + "if z then 1 else 0").indent(2);
            assertFormats(chain.replaceAll("(?m)^ +", ""), chain);
        }
        String guard = "if a then 1 else do x = 1;\n";
        String guards = "main =\n  " + guard + (guard.repeat(3) + "x").indent(4);
        assertFormats(guards.replaceAll("(?m)^ +", ""), guards);
        String nested = "main =\n  if a then 1\n  else\n    if b then 2 else 3\n";
        assertFormats(nested, nested);
    }

    @Test
    void indentationHasALimit() {
        assertEquals(
                80,
                format("main =\n" + "fun() =>\n".repeat(100) + "1")
                        .lines()
                        .mapToInt(line -> line.length() - line.stripLeading().length())
                        .max()
                        .orElseThrow());
    }

    @Test
    void theCommandKeepsHardLinks(@TempDir Path folder) throws IOException {
        for (String text : List.of("val a=1", "val     a     =     1")) {
            Path own = Files.createTempDirectory(folder, "case");
            Path file = Files.writeString(own.resolve("a.eoc"), text);
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
            Path other = Files.createLink(own.resolve("b.eoc"), file);
            assertEquals(new Cli(0, file + "\n", ""), Cli.run("fmt", own.toString()));
            assertEquals("val a = 1\n", Files.readString(other));
            assertTrue(Files.isSameFile(file, other));
            assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
            assertEquals(List.of(), Project.filesIn(own, ".tmp"));
        }
    }

    @Test
    void theCommandMakesNoFileTooLargeToRead(@TempDir Path folder) throws IOException {
        String text = "main =\n" + "fun() =>\n".repeat(40) + "/*" + "\nx".repeat(210_000) + "*/ 1";
        Path file = Files.writeString(folder.resolve("a.eoc"), text);
        assertEquals(
                new Cli(
                        2,
                        "",
                        "eoc: cannot format " + file + ": it would grow past 16 MB, the most that can be read\n"),
                Cli.run("fmt", file.toString()));
        assertEquals(text, Files.readString(file));
    }

    @Test
    void keystrokesTellCodeFromComments() {
        assertEquals("\n  ", Typing.newLine("main = 2\n  * 3", "", "\n").text());
        assertEquals("\n * ", Typing.newLine("/** a\n * b", "", "\n").text());
        assertEquals("\n  ", Typing.newLine("  /** a\n   */", "", "\n").text());
        assertEquals(Optional.empty(), Typing.reindent("type T {\n  /* a\n   }", 20));
        assertEquals(Optional.empty(), Typing.reindent("type T {\n\n  def m() = {}", 24));
        assertEquals(Optional.of(new Edit(10, 10, "  ")), Typing.afterLineBreak("type T {\r\nx", 10));
        assertEquals(Optional.empty(), Typing.closerFor("(", "\"a\\\"", ""));
    }

    @Test
    void formatsOnlyTheSelectedLines() {
        String text = "val a=1\nval b=2\nval c=3\n";
        assertEquals("val a=1\nval b = 2\nval c=3\n", Edit.apply(text, formatting.edits(parse(text), 9, 16)));
    }

    @Test
    void theCommandKeepsEncodingLineEndsAndPermissions(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.eoc"), "\uFEFFval é=\r\n\"𐐀\"".getBytes(StandardCharsets.UTF_16LE));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.eoc"), file);
        assertEquals(new Cli(1, link + "\n", ""), Cli.run("fmt", "--check", link.toString()));
        assertEquals(0, Cli.run("fmt", link.toString()).status());
        assertArrayEquals(
                "\uFEFFval é =\r\n  \"𐐀\"\r\n".getBytes(StandardCharsets.UTF_16LE), Files.readAllBytes(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(new Cli(0, "", ""), Cli.run("fmt", "--check", folder.toString()));
    }

    @Test
    void theCommandLeavesABrokenFileAlone(@TempDir Path folder) throws IOException {
        for (byte[] content : List.of(
                "val a=(".getBytes(StandardCharsets.UTF_8), "val a=\"é\"".getBytes(StandardCharsets.ISO_8859_1))) {
            Path file = Files.write(folder.resolve("a.eoc"), content);
            assertEquals(1, Cli.run("fmt", file.toString()).status());
            assertArrayEquals(content, Files.readAllBytes(file));
        }
    }

    @Test
    void keystrokes() {
        assertEquals(new Typing.Insertion("\n    \n  ", 5), Typing.newLine("  type T { // open", "}", "\n"));
        assertEquals("\r\n  ", Typing.newLine("main =", "", "\r\n").text());
        assertEquals("\n * ", Typing.newLine("/** Doc", "", "\n").text());
        assertEquals(Optional.of(new Edit(13, 17, " ")), Typing.reindent(" f({\n  \"}\" 1\n    }", 18));
        assertEquals(Optional.of(")"), Typing.closerFor("(", "f", ""));
        assertEquals(Optional.empty(), Typing.closerFor("(", "\"f", ""));
        assertEquals(Optional.empty(), Typing.closerFor("(", "f", "x"));
        assertEquals(Optional.empty(), Typing.afterLineBreak("main =\n\n  1", 8));
        String lines = "  a\n\n    b\nc";
        String commented = Edit.apply(lines, Comments.toggle(lines, 0, 11));
        assertEquals("  // a\n\n  //   b\nc", commented);
        assertEquals(lines, Edit.apply(commented, Comments.toggle(commented, 0, 17)));
    }
}
