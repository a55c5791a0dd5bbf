package org.eoc.lang.ide.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Import;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;

/** The quick fixes and assists for a selection. */
public final class QuickFixes {
    private QuickFixes() {}

    /**
     * Fixes for the diagnostics that the selection touches, or else for those on its line; then the assists at its
     * start.
     */
    public static List<Fix> at(Analysis analysis, int start, int end) {
        if (PreludeSource.isPrelude(analysis.resource())) {
            return List.of();
        }
        List<EObject> around = analysis.nodesAt(start);
        Map<String, Fix> byTitle = new LinkedHashMap<>();
        Stream.of(
                        problemsAt(analysis, start, end).stream()
                                .flatMap(diagnostic -> of(analysis, diagnostic).stream()),
                        new EffectFixes(analysis, Optional.empty()).assists(around).stream(),
                        new MethodFixes(analysis, Optional.empty()).assists(around).stream())
                .flatMap(Function.identity())
                .forEach(fix -> byTitle.putIfAbsent(fix.title(), fix));
        return List.copyOf(byTitle.values());
    }

    /** The diagnostics that the range touches, or else those of its first line. */
    public static List<Diagnostic> problemsAt(Analysis analysis, int start, int end) {
        List<Diagnostic> touched = analysis.diagnostics().stream()
                .filter(found ->
                        found.span().start() <= end && start <= found.span().end())
                .toList();
        int line = analysis.source()
                .lineOf(Math.min(start, analysis.source().text().length()));
        return touched.isEmpty()
                ? analysis.diagnostics().stream()
                        .filter(found -> found.span().line() == line)
                        .toList()
                : touched;
    }

    public static List<Fix> of(Analysis analysis, Diagnostic diagnostic) {
        List<EObject> around = Enclosing.nodes(
                analysis.resource(),
                diagnostic.span().start(),
                diagnostic.span().end());
        return switch (diagnostic.code()) {
            case EFFECT_NOT_DECLARED -> new EffectFixes(analysis, Optional.of(diagnostic)).undeclared(around);
            case ABSTRACT_OBJECT ->
                new MethodFixes(analysis, Optional.of(diagnostic))
                        .missing(Enclosing.first(around, ObjectExpr.class).orElseThrow());
            case UNRESOLVED_NAME, UNKNOWN_METHOD, NOT_MAGIC ->
                new NameFixes(analysis, diagnostic).unknown(around.get(0));
            case UNUSED_IMPORT, MISSING_IMPORT ->
                Enclosing.first(around, Import.class).stream()
                        .map(node -> new NameFixes(analysis, diagnostic).remove("Remove the import", node))
                        .toList();
            case UNREACHABLE_CLAUSE ->
                Enclosing.first(around, CatchClause.class).stream()
                        .map(node -> new NameFixes(analysis, diagnostic).remove("Remove the clause", node))
                        .toList();
            default -> List.of();
        };
    }

    /** Whether diagnostics with the code may have fixes, for marking them before any is computed. */
    public static boolean mayFix(String code) {
        return Stream.of(
                        Code.EFFECT_NOT_DECLARED,
                        Code.ABSTRACT_OBJECT,
                        Code.UNRESOLVED_NAME,
                        Code.UNKNOWN_METHOD,
                        Code.NOT_MAGIC,
                        Code.UNUSED_IMPORT,
                        Code.MISSING_IMPORT,
                        Code.UNREACHABLE_CLAUSE)
                .anyMatch(fixable -> fixable.id().equals(code));
    }
}
