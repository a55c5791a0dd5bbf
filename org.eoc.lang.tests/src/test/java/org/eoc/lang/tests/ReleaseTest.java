package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.tests.support.RealProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives of a release, unpacked outside the checkout, and the launcher of a fresh clone. */
class ReleaseTest {
    private static final Path RELEASE = Project.ROOT.resolve("releng/release/target/release");

    @TempDir
    private Path scratch;

    private Cli shell(String script, Path... arguments) throws Exception {
        ProcessBuilder process = new ProcessBuilder(Stream.concat(
                        Stream.of("sh", "-ec", script, "sh"),
                        Stream.of(arguments).map(Path::toString))
                .toList());
        process.environment().putAll(Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")));
        return RealProcess.finish(scratch, process.directory(scratch.toFile()));
    }

    private static Path archive(String ending) {
        return Iterables.getOnlyElement(Project.filesIn(RELEASE, ending));
    }

    @Test
    void theCommandLineChecksAndRunsThroughALinkInTheCLocale() throws Exception {
        Files.writeString(scratch.resolve("source"), "main = \"è\"");
        Cli result = shell("""
            mkdir 'a b'; tar -C 'a b' -xf "$1"; ln -s a\\ b/*/bin/eoc link
            name=$(printf 'citt\\303\\240.eoc'); cp source "$name"
            ./link check a\\ b/*/examples 2>/dev/null; ./link run "$name"
            grep -c '^picocli.*Apache' a\\ b/*/NOTICES.txt
            grep -c 'Copyright.*INRIA' a\\ b/*/NOTICES.txt
            """, archive("cli.tar.gz"));
        assertEquals(new Cli(0, "\"è\"\n1\n1\n", ""), result);
    }

    @Test
    void eachWorkbenchHasItsOwnSwtAndNotices() throws Exception {
        String menus = "org.eclipse.e4.ui.workbench.renderers.swt.cocoa";
        for (Map.Entry<String, List<String>> platform : Map.of(
                        "macos-aarch64", List.of("NOTICES.txt", menus, "org.eclipse.swt.cocoa.macosx.aarch64"),
                        "macos-x86_64", List.of("NOTICES.txt", menus, "org.eclipse.swt.cocoa.macosx.x86_64"),
                        "linux-x86_64", List.of("NOTICES.txt", "org.eclipse.swt.gtk.linux.x86_64"))
                .entrySet()) {
            Cli listing = shell(
                    "tar -tf \"$1\" | grep -E 'NOTICES|swt\\.(gtk|win32|cocoa)' | sed 's|.*/||; s|_[0-9]*\\.[0-9].*||'"
                            + " | sort",
                    archive(platform.getKey() + ".tar.gz"));
            assertEquals(platform.getValue(), listing.lines());
        }
        try (ZipFile windows = new ZipFile(archive("windows-x86_64.zip").toFile())) {
            assertEquals(
                    3,
                    windows.stream()
                            .filter(entry ->
                                    entry.getName().matches(".*(/eoc\\.cmd|/NOTICES\\.txt|swt\\.(win32|cocoa|gtk).*)"))
                            .count());
        }
        try (ZipFile site = new ZipFile(archive("update-site.zip").toFile())) {
            assertTrue(
                    Stream.of("NOTICES.txt", "content.jar").map(site::getEntry).allMatch(Objects::nonNull));
        }
    }

    @Test
    void whatGitIsToIgnoreIsNotCommitted() throws Exception {
        assertEquals(
                new Cli(0, "", ""),
                shell("cd \"$1\"; [ ! -e .git ] || git ls-files -ci --exclude-per-directory=.gitignore", Project.ROOT));
    }

    /** The origin is a snapshot of the working tree, so that what is not yet committed is tested too. */
    @Test
    void aFreshCloneInAPathWithASpaceBuildsItselfOnce() throws Exception {
        Cli result = shell("""
            git init --quiet --bare origin.git
            snapshot() { git --git-dir="$here/origin.git" --work-tree=. -c user.name=t -c user.email=t "$@"; }
            here=$PWD; (cd "$1"; snapshot add --all; snapshot commit --quiet --no-gpg-sign --message=snapshot)
            git clone --quiet "file://$here/origin.git" 'my clone'
            ln -s 'my clone/eoc' link; echo 'main = 6 * 7' >answer.eoc
            ./link run answer.eoc; ./link type answer.eoc
            """, Project.ROOT);
        assertEquals("42\nInt ! pure\n", result.out(), result.err());
        assertEquals(
                1,
                result.err()
                        .lines()
                        .filter(line -> line.startsWith("eoc: building the command line"))
                        .count());
    }
}
