package org.eoc.lang.ide.lsp;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eoc.lang.ide.assist.Proposal;
import org.eoc.lang.ide.assist.Snippet;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.source.Span;

/** Completions in the form that the client takes. */
final class CompletionItems {
    private static final String ITEM = "textDocument.completion.completionItem.";

    private final ClientSupport client;
    private final Range replaced;
    private final String delimiter;
    private final String indent;

    CompletionItems(ClientSupport client, Span replaced) {
        this.client = client;
        this.replaced = Positions.range(replaced);
        this.delimiter = Lines.delimiterOf(replaced.file().text());
        this.indent = Lines.indentAt(replaced.file().text().substring(0, replaced.start()), replaced.start());
    }

    CompletionItem of(Proposal proposal, long index) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.label() + proposal.detail());
        item.setSortText(String.format(Locale.ROOT, "%05d", index));
        item.setFilterText(proposal.filter());
        item.setKind(kindOf(proposal));
        item.setDocumentation(Protocol.documentation(
                proposal.documentation().get(), client.prefersMarkdown(ITEM + "documentationFormat")));
        boolean hasLines = proposal.snippet().text().contains("\n");
        Optional<InsertTextMode> mode = client.offeredIndenting().or(client::defaultIndenting);
        item.setInsertTextMode(hasLines ? client.offeredIndenting().orElse(null) : null);
        Snippet placed = proposal.snippet()
                .placed(delimiter, mode.equals(Optional.of(InsertTextMode.AdjustIndentation)) ? "" : indent);
        // Of the clients that do not say, some indent a snippet and some do not. Plain text is left as it is.
        boolean inDoubt = hasLines && mode.isEmpty() && !indent.isEmpty();
        boolean asSnippet =
                client.has(ITEM + "snippetSupport") && !placed.fields().isEmpty() && !inDoubt;
        item.setInsertTextFormat(asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(replaced, asSnippet ? marked(placed) : placed.text())));
        return item;
    }

    private CompletionItemKind kindOf(Proposal proposal) {
        return proposal.kind()
                .map(kind -> switch (kind) {
                    case TYPE, ALIAS, EXTENSION -> CompletionItemKind.Class;
                    case CASE -> known(CompletionItemKind.EnumMember, CompletionItemKind.Constructor);
                    case EFFECT -> CompletionItemKind.Interface;
                    case FUNCTION, LOCAL_FUNCTION -> CompletionItemKind.Function;
                    case FIELD -> CompletionItemKind.Field;
                    case METHOD, ABSTRACT_METHOD -> CompletionItemKind.Method;
                    case MAGIC_METHOD -> known(CompletionItemKind.Event, CompletionItemKind.Method);
                    case TYPE_PARAMETER -> known(CompletionItemKind.TypeParameter, CompletionItemKind.Class);
                    case VAL, MAIN, TEST -> known(CompletionItemKind.Constant, CompletionItemKind.Value);
                    case VARIABLE, THIS -> CompletionItemKind.Variable;
                })
                .orElse(
                        proposal.snippet().fields().isEmpty()
                                ? CompletionItemKind.Keyword
                                : CompletionItemKind.Snippet);
    }

    private CompletionItemKind known(CompletionItemKind best, CompletionItemKind older) {
        return client.knowsKind("textDocument.completion.completionItemKind", best.getValue()) ? best : older;
    }

    /** In the protocol's syntax, where a brace would end a field. */
    private static String marked(Snippet snippet) {
        StringBuilder marked = new StringBuilder();
        int done = 0;
        int number = 0;
        for (Snippet.Field field : snippet.fields()) {
            String value = snippet.text().substring(field.start(), field.end()).replaceAll("[$\\\\}]", "\\\\$0");
            marked.append(escaped(snippet.text().substring(done, field.start())))
                    .append("${" + ++number + (value.isEmpty() ? "" : ":" + value) + "}");
            done = field.end();
        }
        return marked + escaped(snippet.text().substring(done));
    }

    private static String escaped(String text) {
        return text.replaceAll("[$\\\\]", "\\\\$0");
    }
}
