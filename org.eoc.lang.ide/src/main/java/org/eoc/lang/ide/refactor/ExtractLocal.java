package org.eoc.lang.ide.refactor;

import java.util.List;
import java.util.stream.Stream;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.ide.assist.Splices;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Span;

/** Names an expression with a {@code do}, as far out as it is still evaluated once and under the same handlers. */
public final class ExtractLocal {
    private final Trial trial;
    private final Selection selection;
    private final Expr anchor;

    public ExtractLocal(Analysis analysis, int start, int end) {
        this.trial = new Trial(analysis);
        this.selection = Selection.of(analysis, start, end);
        Expr outer = selection.node();
        // The rest of a `do` sees its variable, so the new one goes after that.
        while (Order.before(outer).isPresent() && outer.eContainingFeature() != EocPackage.Literals.DO_EXPR__REST) {
            new Order(analysis.table())
                    .checkSwap(selection.node(), Order.before(outer).get(), "before");
            outer = (Expr) outer.eContainer();
        }
        this.anchor = outer;
    }

    public String suggestedName() {
        return selection.unused("value");
    }

    public List<FileEdits> named(String written) {
        String name = Selection.checkName(written, anchor);
        Stream<String> types = Stream.concat(
                        Stream.of(selection.type()), selection.analysis().table().expected(selection.node()).stream())
                .flatMap(type -> selection.writerAt(anchor).type(type).stream());
        return trial.firstOf(
                Stream.concat(Stream.of(name), types.map(type -> name + ": " + type))
                        .distinct()
                        .map(binder -> edits(name, binder))
                        .toList(),
                node -> 1,
                "");
    }

    private List<Edit> edits(String name, String binder) {
        Analysis analysis = selection.analysis();
        String text = analysis.source().text();
        Span around = anchor == selection.node() ? selection.replaced() : analysis.span(anchor);
        Span span = selection.replaced();
        String indent = Lines.indentAt(text, around.start());
        boolean startsLine = Lines.startOf(text, around.start()) + indent.length() == around.start();
        boolean isOperand = anchor.eContainer() instanceof BinaryExpr;
        String binding = "do " + binder + " = "
                + analysis.span(selection.node()).text() + ";"
                + (startsLine ? Lines.delimiterOf(text) + indent : " ");
        Splices splices = new Splices(analysis);
        Edit use = splices.apart(span.start(), span.end(), name);
        String rest =
                text.substring(around.start(), span.start()) + use.text() + text.substring(span.end(), around.end());
        return List.of(
                splices.apart(around.start(), around.end(), isOperand ? "(" + binding + rest + ")" : binding + rest));
    }
}
