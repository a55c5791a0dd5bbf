package org.eoc.lang.elaboration;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.scoping.FileScope;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** Follows names to their declarations, and says why where that fails. */
final class References {
    private final Elaborator file;
    private final Set<Resource> used = new HashSet<>();

    References(Elaborator file) {
        this.file = file;
    }

    /** What the name means, with no report if it means nothing. */
    static Optional<Named> peek(Nominal reference) {
        Named target = reference == null ? null : reference.getTarget();
        return target == null || target.eIsProxy() ? Optional.empty() : Optional.of(target);
    }

    Optional<Named> resolve(Nominal reference) {
        Optional<Named> target = peek(reference);
        if (target.isPresent() && target.get() instanceof Declaration) {
            used.add(target.get().eResource());
        } else if (target.isEmpty() && reference != null && Nodes.nameUsedBy(reference) != null) {
            explain(reference, Nodes.nameUsedBy(reference));
        }
        return target;
    }

    boolean uses(EocResource other) {
        return used.contains(other);
    }

    private void explain(Nominal reference, String name) {
        Span span = file.nameSpan(reference);
        FileScope scope = file.scopes().of(file.resource());
        List<EocResource> declarers =
                scope.find(name).stream().map(EocResource::of).toList();
        used.addAll(declarers);
        Optional<EocResource> indirect = scope.indirectDeclarer(name);
        if (declarers.size() > 1) {
            file.report(
                    Code.AMBIGUOUS_NAME,
                    span,
                    "`" + name + "` is declared in "
                            + Wording.list(declarers.stream().map(this::pathTo).toList(), "and")
                            + "; rename one, or import only one of them");
        } else if (indirect.isPresent()) {
            file.report(
                    Code.UNRESOLVED_NAME,
                    span,
                    "`" + name + "` is not in scope; it is declared in `" + pathTo(indirect.get())
                            + "`, which this file must import itself");
        } else if (scope.imports().stream()
                .allMatch(imported -> imported.resource().isPresent())) {
            // With an import missing, the name is probably in that file.
            file.report(Code.UNRESOLVED_NAME, span, unknown(reference, name));
        }
    }

    private String unknown(Nominal reference, String name) {
        return switch (name) {
            case Variable.WILDCARD -> "`_` binds nothing; give the variable a name to use it";
            case Variable.THIS ->
                "there is no `this` here: it is the receiver of an enclosing method that does not name its receiver";
            default ->
                "`" + name + "` is not declared"
                        + receiverOf(reference, name)
                                .map(receiver -> "; to call the method, write `" + receiver + "." + name + "(…)`")
                                .orElseGet(() -> Spelling.hint(
                                        name, file.scopes().visible(reference).keySet()));
        };
    }

    /** For a name that is called: that of the nearest method's receiver, if the method has a sibling so named. */
    private static Optional<String> receiverOf(Nominal reference, String name) {
        EObject operand = reference.eContainer();
        boolean isCalled = operand.eContainer() instanceof CallExpr call
                && call.getReceiver() == operand
                && call.getMethod() == null;
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(reference, Method.class))
                .filter(method -> isCalled)
                .filter(method -> MethodHeaders.byName(Nodes.methodsOf(method.eContainer()))
                        .containsKey(name))
                .map(method -> method.getSelf() == null
                        ? Variable.THIS
                        : method.getSelf().getName());
    }

    private String pathTo(EocResource other) {
        return file.resource()
                .path()
                .flatMap(own -> other.path().map(own.getParent()::relativize))
                .map(Path::toString)
                .orElse(other.source().name());
    }
}
