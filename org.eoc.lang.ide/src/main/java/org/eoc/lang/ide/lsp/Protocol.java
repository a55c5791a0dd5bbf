package org.eoc.lang.ide.lsp;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.source.SourceFile;

/** The services' answers in the protocol's types, with nothing that the client has not declared. */
final class Protocol {
    private static final String SIGNATURE = "textDocument.signatureHelp.signatureInformation.";

    private final ClientSupport client;

    Protocol(ClientSupport client) {
        this.client = client;
    }

    Diagnostic diagnostic(org.eoc.lang.source.Diagnostic found, View view) {
        Diagnostic diagnostic = new Diagnostic(
                Positions.range(found.span()),
                found.message(),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "eoc",
                found.code().id());
        // Both warnings are about code that does nothing.
        if (!found.isError()
                && client.lists(
                        "textDocument.publishDiagnostics.tagSupport.valueSet",
                        String.valueOf(DiagnosticTag.Unnecessary.getValue()))) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        if (!found.related().isEmpty() && client.has("textDocument.publishDiagnostics.relatedInformation")) {
            diagnostic.setRelatedInformation(found.related().stream()
                    .flatMap(place -> related(place, view))
                    .toList());
        }
        return diagnostic;
    }

    private static Stream<DiagnosticRelatedInformation> related(
            org.eoc.lang.source.Diagnostic.Related place, View view) {
        try {
            return Stream.of(new DiagnosticRelatedInformation(view.location(place.span()), place.message()));
        } catch (UncheckedIOException noCopyOfThePrelude) {
            return Stream.empty();
        }
    }

    Hover hover(HoverText text) {
        return new Hover(
                client.prefersMarkdown("textDocument.hover.contentFormat")
                        ? new MarkupContent(MarkupKind.MARKDOWN, text.markdown())
                        : new MarkupContent(MarkupKind.PLAINTEXT, text.plain()),
                Positions.range(text.span()));
    }

    static InlayHint hint(SourceFile source, InlayHints.Hint found) {
        InlayHint hint = new InlayHint(
                Positions.position(source, found.offset()),
                Either.forLeft(found.label().strip()));
        hint.setKind(InlayHintKind.Type);
        hint.setPaddingLeft(found.isEffect());
        return hint;
    }

    /** Null if there is none. */
    static Either<String, MarkupContent> documentation(String text, boolean markdown) {
        if (text.isEmpty()) {
            return null;
        }
        return markdown
                ? Either.forRight(
                        new MarkupContent(MarkupKind.MARKDOWN, HoverText.markdown(new HoverText.Block(false, text))))
                : Either.forLeft(text);
    }

    SignatureHelp signature(SignatureHint hint) {
        SignatureInformation signature = new SignatureInformation(hint.label());
        signature.setDocumentation(
                documentation(hint.documentation(), client.prefersMarkdown(SIGNATURE + "documentationFormat")));
        signature.setParameters(hint.parameters().stream()
                .map(part -> parameter(hint.label(), part))
                .toList());
        return new SignatureHelp(List.of(signature), 0, hint.active());
    }

    /** Offsets are better, as one parameter's text can be part of another's. */
    private ParameterInformation parameter(String label, SignatureHint.Part part) {
        ParameterInformation parameter = new ParameterInformation(label.substring(part.start(), part.end()));
        if (client.has(SIGNATURE + "parameterInformation.labelOffsetSupport")) {
            parameter.setLabel(Tuple.two(part.start(), part.end()));
        }
        return parameter;
    }

    List<Either<SymbolInformation, DocumentSymbol>> outline(List<Outline.Entry> entries, View view) {
        return client.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")
                ? entries.stream()
                        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(tree(entry)))
                        .toList()
                : flat(entries, "", "textDocument.documentSymbol", entry -> view.location(entry.whole())).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    List<SymbolInformation> matches(List<Outline.Entry> entries, String query, View view) {
        return flat(entries, query, "workspace.symbol", entry -> view.location(entry.nameSpan()));
    }

    private DocumentSymbol tree(Outline.Entry entry) {
        return new DocumentSymbol(
                entry.name(),
                kindOf(entry.kind(), "textDocument.documentSymbol"),
                Positions.range(entry.whole()),
                Positions.range(entry.nameSpan()),
                entry.detail().strip(),
                entry.children().stream().map(this::tree).toList());
    }

    /** The declarations and their members that have the query in their names. */
    @SuppressWarnings("deprecation") // It is the form that every client takes.
    private List<SymbolInformation> flat(
            List<Outline.Entry> entries, String query, String request, Function<Outline.Entry, Location> place) {
        return entries.stream()
                .flatMap(top -> withContainers(top, null))
                .filter(found -> found.entry().name().toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT)))
                .map(found -> new SymbolInformation(
                        found.entry().name(),
                        kindOf(found.entry().kind(), request),
                        place.apply(found.entry()),
                        found.container()))
                .toList();
    }

    /** The container is null at the top of a file. */
    private record Contained(Outline.Entry entry, String container) {}

    private static Stream<Contained> withContainers(Outline.Entry entry, String container) {
        return Stream.concat(
                Stream.of(new Contained(entry, container)),
                entry.children().stream().flatMap(child -> withContainers(child, entry.name())));
    }

    SymbolKind kindOf(org.eoc.lang.ide.symbols.SymbolKind kind, String request) {
        return switch (kind) {
            case TYPE -> SymbolKind.Class;
            case ALIAS, EFFECT -> SymbolKind.Interface;
            case MAIN, TEST, FUNCTION, LOCAL_FUNCTION -> SymbolKind.Function;
            case EXTENSION -> SymbolKind.Namespace;
            case FIELD -> SymbolKind.Field;
            case METHOD, ABSTRACT_METHOD -> SymbolKind.Method;
            case CASE -> known(request, SymbolKind.EnumMember, SymbolKind.Constructor);
            case MAGIC_METHOD -> known(request, SymbolKind.Event, SymbolKind.Method);
            default -> SymbolKind.Constant;
        };
    }

    private SymbolKind known(String request, SymbolKind best, SymbolKind older) {
        return client.knowsKind(request + ".symbolKind", best.getValue()) ? best : older;
    }

    List<FoldingRange> folds(List<Folds.Fold> folds) {
        return folds.stream()
                .limit(Math.max(
                        0, client.number("textDocument.foldingRange.rangeLimit").orElse(folds.size())))
                .map(Protocol::fold)
                .toList();
    }

    private static FoldingRange fold(Folds.Fold fold) {
        Range range = Positions.range(fold.span());
        FoldingRange folding =
                new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
        folding.setKind(
                fold.isComment() ? FoldingRangeKind.Comment : fold.isImports() ? FoldingRangeKind.Imports : null);
        return folding;
    }
}
