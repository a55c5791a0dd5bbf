package org.eoc.lang.ide.refactor;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.eoc.UnaryExpr;
import org.eoc.lang.ide.assist.Splices;
import org.eoc.lang.ide.info.EffectText;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Puts the expression of a {@code do} in the place of its variable. */
public final class InlineLocal {
    private static final List<List<String>> LOOSEST_FIRST = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!=", "<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "%"));
    private final Analysis analysis;
    private final DoExpr binding;
    private final Order order;

    private InlineLocal(Analysis analysis, DoExpr binding) {
        this.analysis = analysis;
        this.binding = binding;
        this.order = new Order(analysis.table());
    }

    /** For the variable that is declared or used at the offset, if a {@code do} binds it alone. */
    public static Optional<InlineLocal> at(Analysis analysis, int offset) {
        return Index.of(analysis.elaboration())
                .at(offset)
                .filter(symbol -> symbol.kind() == SymbolKind.VARIABLE)
                .map(symbol -> symbol.node() instanceof Nominal use ? use.getTarget() : symbol.node())
                .filter(variable -> variable instanceof Binder && variable.eContainer() instanceof DoExpr)
                .map(variable -> new InlineLocal(analysis, (DoExpr) variable.eContainer()));
    }

    public String name() {
        return binding.getBinder().getName();
    }

    public List<FileEdits> changes() {
        Trial trial = new Trial(analysis);
        List<Expr> uses = Selection.freeIn(binding.getRest()).stream()
                .filter(use -> use.getTarget() == binding.getBinder())
                .map(use -> (Expr) use.eContainer())
                .toList();
        if (!order.effectOf(binding.getFirst()).isPure()) {
            checkOrder(uses);
        }
        uses.forEach(this::checkCapture);
        if (binding.getBinder().getType() != null && !uses.isEmpty()) {
            checkAnnotation(trial);
        }
        List<Edit> edits = new ArrayList<>(List.of(removal(uses.isEmpty())));
        Splices splices = new Splices(analysis);
        String code = analysis.span(binding.getFirst()).text();
        for (Expr use : uses) {
            Span span = analysis.span(use);
            edits.add(splices.apart(span.start(), span.end(), needsParentheses(use) ? "(" + code + ")" : code));
        }
        return trial.firstOf(
                List.of(edits), node -> EcoreUtil.isAncestor(binding.getFirst(), node) ? uses.size() : 1, "");
    }

    /**
     * The annotation goes, so it must say no more than inference does: a type decides on conversions and extensions.
     */
    private void checkAnnotation(Trial trial) {
        Span name = analysis.nameSpan(binding.getBinder());
        Analysis bare = trial.after(List.of(Edit.replace(analysis.span(binding.getBinder()), name.text())));
        Optional<String> declared = analysis.table().type(binding.getBinder()).map(Type::toString);
        if (!declared.equals(Enclosing.first(bare.nodesAt(name.start()), Binder.class)
                .flatMap(bare.table()::type)
                .map(Type::toString))) {
            throw new Refused("The expression has the type " + Wording.code(declared.orElse(""))
                    + " only by the annotation, which would be lost.");
        }
    }

    private void checkOrder(List<Expr> uses) {
        String effect = "Its effect " + Wording.code(new EffectText().of(order.effectOf(binding.getFirst())));
        if (uses.size() != 1) {
            throw new Refused(
                    effect + (uses.isEmpty() ? " would be lost." : " would happen " + uses.size() + " times."));
        }
        for (Expr node = uses.get(0); node != binding.getRest(); node = (Expr) node.eContainer()) {
            String place = node.eContainer() instanceof TryExpr || node.eContainer() instanceof CatchClause
                    ? " would move into a `try`."
                    : " would move into a branch or a function, which may not run exactly once.";
            order.checkSwap(
                    binding.getFirst(), Order.before(node).orElseThrow(() -> new Refused(effect + place)), "after");
        }
    }

    private void checkCapture(Expr use) {
        FileScopes scopes = analysis.workspace().service(FileScopes.class);
        for (Nominal free : Selection.freeIn(binding.getFirst())) {
            String name = Nodes.nameUsedBy(free);
            // The variable itself goes, and then hides nothing.
            List<Named> found = scopes.find(use, name);
            if (!found.equals(scopes.find(free, name)) && !found.equals(List.of(binding.getBinder()))) {
                throw new Refused(
                        Wording.code(name) + " means something else at " + Rename.place(analysis.span(use)) + ".");
            }
        }
    }

    /** From {@code do} up to the rest. The comments stay, but for those that move with the expression. */
    private Edit removal(boolean isUnused) {
        String text = analysis.source().text();
        int start = Enclosing.token(binding, "do").orElseThrow().start();
        int semicolon = Enclosing.token(binding, ";").orElseThrow().end();
        Span code = analysis.span(binding.getFirst());
        String comments = analysis.lexemes().stream()
                .filter(word -> word.isComment() && start < word.start() && word.end() < semicolon)
                .filter(word -> isUnused || word.end() <= code.start() || word.start() >= code.end())
                .map(word -> word.text() + Lines.delimiterOf(text) + Lines.indentAt(text, start))
                .collect(Collectors.joining());
        return new Edit(start, CharMatcher.whitespace().negate().indexIn(text, semicolon), comments);
    }

    private boolean needsParentheses(Expr use) {
        Expr code = binding.getFirst();
        EObject owner = use.eContainer();
        boolean isOpen = code instanceof DoExpr
                || code instanceof IfExpr
                || code instanceof TryExpr
                || code instanceof FunExpr
                || code instanceof ReturnExpr;
        boolean isLoose = isOpen || code instanceof MatchExpr;
        if (owner instanceof BinaryExpr outer) {
            return isLoose || code instanceof BinaryExpr inner && levelOf(inner) <= levelOf(outer);
        }
        if (owner instanceof UnaryExpr || owner instanceof CallExpr call && call.getReceiver() == use) {
            return isLoose || code instanceof BinaryExpr || code instanceof UnaryExpr;
        }
        return isOpen && !(owner instanceof CallExpr || owner instanceof ListLiteral || owner instanceof TupleExpr);
    }

    private static int levelOf(BinaryExpr node) {
        return Iterables.indexOf(LOOSEST_FIRST, level -> level.contains(node.getOp()));
    }
}
