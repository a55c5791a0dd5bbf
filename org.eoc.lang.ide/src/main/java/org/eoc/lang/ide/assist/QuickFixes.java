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
    private static final Map<Code, Mender> MENDERS = Map.of(
            Code.EFFECT_NOT_DECLARED,
                    (analysis, found, around) -> new EffectFixes(analysis, Optional.of(found)).undeclared(around),
            Code.ABSTRACT_OBJECT,
                    (analysis, found, around) -> new MethodFixes(analysis, Optional.of(found))
                            .missing(Enclosing.first(around, ObjectExpr.class).orElseThrow()),
            Code.UNRESOLVED_NAME, QuickFixes::unknownName,
            Code.UNKNOWN_METHOD, QuickFixes::unknownName,
            Code.NOT_MAGIC, QuickFixes::unknownName,
            Code.UNUSED_IMPORT, QuickFixes::idleImport,
            Code.MISSING_IMPORT, QuickFixes::idleImport,
            Code.UNREACHABLE_CLAUSE, QuickFixes::idleClause);

    /** Finds the fixes for one kind of diagnostic, given the nodes around it. */
    @FunctionalInterface
    private interface Mender {
        List<Fix> fixes(Analysis analysis, Diagnostic found, List<EObject> around);
    }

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
        Mender mender = MENDERS.get(diagnostic.code());
        return mender == null ? List.of() : mender.fixes(analysis, diagnostic, around);
    }

    private static List<Fix> unknownName(Analysis analysis, Diagnostic found, List<EObject> around) {
        return new NameFixes(analysis, found).unknown(around.get(0));
    }

    private static List<Fix> idleImport(Analysis analysis, Diagnostic found, List<EObject> around) {
        return Enclosing.first(around, Import.class).map(new NameFixes(analysis, found)::removeImport).stream()
                .toList();
    }

    private static List<Fix> idleClause(Analysis analysis, Diagnostic found, List<EObject> around) {
        return Enclosing.first(around, CatchClause.class).map(new NameFixes(analysis, found)::removeClause).stream()
                .toList();
    }

    /** Whether diagnostics with the code may have fixes, for marking them before any is computed. */
    public static boolean mayFix(String code) {
        return MENDERS.keySet().stream().anyMatch(fixable -> fixable.id().equals(code));
    }
}
