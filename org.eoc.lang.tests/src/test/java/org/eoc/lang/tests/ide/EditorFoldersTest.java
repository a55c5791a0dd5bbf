package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.Test;

/** The folders of the Eclipse editor depend one way. Their classes are not on this path, so it reads sources. */
class EditorFoldersTest {
    private static final Path EDITOR = Project.ROOT.resolve("org.eoc.lang.ui/src/main/java/org/eoc/lang/ui/editor");
    private static final Pattern FOLDER = Pattern.compile("org\\.eoc\\.lang\\.ui\\.(editor[a-z.]*)\\.[A-Z]");

    @Test
    void thePartsKnowNothingOfTheEditor() throws IOException {
        Set<String> uses = new TreeSet<>();
        for (Path file : Project.filesIn(EDITOR, ".java")) {
            String own = Joiner.on('.').join(EDITOR.getParent().relativize(file.getParent()));
            FOLDER.matcher(Files.readString(file)).results().forEach(used -> uses.add(own + " -> " + used.group(1)));
        }
        assertEquals(
                Set.of(
                        "editor -> editor.assist",
                        "editor -> editor.outline",
                        "editor -> editor.presentation",
                        "editor.assist -> editor.presentation"),
                uses);
    }
}
