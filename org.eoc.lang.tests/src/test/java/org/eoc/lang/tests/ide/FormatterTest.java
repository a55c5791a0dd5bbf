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
                assertEquals(
                        Lexeme.scan(text).stream().map(Lexeme::text).toList(),
                        Lexeme.scan(formatted).stream().map(Lexeme::text).toList());
                assertEquals(formatted, format(formatted));
            }
        });
    }

    /** A line break or a comment after most tokens. */
    private static String scattered(String text) {
        Random random = new Random(text.length());
        List<String> gaps = List.of(" ", "\n", " /* c */ ", "\n\n\n\t", " // c\n");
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
        String lines = "  a\n\n    b\nc";
        String commented = Edit.apply(lines, Comments.toggle(lines, 0, 11));
        assertEquals("  // a\n\n  //   b\nc", commented);
        assertEquals(lines, Edit.apply(commented, Comments.toggle(commented, 0, 17)));
    }
}
