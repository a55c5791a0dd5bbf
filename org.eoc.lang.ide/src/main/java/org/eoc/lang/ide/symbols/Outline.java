package org.eoc.lang.ide.symbols;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TestDecl;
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
                                    .flatMap(Outline::withoutInternals))
                    .toList();
        });
    }

    private static Stream<Entry> withoutInternals(Entry entry) {
        return MadeUp.isInternal(entry.name())
                ? Stream.empty()
                : Stream.of(new Entry(
                        entry.name(),
                        entry.detail(),
                        entry.kind(),
                        entry.whole(),
                        entry.nameSpan(),
                        entry.children().stream()
                                .flatMap(Outline::withoutInternals)
                                .toList()));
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
        String name = node instanceof MainDecl
                        || node instanceof TestDecl
                        || node instanceof ExtendDecl
                        || node instanceof RunClause
                ? Descriptions.title(node)
                : Nodes.nameOf(node);
        if (name == null) {
            return Stream.empty();
        }
        EObject owner = node instanceof ValDecl val && val.getValue() != null ? val.getValue() : node;
        List<Entry> children = Streams.<EObject>concat(
                        Nodes.fieldsOf(node).stream(),
                        Nodes.casesOf(node).stream(),
                        Nodes.methodsOf(owner).stream(),
                        node instanceof MonadDecl monad ? monad.getRuns().stream() : Stream.empty(),
                        localFunctions(node, owner))
                .flatMap(member -> entry(ranges, member, details))
                .sorted(Comparator.comparingInt(child -> child.whole().start()))
                .toList();
        Span nameSpan = node instanceof ExtendDecl block && block.getReceiver() != null
                ? ranges.of(block.getReceiver())
                : ranges.ofName(node);
        return Stream.of(
                new Entry(name, details.apply(node), SymbolKind.of(node), ranges.of(node), nameSpan, children));
    }

    /** Those of the node's own code: one inside another, or inside a listed method, is listed there. */
    private static Stream<LocalFunction> localFunctions(EObject node, EObject owner) {
        List<LocalFunction> found = new ArrayList<>();
        TreeIterator<EObject> parts = node.eAllContents();
        while (parts.hasNext()) {
            EObject part = parts.next();
            if (part instanceof LocalFunction function) {
                found.add(function);
                parts.prune();
            } else if ((part instanceof Method || part instanceof RunClause) && part.eContainer() == owner) {
                parts.prune();
            }
        }
        return found.stream();
    }
}
