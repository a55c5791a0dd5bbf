package org.eoc.lang.ide.refactor;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.ide.symbols.Descriptions;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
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
     * @param copies how many times a node will stand in the new text
     */
    List<FileEdits> firstOf(List<List<Edit>> candidates, ToIntFunction<EObject> copies, String addedFunction) {
        String reason = "";
        Multiset<String> calls = callsIn(before, copies);
        for (List<Edit> edits : candidates) {
            Analysis after = after(edits);
            Optional<Diagnostic> error =
                    after.diagnostics().stream().filter(Diagnostic::isError).findFirst();
            if (error.isEmpty()
                    && calls.equals(callsIn(
                            after,
                            node -> node instanceof CallExpr call
                                            && Nodes.bareName(call.getReceiver())
                                                    .map(Nodes::nameUsedBy)
                                                    .equals(Optional.of(addedFunction))
                                    ? 0
                                    : 1))) {
                return List.of(new FileEdits(before.path(), before.source(), edits));
            }
            reason = error.map(found -> "That would cause an error: " + found.message() + ".")
                    .orElse("That would change a type argument or a method that is inferred, and so might change what"
                            + " runs.");
        }
        throw new Refused(reason);
    }

    Analysis after(List<Edit> edits) {
        return before.workspace()
                .snapshot(Map.of(before.path(), Edit.apply(before.source().text(), edits)))
                .analyze(before.path());
    }

    /**
     * What a run or an importer can tell of inference. Type arguments show only in which clause catches, so they count
     * only in a program that has a clause for a generic type.
     */
    private static Multiset<String> callsIn(Analysis analysis, ToIntFunction<EObject> copies) {
        boolean seesArguments = analysis.program().files().stream().anyMatch(file -> file.resource().nodes().stream()
                .anyMatch(node -> node instanceof CatchClause clause
                        && file.table()
                                .caught(clause)
                                .filter(type -> !type.arguments().isEmpty())
                                .isPresent()));
        Multiset<String> found = HashMultiset.create();
        analysis.resource().nodes().forEach(node -> inferredAt(node, analysis, seesArguments)
                .ifPresent(fact -> found.add(fact, copies.applyAsInt(node))));
        return found;
    }

    private static Optional<String> inferredAt(EObject node, Analysis analysis, boolean seesArguments) {
        TypeTable table = analysis.table();
        if (node instanceof ValDecl val) {
            return table.type(val).map(type -> val.getName() + ": " + type);
        }
        if (!(node instanceof Expr expr)) {
            return Optional.empty();
        }
        if (node instanceof ObjectExpr object) {
            boolean isMade = object.getParents().stream()
                    .flatMap(parent -> Nodes.targetOf(parent).stream())
                    .anyMatch(target -> !Nodes.isValue(target));
            return table.type(object).filter(type -> seesArguments && isMade).map(type -> type.parents()
                    .toString());
        }
        // An extracted function takes a local one as a value, and so calls it by another route.
        return table.invocation(expr)
                .filter(call -> !call.method().equals(ObjectType.APPLY)
                        || seesArguments && !call.typeArguments().isEmpty())
                .map(call -> call.method()
                        + call.signature()
                                .type()
                                .origin()
                                .filter(Prelude::contains)
                                .map(Span::toString)
                                .orElse("")
                        + table.target(node)
                                .map(extension -> Descriptions.title(extension.eContainer()))
                                .orElse("")
                        + (seesArguments
                                ? call.typeArguments()
                                        + (call.signature().isMagic()
                                                ? call.receiver().toString()
                                                : "")
                                : ""));
    }
}
