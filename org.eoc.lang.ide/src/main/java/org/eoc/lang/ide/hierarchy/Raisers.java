package org.eoc.lang.ide.hierarchy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/** Follows an effect down, through the calls that have it, to the magic calls that raise it. */
record Raisers(Sources sources, Raise raise) {
    /** What the code does that has the effect, short of what a {@code try} in it is sure to catch. */
    List<Row> in(EObject code) {
        List<Row> rows = new ArrayList<>();
        collect(code, rows);
        rows.sort(Comparator.comparing(Row::place, Span.IN_SOURCE_ORDER));
        return rows;
    }

    private void collect(EObject node, List<Row> rows) {
        TypeTable table = sources.table(node);
        if (node instanceof Expr call) {
            table.invocation(call)
                    .filter(found -> raise.mayBeIn(found.effect()))
                    .ifPresent(found -> rows.add(row(call, found)));
        }
        for (EObject part : node.eContents()) {
            boolean isCaught =
                    node instanceof TryExpr attempt && part == attempt.getBody() && !raise.passes(attempt, table);
            // The body of a function runs where that is called.
            if (!isCaught && !Parts.isFunction(part)) {
                collect(part, rows);
            }
        }
    }

    private Row row(Expr call, TypeTable.Invocation invocation) {
        boolean isMagic = invocation.signature().isMagic();
        String owner = Sources.callableAround(call).map(Descriptions::title).orElse("");
        return sources.row(
                call,
                Sources.quote(call),
                (isMagic ? "  raises it, in " : "  in ") + owner,
                isMagic ? SymbolKind.MAGIC_METHOD : SymbolKind.FUNCTION,
                List.of(Sources.span(call)),
                direction -> isMagic || direction == Row.Direction.UP ? List.of() : behind(call));
    }

    /** In what the call runs; and in the functions that it is given. */
    private List<Row> behind(Expr call) {
        Stream<EObject> callees = calleeOf(sources, call).stream()
                .flatMap(callee -> Stream.concat(Stream.of(callee), sources.overridersOf(callee).stream()));
        Stream<EObject> given = call.eContents().stream().flatMap(this::functionsIn);
        return Stream.concat(callees, given)
                .distinct()
                .flatMap(code -> Parts.get(code, "body", Expr.class).stream())
                .flatMap(body -> in(body).stream())
                .toList();
    }

    /** The function, the method or the {@code fun} that the call names. */
    static Optional<EObject> calleeOf(Sources sources, Expr call) {
        TypeTable table = sources.table(call);
        Optional<EObject> function = call instanceof CallExpr applied && applied.getMethod() == null
                ? Nodes.bareName(applied.getReceiver())
                        .flatMap(Nodes::targetOf)
                        .filter(Nodes::isFunction)
                        .map(EObject.class::cast)
                : Optional.empty();
        return function.or(() -> table.target(call))
                .or(() -> table.invocation(call)
                        .flatMap(found -> found.signature().type().origin())
                        .map(sources::declaredAt))
                .filter(Parts::isFunction);
    }

    /** Those that an operand is, or names. */
    private Stream<EObject> functionsIn(EObject operand) {
        if (operand instanceof FunExpr || Nodes.isFunction(operand)) {
            return Stream.of(operand);
        }
        if (operand instanceof ValDecl val) {
            return functionsIn(val.getValue());
        }
        if (operand instanceof Binder && operand.eContainer() instanceof DoExpr sequence) {
            return functionsIn(sequence.getFirst());
        }
        if (operand instanceof ListLiteral || operand instanceof TupleExpr) {
            return operand.eContents().stream().flatMap(this::functionsIn);
        }
        return operand instanceof ObjectExpr object
                ? Stream.concat(
                        object.getMethods().stream(),
                        Nodes.bareName(object)
                                .flatMap(Nodes::targetOf)
                                .filter(target -> !EcoreUtil.isAncestor(target, object))
                                .stream()
                                .flatMap(this::functionsIn))
                : Stream.empty();
    }
}
