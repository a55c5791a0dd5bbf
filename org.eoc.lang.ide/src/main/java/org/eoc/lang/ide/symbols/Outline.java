package org.eoc.lang.ide.symbols;

import com.google.common.base.Strings;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.Ranges;

/** The declarations of a file as a tree, and those of a workspace. */
public final class Outline {
    /** Each file's entries are kept, since a client asks for all of them at each key of a search. */
    private static final Cache<Path, Parsed> PARSED =
            CacheBuilder.newBuilder().softValues().build();

    private record Parsed(String text, List<Entry> entries) {}

    private Outline() {}

    /** A declaration, with its type or signature as the detail. */
    public record Entry(String name, String detail, SymbolKind kind, Span whole, Span nameSpan, List<Entry> children) {}

    public static List<Entry> of(Analysis analysis) {
        Descriptions descriptions = new Descriptions(analysis.table());
        return entries(analysis.resource(), descriptions::detail);
    }

    /** The top-level declarations of every file and of the prelude. It only parses. */
    public static List<Entry> ofWorkspace(Workspace workspace, CancelIndicator cancel) {
        return Cancellation.when(cancel::isCanceled, () -> {
            return Stream.concat(
                            workspace.files().stream()
                                    .filter(file -> !workspace.isPrelude(file))
                                    .flatMap(file -> parsed(workspace, file).stream()),
                            workspace.service(PreludeSource.class).resources().stream()
                                    .flatMap(part -> entries(part, node -> "").stream())
                                    .filter(entry -> !MadeUp.isInternal(entry.name())))
                    .toList();
        });
    }

    private static List<Entry> parsed(Workspace workspace, Path file) {
        Parsed known = PARSED.getIfPresent(file);
        if (known == null || !known.text().equals(workspace.textOf(file).orElse(""))) {
            EocResource resource = workspace.snapshot().parse(file);
            known = new Parsed(resource.source().text(), entries(resource, node -> ""));
            PARSED.put(file, known);
        }
        return known.entries();
    }

    private static List<Entry> entries(EocResource resource, Function<EObject, String> details) {
        return resource.program().getDeclarations().stream()
                .flatMap(node -> entry(resource.ranges(), node, details))
                .toList();
    }

    private static Stream<Entry> entry(Ranges ranges, EObject node, Function<EObject, String> details) {
        String name = node instanceof MainDecl main
                ? ("main " + Strings.nullToEmpty(main.getName())).strip()
                : Nodes.nameOf(node);
        if (name == null) {
            return Stream.empty();
        }
        EObject owner = node instanceof ValDecl val && val.getValue() != null ? val.getValue() : node;
        List<Entry> children = Nodes.methodsOf(owner).stream()
                .flatMap(method -> entry(ranges, method, details))
                .toList();
        return Stream.of(new Entry(
                name, details.apply(node), SymbolKind.of(node), ranges.of(node), ranges.ofName(node), children));
    }
}
