package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.source.WindowsArguments;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.tests.support.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths and URIs. Those of Windows are tried on a file system in memory, so on any platform. */
class PathsTest {
    private static final FileSystem WINDOWS = Jimfs.newFileSystem(Configuration.windows());

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        file:///c%3A/a%20b/x.eoc            => C:\\a b\\x.eoc
        file:///C%3a/a%20b/x.eoc            => C:\\a b\\x.eoc
        file:///c:/a b/x.eoc                => C:\\a b\\x.eoc
        FILE:/C:/x.eoc                      => C:\\x.eoc
        file:c:/x.eoc                       => C:\\x.eoc
        file://c:/x.eoc                     => C:\\x.eoc
        file:///c|/x.eoc                    => C:\\x.eoc
        file:///c:\\a%5Cx.eoc               => C:\\a\\x.eoc
        file://c:\\a\\x.eoc                 => C:\\a\\x.eoc
        file://localhost/d%3A/x.eoc         => D:\\x.eoc
        file:///c%3A                        => C:\\
        file:///c:/[a]^/citt%C3%A0/値.eoc   => C:\\[a]^\\città\\値.eoc
        file:///c:/100%/%2520/c#/%23+.eoc   => C:\\100%\\%20\\c#\\#+.eoc
        file://server/share/a%20b.eoc       => \\\\server\\share\\a b.eoc
        file:////server/share/x.eoc         => \\\\server\\share\\x.eoc
        file://///server/share/x.eoc        => \\\\server\\share\\x.eoc
        file://localhost/share/x.eoc        => \\\\localhost\\share\\x.eoc
        file://wsl%24/Ubuntu/x.eoc          => \\\\wsl$\\Ubuntu\\x.eoc
        untitled:Untitled-1                 =>
        file:///no-drive/x.eoc              =>
        file:///c:/a|b.eoc                  =>
        file://server                       =>
        """)
    void everySpellingOnWindows(String uri, String path) {
        assertEquals(Optional.ofNullable(path), FileUris.pathOf(uri, WINDOWS).map(Path::toString));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        C:\\a b\\città.eoc          => file:///C:/a%20b/citt%C3%A0.eoc
        C:\\%20\\#[x]!.eoc          => file:///C:/%2520/%23%5Bx%5D%21.eoc
        \\\\server\\share\\x.eoc    => file://server/share/x.eoc
        \\\\wsl$\\Ubuntu\\😀.eoc    => file://wsl%24/Ubuntu/%F0%9F%98%80.eoc
        """)
    void aWindowsPathComesBackFromItsUriAndFromEmf(String written, String uri) {
        Path path = WINDOWS.getPath(written);
        assertEquals(uri, FileUris.uriOf(path));
        assertEquals(Optional.of(path), FileUris.pathOf(EocResource.uriOf(path).toString(), WINDOWS));
    }

    @Test
    void aWindowsFileHasOnePathHoweverItIsWritten() throws IOException {
        Path folder = Files.createDirectories(WINDOWS.getPath("C:\\My Work\\src"));
        Files.createFile(folder.resolveSibling("Lib.eoc"));
        for (String written : List.of("../lib.eoc", "..\\LIB.EOC", "c:/my work/src/../Lib.eoc")) {
            assertEquals(
                    Optional.of("C:\\My Work\\Lib.eoc"),
                    FilePaths.resolve(folder, written).map(Path::toString));
        }
        assertEquals(
                "C:\\My Work\\src\\New.eoc",
                FilePaths.canonical(WINDOWS.getPath("c:\\MY WORK\\src\\New.eoc"))
                        .toString());
        assertEquals(Optional.empty(), FilePaths.resolve(folder, "what?.eoc"));
        assertEquals(
                "a\\b.eoc",
                FilePaths.seenFrom(folder, folder.resolve("a/b.eoc")).toString());
        assertEquals(
                "D:\\b.eoc",
                FilePaths.seenFrom(folder, WINDOWS.getPath("D:\\b.eoc")).toString());
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiterString = "=>", textBlock = """
        file:///a%20b/x.eoc            => /a b/x.eoc
        file:/a b/[x]^|{y}.eoc         => /a b/[x]^|{y}.eoc
        file://LOCALHOST/x.eoc         => /x.eoc
        file:////a//x.eoc              => /a/x.eoc
        file:///c%3A/a\\b.eoc          => /c:/a\\b.eoc
        file:///100%/%2520/c#/a?+%2    => /100%/%20/c#/a?+%2
        file://server/x.eoc            =>
        file:///a%00.eoc               =>
        file:x.eoc                     =>
        git:/x.eoc                     =>
        """)
    void everySpellingOnUnix(String uri, String path) {
        assertEquals(Optional.ofNullable(path), FileUris.pathOf(uri).map(Path::toString));
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiterString = "=>", textBlock = """
        file:///città/値.eoc    => file:///citt%C3%A0/%E5%80%A4.eoc
        file:///e\u0301.eoc     => file:///e%CC%81.eoc
        file:///latin%e8.eoc    => file:///latin%E8.eoc
        """)
    void aUnixNameKeepsItsBytes(String sent, String written) {
        assertEquals(Optional.of(written), FileUris.pathOf(sent).map(FileUris::uriOf));
    }

    @Test
    void aWindowsCommandLineIsSplitAsItsCLibraryDoes() {
        assertEquals(
                List.of("a b", "", "C:\\x\\", "\\\\server\\y", "say \"値\"", "\"q\"", "d\\", "open end"),
                WindowsArguments.split(
                        " \"a b\"\t\"\"  C:\\x\\ \\\\server\\y \"say \\\"値\\\"\" \"\"\"q\"\"\" \"d\\\\\" \"open end"));
        List<String> awkward = List.of("", "a\\", "\\\\\"", "\"\"", "* ?", "a\\\\ b\\\\", "\"a");
        assertEquals(awkward, WindowsArguments.split(WindowsArguments.join(awkward)));
    }

    @Test
    void wildcardsOutsideQuotesAreExpanded(@TempDir Path scratch) throws IOException {
        for (String name : List.of("b.eoc", "A.EOC", "c.txt")) {
            Files.createFile(scratch.resolve(name));
        }
        String in = scratch + "/";
        assertEquals(
                List.of(in + "A.EOC", in + "b.eoc", in + "c.txt", in + "*.eoc", "2*3"),
                WindowsArguments.split("\"%s\"*.eoc \"%1$s\"?.txt \"%1$s*.eoc\" 2*3".formatted(in)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "100%", "%20", "c#", "[x]^", "a!", "a;b=c&d"})
    void aFileImportsItsNeighbourInAFolderOfAnyName(String name, @TempDir Path scratch) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve(name));
        Files.writeString(folder.resolve(name + ".eoc"), "val n = 7");
        Path main = Files.writeString(folder.resolve("main.eoc"), "import \"" + name + ".eoc\"  main = n");
        assertEquals(new Cli(0, "7\n", ""), Cli.run("run", main.toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        file:///c%3A/a%20b/x.eoc         => file:///c%3A/a%20b/lib/%C3%A9.eoc
        file:///C:/a b/                  => file:///C:/a b/lib/%C3%A9.eoc
        file://localhost/c:/other/x.eoc  => file://localhost/c:/a%20b/lib/%C3%A9.eoc
        file:///d%3A/a%20b/x.eoc         => file:///C:/a%20b/lib/%C3%A9.eoc
        untitled:a/b                     => file:///C:/a%20b/lib/%C3%A9.eoc
        """)
    void aUriIsSpeltLikeItsModel(String model, String expected) {
        assertEquals(expected, FileUris.uriOf(WINDOWS.getPath("C:/a b/lib/é.eoc"), List.of(model)));
    }
}
