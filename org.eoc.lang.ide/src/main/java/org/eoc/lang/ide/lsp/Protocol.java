package org.eoc.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.Proposal;
import org.eoc.lang.ide.assist.Snippet;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.source.SourceFile;

/** The services' answers in the protocol's types. */
final class Protocol {
    private Protocol() {}

    static Diagnostic diagnostic(org.eoc.lang.source.Diagnostic found) {
        Diagnostic diagnostic = new Diagnostic(
                Positions.range(found.span()),
                found.message(),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "eoc",
                found.code().id());
        // Both warnings are about code that does nothing.
        diagnostic.setTags(found.isError() ? null : List.of(DiagnosticTag.Unnecessary));
        return diagnostic;
    }

    static Hover hover(HoverText text) {
        return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text.markdown()), Positions.range(text.span()));
    }

    static InlayHint hint(SourceFile source, InlayHints.Hint found) {
        InlayHint hint = new InlayHint(
                Positions.position(source, found.offset()),
                Either.forLeft(found.label().strip()));
        hint.setKind(InlayHintKind.Type);
        hint.setPaddingLeft(found.isEffect());
        return hint;
    }

    static CompletionItem item(Proposal proposal, Range replaced, int index, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.label() + proposal.detail());
        item.setSortText(String.format("%05d", index));
        item.setFilterText(proposal.filter());
        item.setKind(proposal.kind()
                .map(kind -> switch (kind) {
                    case TYPE, ALIAS -> CompletionItemKind.Class;
                    case METHOD, ABSTRACT_METHOD -> CompletionItemKind.Method;
                    case MAGIC_METHOD -> CompletionItemKind.Event;
                    case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
                    case VAL, MAIN -> CompletionItemKind.Constant;
                    case VARIABLE, THIS -> CompletionItemKind.Variable;
                })
                .orElse(
                        proposal.snippet().fields().isEmpty()
                                ? CompletionItemKind.Keyword
                                : CompletionItemKind.Snippet));
        documentation(proposal.documentation().get()).ifPresent(item::setDocumentation);
        boolean asSnippet = snippets && !proposal.snippet().fields().isEmpty();
        item.setInsertTextFormat(asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                replaced,
                asSnippet ? snippet(proposal.snippet()) : proposal.snippet().text())));
        return item;
    }

    private static String snippet(Snippet snippet) {
        List<Edit> marks = new ArrayList<>();
        for (Snippet.Field field : snippet.fields()) {
            marks.add(new Edit(
                    field.start(),
                    field.end(),
                    "${" + (marks.size() + 1) + ":" + snippet.text().substring(field.start(), field.end()) + "}"));
        }
        return Edit.apply(snippet.text(), marks);
    }

    private static Optional<MarkupContent> documentation(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new MarkupContent(MarkupKind.MARKDOWN, HoverText.markdown(new HoverText.Block(false, text))));
    }

    static SignatureHelp signature(SignatureHint hint) {
        SignatureInformation signature = new SignatureInformation(hint.label());
        documentation(hint.documentation()).ifPresent(signature::setDocumentation);
        signature.setParameters(hint.parameters().stream()
                .map(part -> new ParameterInformation(hint.label().substring(part.start(), part.end())))
                .toList());
        return new SignatureHelp(List.of(signature), 0, hint.active());
    }

    static CodeAction action(Fix fix, String uri, SourceFile source) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(fix.mends().isPresent() ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite);
        fix.mends().ifPresent(mended -> action.setDiagnostics(List.of(diagnostic(mended))));
        action.setEdit(new WorkspaceEdit(Map.of(uri, Positions.edits(source, fix.edits()))));
        return action;
    }

    static DocumentSymbol symbol(Outline.Entry entry) {
        return new DocumentSymbol(
                entry.name(),
                kindOf(entry),
                Positions.range(entry.whole()),
                Positions.range(entry.nameSpan()),
                entry.detail().strip(),
                entry.children().stream().map(Protocol::symbol).toList());
    }

    static SymbolKind kindOf(Outline.Entry entry) {
        return switch (entry.kind()) {
            case TYPE -> SymbolKind.Class;
            case ALIAS -> SymbolKind.Interface;
            case MAIN -> SymbolKind.Function;
            case METHOD, ABSTRACT_METHOD -> SymbolKind.Method;
            case MAGIC_METHOD -> SymbolKind.Event;
            default -> SymbolKind.Constant;
        };
    }

    static FoldingRange fold(Folds.Fold fold) {
        Range range = Positions.range(fold.span());
        FoldingRange folding =
                new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
        folding.setKind(
                fold.isComment() ? FoldingRangeKind.Comment : fold.isImports() ? FoldingRangeKind.Imports : null);
        return folding;
    }
}
