package org.eoc.lang.ide.hierarchy;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.symbols.MethodFamily;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.symbols.Usages;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.Validation;

/** The files that one hierarchy is about, and the links between their declarations. */
final class Sources {
    private static final int LONGEST_QUOTE = 60;
    private final Workspace workspace;
    private final Snapshot snapshot;

    Sources(Workspace workspace) {
        this.workspace = workspace;
        this.snapshot = workspace.snapshot();
    }

    Analysis analyze(Path file) {
        return snapshot.analyze(file);
    }

    static Span span(EObject node) {
        return EocResource.of(node).ranges().of(node);
    }

    static Span nameSpan(EObject node) {
        return EocResource.of(node).ranges().ofName(node);
    }

    static String quote(EObject node) {
        return Wording.cut(CharMatcher.whitespace().collapseFrom(span(node).text(), ' '), LONGEST_QUOTE);
    }

    CheckedFile fileOf(EObject node) {
        return workspace.service(Validation.class).of(EocResource.of(node));
    }

    TypeTable table(EObject node) {
        return fileOf(node).table();
    }

    /** The declaration whose name is there. */
    EObject declaredAt(Span name) {
        return Enclosing.nodes(analyze(workspace.pathOf(name.file())).resource(), name.start(), name.end())
                .get(0);
    }

    /** The nodes of the workspace's files, of the node's own, and of what they import. */
    Stream<EObject> nodesAround(EObject node) {
        return Stream.concat(Stream.of(pathOf(node)), workspace.files().stream())
                .flatMap(file -> analyze(file).program().files().stream())
                .map(CheckedFile::resource)
                .distinct()
                .flatMap(file -> file.nodes().stream());
    }

    private Path pathOf(EObject node) {
        return workspace.pathOf(span(node).file());
    }

    static boolean isCallable(EObject node) {
        return node instanceof Method
                || Nodes.isFunction(node)
                || node instanceof MainDecl
                || node instanceof TestDecl
                || node instanceof ValDecl
                || node instanceof RunClause;
    }

    /** The innermost declaration whose code holds the node. A {@code fun} counts as part of it. */
    static Optional<EObject> callableAround(EObject node) {
        return Stream.iterate(node, Objects::nonNull, EObject::eContainer)
                .filter(Sources::isCallable)
                .findFirst();
    }

    /** Whether it names a function or a method in an expression, and not in an effect or a clause. */
    static boolean isCall(Occurrence use) {
        boolean isFunction = use.kind() == SymbolKind.FUNCTION || use.kind() == SymbolKind.LOCAL_FUNCTION;
        return isFunction
                ? use.role() == Occurrence.Role.USE
                : use.kind().isMethod() && use.node() instanceof Expr && !(use.node() instanceof FunExpr);
    }

    /** The expression of such a use: the call, or the name of a function that is only passed on. */
    static Expr expressionOf(Occurrence use) {
        Expr own = EcoreUtil2.getContainerOfType(use.node(), Expr.class);
        return use.node() instanceof Nominal
                        && own.eContainer() instanceof CallExpr call
                        && call.getReceiver() == own
                        && call.getMethod() == null
                ? call
                : own;
    }

    /** The uses that may run the function or the method: for a method, those of what it overrides too. */
    List<Occurrence> callsOf(EObject callable) {
        return usages(callable)
                .map(found -> {
                    MethodFamily family =
                            new MethodFamily(found.programs(), found.symbol().name());
                    Span own = found.symbol().declaration();
                    return found.occurrences().stream()
                            .filter(Sources::isCall)
                            .filter(use -> use.declaration().equals(own)
                                    || family.below(use.declaration()).contains(own))
                            .toList();
                })
                .orElse(List.of());
    }

    /** The methods that can run in its place. */
    List<EObject> overridersOf(EObject callable) {
        return usages(callable).filter(found -> callable instanceof Method).stream()
                .flatMap(found -> new MethodFamily(
                                found.programs(), found.symbol().name())
                        .below(found.symbol().declaration()).stream())
                .map(this::declaredAt)
                .toList();
    }

    private Optional<Usages> usages(EObject callable) {
        return callable instanceof Method || Nodes.isFunction(callable)
                ? Usages.find(
                        snapshot,
                        pathOf(callable),
                        nameSpan(callable).start(),
                        symbol -> Usages.candidates(workspace, snapshot, symbol))
                : Optional.empty();
    }

    /** A row for a declaration. Rows of one hierarchy grow one at a time, as a snapshot serves one thread. */
    Row row(EObject declaration, List<Span> sites, Function<Row.Direction, List<Row>> next) {
        return row(
                declaration,
                Descriptions.title(declaration),
                new Descriptions(table(declaration)).detail(declaration),
                SymbolKind.of(declaration),
                sites,
                next);
    }

    Row row(
            EObject node,
            String name,
            String detail,
            SymbolKind kind,
            List<Span> sites,
            Function<Row.Direction, List<Row>> next) {
        return new Row(name, detail, kind, span(node), nameSpan(node), sites, direction -> {
            synchronized (this) {
                return next.apply(direction);
            }
        });
    }
}
