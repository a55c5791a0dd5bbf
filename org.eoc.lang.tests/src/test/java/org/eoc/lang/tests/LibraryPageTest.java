package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.EocStandaloneSetup;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.Test;

/** The page for the library is generated from its doc comments. {@code -Deoc.record=true} writes it anew. */
class LibraryPageTest {
    private static final Path PAGE = Project.ROOT.resolve("docs/library.md");
    private static final String HEAD = """
        # The library

        Every file sees these names with no import, unless it declares or imports its own.
            This page is generated from the doc comments of the
            [prelude](../org.eoc.lang/src/main/resources/org/eoc/lang/prelude.eoc) and its
            [further parts](../org.eoc.lang/src/main/resources/org/eoc/lang/library).

            A method is `pure` unless it shows an effect or is magic. One that takes a function has that function's
            effect and no other, calls it from the left, and works on a million items.
            Nothing changes in place but a `Ref`. `data T` asks for a [comparable](language.md#comparing) type.
        """;

    private static List<EocResource> parts() {
        return EocStandaloneSetup.injector().getInstance(PreludeSource.class).resources();
    }

    @Test
    void thePageSaysWhatTheCommentsDo() throws IOException {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        parts().forEach(part -> part.program().getDeclarations().stream()
                .filter(LibraryPageTest::isPublic)
                .forEach(node -> describe(node, sections)));
        String page = HEAD
                + sections.entrySet().stream()
                        .map(section ->
                                "\n## " + section.getKey() + "\n" + String.join("\n", section.getValue()) + "\n")
                        .collect(Collectors.joining());
        if (Boolean.getBoolean("eoc.record")) {
            Files.writeString(PAGE, page);
        }
        assertEquals(page, Files.readString(PAGE).replace("\r\n", "\n"));
    }

    @Test
    void everyFunctionAndExtensionIsDocumented() {
        assertEquals(
                List.of(),
                parts().stream()
                        .flatMap(part -> part.nodes().stream())
                        .filter(node -> node instanceof FunctionDecl
                                || node instanceof Method && node.eContainer() instanceof ExtendDecl)
                        .filter(node -> isPublic(node) && commentOf(node).isEmpty())
                        .map(Nodes::nameOf)
                        .toList());
    }

    private static boolean isPublic(EObject node) {
        return !MadeUp.isInternal(Objects.requireNonNullElse(Nodes.nameOf(node), ""));
    }

    /** An extension goes with its type. */
    private static void describe(Declaration node, Map<String, List<String>> sections) {
        String title = node instanceof FunctionDecl
                ? "Functions"
                : node instanceof ExtendDecl extension ? Nodes.nameUsedBy(extension.getReceiver()) : Nodes.nameOf(node);
        List<String> lines = sections.computeIfAbsent(title, first -> new ArrayList<>());
        List<? extends EObject> members = node instanceof FunctionDecl
                ? List.of(node)
                : Nodes.methodsOf(node).stream()
                        .filter(LibraryPageTest::isPublic)
                        .toList();
        if (!(node instanceof FunctionDecl)) {
            lines.addAll(List.of("", ("`" + headOf(node) + "` " + commentOf(node)).strip()));
        }
        if (!members.isEmpty() && (lines.isEmpty() || !(node instanceof FunctionDecl))) {
            lines.addAll(List.of("", "| | |", "|---|---|"));
        }
        members.forEach(member -> lines.add(
                "| `" + headOf(member).replaceFirst("^def (\\w+\\.)?", "").replace("|", "\\|") + "` | "
                        + commentOf(member).replace("|", "\\|") + " |"));
    }

    private static String headOf(EObject node) {
        String text = EocResource.of(node).ranges().of(node).text().replaceAll("\\s+", " ");
        return node instanceof AliasDecl ? text : text.split(" [={] ", 2)[0];
    }

    private static String commentOf(EObject node) {
        Span span = EocResource.of(node).ranges().of(node);
        String before = span.file().text().substring(0, span.start()).stripTrailing();
        return before.endsWith("*/")
                ? before.substring(before.lastIndexOf("/**") + 3, before.length() - 2)
                        .replaceAll("\\s*\n\\s*\\*?\\s*", " ")
                        .strip()
                : "";
    }
}
