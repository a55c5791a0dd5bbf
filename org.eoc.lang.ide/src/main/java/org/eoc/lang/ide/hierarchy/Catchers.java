package org.eoc.lang.ide.hierarchy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.syntax.Nodes;

/** Follows a magic call up, through its callers, to the clauses that may catch it and the mains that it may leave. */
record Catchers(Sources sources, Raise raise) {
    /** Where the effect of the expression goes: the clauses around it, then the callers of its function. */
    List<Row> from(EObject start) {
        TypeTable table = sources.table(start);
        List<Row> rows = new ArrayList<>();
        for (EObject node = start; node.eContainer() != null; node = node.eContainer()) {
            EObject owner = node.eContainer();
            if (owner instanceof TryExpr attempt && node == attempt.getBody()) {
                rows.addAll(clausesOf(attempt));
                if (!raise.passes(attempt, table)) {
                    break;
                }
            } else if (owner instanceof FunExpr function) {
                rows.addAll(ofFunction(function));
                break;
            } else if (Sources.isCallable(owner)) {
                rows.addAll(outOf(owner));
                break;
            }
        }
        return rows;
    }

    private List<Row> clausesOf(TryExpr attempt) {
        TypeTable table = sources.table(attempt);
        List<Row> rows = new ArrayList<>();
        for (CatchClause clause : attempt.getClauses()) {
            if (raise.mayBeCaughtBy(clause, table)) {
                boolean isSure = raise.isSurelyCaughtBy(clause, table);
                rows.add(leaf(
                        clause,
                        clause.getMode().getLiteral() + " " + Sources.quote(clause.getReceiver()) + "."
                                + clause.getMethod(),
                        (isSure ? "  catches it" : "  may catch it") + within(clause),
                        SymbolKind.MAGIC_METHOD));
                if (isSure) {
                    break;
                }
            }
        }
        return rows;
    }

    private List<Row> outOf(EObject callable) {
        if (callable instanceof MainDecl || callable instanceof TestDecl) {
            return List.of(
                    leaf(callable, Descriptions.title(callable), "  leaves it to the monad", SymbolKind.of(callable)));
        }
        if (callable.eContainer() instanceof ObjectExpr object && ObjectType.APPLY.equals(Nodes.nameOf(callable))) {
            return ofFunction(object);
        }
        return sources.callsOf(callable).stream()
                .flatMap(use -> {
                    Expr place = Sources.expressionOf(use);
                    return place instanceof ObjectExpr ? ofFunction(place).stream() : Stream.of(caller(place));
                })
                .toList();
    }

    /**
     * A function that is a value runs in the call that it is given to; if that only keeps it, wherever its type fits.
     */
    private List<Row> ofFunction(Expr function) {
        if (function.eContainer() instanceof CallExpr call && runs(call, function)) {
            return List.of(receiving(call, function));
        }
        Type type = sources.table(function).type(function).orElse(InvalidType.INSTANCE);
        return sources.nodesAround(function)
                .filter(CallExpr.class::isInstance)
                .map(CallExpr.class::cast)
                .flatMap(call -> mayBe(call.getReceiver(), type)
                        ? Stream.of(caller(call))
                        : call.getArgs().stream()
                                .filter(argument -> mayBe(argument, type) && runs(call, argument))
                                .limit(1)
                                .map(argument -> receiving(call, argument)))
                .toList();
    }

    private boolean mayBe(Expr operand, Type function) {
        return !Nodes.hasMethods(operand)
                && Nodes.bareName(operand)
                        .flatMap(Nodes::targetOf)
                        .filter(Nodes::isFunction)
                        .isEmpty()
                && sources.table(operand).type(operand).orElse(InvalidType.INSTANCE) instanceof ObjectType type
                && type.asFunction()
                        .or(type::asLiteralFunction)
                        .filter(apply -> raise.mayBeIn(apply.effect()))
                        .isPresent()
                && new Rules().subtyping().isSubtype(function, type);
    }

    private boolean runs(CallExpr call, Expr function) {
        return hasIt(call) || !handlersBehind(call, function, new HashSet<>()).isEmpty();
    }

    private boolean hasIt(CallExpr call) {
        return sources.table(call)
                .invocation(call)
                .filter(found -> raise.mayBeIn(found.effect()))
                .isPresent();
    }

    /**
     * A call that is given the function. It may be a handler, with its clauses in its own body or in what that calls.
     */
    private Row receiving(CallExpr call, Expr function) {
        return caller(call, () -> Stream.concat(
                        handlersBehind(call, function, new HashSet<>()).stream(),
                        hasIt(call) ? from(call).stream() : Stream.empty())
                .toList());
    }

    private List<Row> handlersBehind(CallExpr call, Expr function, Set<EObject> seen) {
        int index = call.getArgs().indexOf(function);
        List<Row> rows = new ArrayList<>();
        Raisers.calleeOf(sources, call)
                .filter(callee -> index >= 0 && index < Nodes.paramsOf(callee).size())
                .map(callee -> Nodes.paramsOf(callee).get(index))
                .filter(seen::add)
                .ifPresent(parameter -> parameter.eContainer().eAllContents().forEachRemaining(node -> {
                    if (node instanceof TryExpr attempt && uses(attempt.getBody(), parameter)) {
                        rows.addAll(clausesOf(attempt));
                    } else if (node instanceof CallExpr inner) {
                        inner.getArgs().stream()
                                .filter(argument -> uses(argument, parameter))
                                .forEach(argument -> rows.addAll(handlersBehind(inner, argument, seen)));
                    }
                }));
        return rows;
    }

    /** Whether the code names the parameter, or a variable that is bound to it or to a function that does. */
    private static boolean uses(Expr code, Binder parameter) {
        return code != null
                && EcoreUtil2.eAllOfType(code, Nominal.class).stream()
                        .flatMap(name -> Nodes.targetOf(name).stream())
                        .anyMatch(target -> target == parameter
                                || target instanceof Binder
                                        && target.eContainer() instanceof DoExpr alias
                                        && !EcoreUtil.isAncestor(code, alias)
                                        && (alias.getFirst() instanceof FunExpr
                                                || alias.getFirst() instanceof ObjectExpr)
                                        && uses(alias.getFirst(), parameter));
    }

    private Row caller(Expr call) {
        return caller(call, () -> from(call));
    }

    private Row caller(Expr call, Supplier<List<Row>> above) {
        return sources.row(
                call,
                Sources.quote(call),
                within(call).replaceFirst(",", " "),
                SymbolKind.FUNCTION,
                List.of(Sources.span(call)),
                direction -> direction == Row.Direction.UP ? above.get() : List.of());
    }

    private Row leaf(EObject node, String name, String detail, SymbolKind kind) {
        return sources.row(node, name, detail, kind, List.of(), direction -> List.of());
    }

    private static String within(EObject node) {
        return Sources.callableAround(node)
                .map(owner -> ", in " + Descriptions.title(owner))
                .orElse("");
    }
}
