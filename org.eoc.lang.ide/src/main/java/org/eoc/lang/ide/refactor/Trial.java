package org.eoc.lang.ide.refactor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.Nodes;

/** Checks a file as a refactoring would leave it. Inference goes by context, so moved code may mean something else. */
record Trial(Analysis before) {
    /** A file with errors has no meaning to keep. */
    Trial {
        if (PreludeSource.isPrelude(before.resource())) {
            throw new Refused("The prelude cannot be changed.");
        }
        if (before.elaboration().hasErrors()) {
            throw new Refused("The file has errors. Mend them first.");
        }
    }

    /**
     * The first of the candidates that has no error and changes no call.
     *
     * @param dropped code whose calls go with it
     */
    List<FileEdits> firstOf(List<List<Edit>> candidates, Predicate<EObject> dropped, String addedFunction) {
        String reason = "";
        Set<String> calls = callsIn(before, dropped);
        for (List<Edit> edits : candidates) {
            Analysis after = before.workspace()
                    .snapshot(Map.of(before.path(), Edit.apply(before.source().text(), edits)))
                    .analyze(before.path());
            Optional<Diagnostic> error =
                    after.diagnostics().stream().filter(Diagnostic::isError).findFirst();
            if (error.isEmpty()
                    && calls.equals(callsIn(
                            after,
                            node -> node instanceof CallExpr call
                                    && Nodes.bareName(call.getReceiver())
                                            .map(Nodes::nameUsedBy)
                                            .equals(Optional.of(addedFunction))))) {
                return List.of(new FileEdits(before.path(), before.source(), edits));
            }
            reason = error.map(found -> "That would cause an error: " + found.message() + ".")
                    .orElse("That would change a type argument or a method that is inferred, and so might change what"
                            + " runs.");
        }
        throw new Refused(reason);
    }

    /**
     * What a run can tell of each call. Type arguments decide which clause catches only through the receiver of a magic
     * call, so they count only in a program that has a clause for a generic type.
     */
    private static Set<String> callsIn(Analysis analysis, Predicate<EObject> ignored) {
        boolean seesArguments = analysis.program().files().stream().anyMatch(file -> file.resource().nodes().stream()
                .anyMatch(node -> node instanceof CatchClause clause
                        && file.table()
                                .caught(clause)
                                .filter(type -> !type.arguments().isEmpty())
                                .isPresent()));
        TypeTable table = analysis.table();
        return analysis.resource().nodes().stream()
                .filter(node -> node instanceof Expr && !ignored.test(node))
                .flatMap(node -> table.invocation((Expr) node).stream()
                        .map(call -> call.method()
                                + table.target(node)
                                        .map(extension -> Descriptions.title(extension.eContainer()))
                                        .orElse("")
                                + (seesArguments && !call.typeArguments().isEmpty() ? call.typeArguments() : "")))
                .filter(call -> !call.equals(ObjectType.APPLY))
                .collect(Collectors.toSet());
    }
}
