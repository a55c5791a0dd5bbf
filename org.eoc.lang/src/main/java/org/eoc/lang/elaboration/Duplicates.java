package org.eoc.lang.elaboration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.scoping.LocalScope;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/** Reports a name that is declared twice in one place. */
final class Duplicates {
    private final Elaborator file;

    Duplicates(Elaborator file) {
        this.file = file;
    }

    void check(Program program) {
        distinct(
                program.getDeclarations().stream()
                        .filter(Named.class::isInstance)
                        .toList(),
                Nodes::nameOf,
                "");
        distinct(
                program.getDeclarations().stream()
                        .filter(MainDecl.class::isInstance)
                        .toList(),
                main -> ("main " + Objects.requireNonNullElse(Nodes.nameOf(main), "")).strip(),
                "; give each `main` a name of its own");
        file.resource().nodes().forEach(this::checkMembers);
    }

    private void checkMembers(EObject node) {
        switch (node.eClass().getClassifierID()) {
            case EocPackage.TYPE_DECL -> {
                checkMethods(node);
                checkBinders(node);
            }
            case EocPackage.OBJECT_EXPR, EocPackage.OBJECT_TYPE_EXPR -> checkMethods(node);
            case EocPackage.ALIAS_DECL, EocPackage.METHOD, EocPackage.CATCH_CLAUSE, EocPackage.FUN_EXPR ->
                checkBinders(node);
            default -> { // Nothing else declares two names.
            }
        }
    }

    private void checkMethods(EObject owner) {
        distinct(Nodes.methodsOf(owner), Nodes::nameOf, "; methods cannot be overloaded");
    }

    private void checkBinders(EObject owner) {
        List<Named> binders = LocalScope.bindersOf(owner);
        binders.remove(owner);
        distinct(binders, Duplicates::boundName, "");
    }

    private static String boundName(EObject binder) {
        return Variable.WILDCARD.equals(Nodes.nameOf(binder)) ? null : Nodes.nameOf(binder);
    }

    private void distinct(List<? extends EObject> nodes, Function<EObject, String> nameOf, String advice) {
        if (nodes.size() < 2) {
            return;
        }
        Map<String, EObject> seen = new HashMap<>();
        for (EObject node : nodes) {
            String name = nameOf.apply(node);
            EObject other = name == null ? null : seen.putIfAbsent(name, node);
            if (other != null) {
                List<Span> places = Stream.of(other, node)
                        .map(file::nameSpan)
                        .sorted(Span.IN_SOURCE_ORDER)
                        .toList();
                file.report(
                        Code.DUPLICATE_NAME,
                        places.get(1),
                        "`" + name + "` is already declared on line "
                                + places.get(0).line() + advice);
            }
        }
    }
}
