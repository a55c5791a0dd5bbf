package org.eoc.lang.ide.symbols;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.Ranges;
import org.eoc.lang.validation.CheckedFile;

/** Every occurrence of a name in one file, in source order. */
public final class Index {
    private final CheckedFile file;
    private final Ranges ranges;
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final NavigableMap<Integer, Occurrence> byStart = new TreeMap<>();

    private Index(CheckedFile file) {
        this.file = file;
        this.ranges = file.resource().ranges();
        file.resource().nodes().forEach(this::visit);
        occurrences.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
        occurrences.forEach(occurrence -> byStart.putIfAbsent(occurrence.span().start(), occurrence));
    }

    public static Index of(CheckedFile file) {
        return file.resource().derived(Index.class, resource -> new Index(file));
    }

    public List<Occurrence> occurrences() {
        return occurrences;
    }

    /** Where a written name and sugar both touch the offset, the name counts. */
    public Optional<Occurrence> at(int offset) {
        return byStart.headMap(offset, true).descendingMap().values().stream()
                .limit(2)
                .filter(occurrence -> occurrence.span().touches(offset))
                .min(Comparator.comparing(occurrence -> occurrence.role() == Occurrence.Role.SUGAR));
    }

    /** Goes by what the grammar calls a node's parts, so a construct that keeps to those names needs no case. */
    private void visit(EObject node) {
        Optional<String> method = Parts.get(node, "method", String.class);
        if (node instanceof Nominal reference) {
            Nodes.targetOf(reference)
                    .ifPresent(
                            target -> use(reference, file.table().target(target).orElse(target)));
        } else if (node instanceof NamePattern pattern
                && (!Nodes.mayBind(pattern) || file.table().target(node).isPresent())) {
            file.table().target(node).ifPresent(target -> use(node, target));
        } else if (method.isPresent()) {
            Optional<Type> receiver = node instanceof Expr call
                    ? file.table().receiver(call)
                    : Parts.get(node, "receiver", Nominal.class).flatMap(file.table()::type);
            method(node, ranges.ofName(node), Occurrence.Role.USE, receiver, method.get());
        } else if (Parts.has(node, "op")) {
            visitOperator((Expr) node);
        } else if (node instanceof CallExpr call) {
            Enclosing.token(call, "(")
                    .ifPresent(paren -> method(
                            call, paren, Occurrence.Role.SUGAR, file.table().receiver(call), ObjectType.APPLY));
        } else if (node instanceof FunExpr) {
            Span keyword = ranges.firstToken(node);
            occurrences.add(new Occurrence(keyword, node, Occurrence.Role.SUGAR, SymbolKind.METHOD, keyword));
        } else if (Nodes.nameOf(node) != null && !Variable.WILDCARD.equals(Nodes.nameOf(node))) {
            occurrences.add(new Occurrence(
                    ranges.ofName(node), node, Occurrence.Role.DECLARATION, SymbolKind.of(node), ranges.ofName(node)));
        }
    }

    private void use(EObject reference, Named target) {
        Ranges home = target instanceof Declaration || target instanceof CaseDecl
                ? EocResource.of(target).ranges()
                : ranges;
        boolean isThis = target instanceof Method
                || target instanceof MonadDecl
                        && Variable.THIS.equals(ranges.ofName(reference).text());
        occurrences.add(new Occurrence(
                ranges.ofName(reference),
                reference,
                Occurrence.Role.USE,
                isThis ? SymbolKind.THIS : SymbolKind.of(target),
                isThis ? home.firstToken(target) : home.ofName(target)));
    }

    private void visitOperator(Expr node) {
        file.table().invocation(node).ifPresent(call -> {
            method(node, ranges.ofName(node), Occurrence.Role.SUGAR, Optional.of(call.receiver()), call.method());
            if (node instanceof BinaryExpr binary && binary.getOp().equals("!=")) {
                Type compared = call.signature()
                        .type()
                        .instantiate(call.typeArguments())
                        .result();
                method(node, ranges.ofName(node), Occurrence.Role.SUGAR, Optional.of(compared), "not");
            }
        });
    }

    private void method(EObject node, Span span, Occurrence.Role role, Optional<Type> receiver, String name) {
        Optional<MethodSignature> own =
                receiver.flatMap(type -> new Rules().signatures().method(type, name));
        SymbolKind kind = own.map(method -> SymbolKind.of(method.kind())).orElse(SymbolKind.METHOD);
        own.map(method -> method.type().origin())
                .orElseGet(() -> extension(node, name))
                .ifPresent(origin -> occurrences.add(new Occurrence(span, node, role, kind, origin)));
    }

    /** Behind {@code !=} there may be two: the table has the first as the invocation, and the last as the target. */
    private Optional<Span> extension(EObject call, String name) {
        return file.table()
                .target(call)
                .flatMap(target -> name.equals(Nodes.nameOf(target))
                        ? Optional.of(EocResource.of(target).ranges().ofName(target))
                        : file.table()
                                .invocation((Expr) call)
                                .filter(first -> first.method().equals(name))
                                .flatMap(first -> first.signature().type().origin()));
    }
}
