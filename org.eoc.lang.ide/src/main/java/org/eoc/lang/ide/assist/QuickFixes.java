package org.eoc.lang.ide.assist;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Code;
import org.eoc.lang.validation.EocIssue;

/** The quick fixes and assists for a selection. */
public final class QuickFixes {
    /** A fix reads its issue's element and data. */
    private static final Map<Code, BiFunction<Analysis, EocIssue, List<Fix>>> MENDERS =
            ImmutableMap.<Code, BiFunction<Analysis, EocIssue, List<Fix>>>builder()
                    .put(Code.EFFECT_NOT_DECLARED, (analysis, issue) -> new EffectFixes(
                                    analysis, Optional.of(issue.diagnostic()))
                            .undeclared(
                                    (Expr) issue.element(), analysis.resource().getEObject(issue.getData()[0])))
                    .put(Code.ABSTRACT_OBJECT, MethodFixes::abstractObject)
                    .put(Code.INVALID_MONAD, MethodFixes::missingMembers)
                    .put(Code.UNRESOLVED_NAME, NameFixes::unknown)
                    .put(Code.UNKNOWN_METHOD, NameFixes::unknown)
                    .put(Code.NOT_MAGIC, NameFixes::unknown)
                    .put(Code.UNUSED_IMPORT, NameFixes::idleImport)
                    .put(Code.MISSING_IMPORT, NameFixes::idleImport)
                    .put(Code.UNREACHABLE_CLAUSE, NameFixes::idleClause)
                    .put(Code.UNREACHABLE_CASE, NameFixes::idleClause)
                    .put(Code.INCOMPLETE_MATCH, QuickFixes::missingCases)
                    .put(Code.UNFILLED_HOLE, HoleFixes::of)
                    .build();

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
                        problemsAt(analysis, start, end).stream().flatMap(issue -> of(analysis, issue).stream()),
                        new EffectFixes(analysis, Optional.empty()).assists(around).stream(),
                        new MethodFixes(analysis, Optional.empty()).assists(around).stream())
                .flatMap(Function.identity())
                .forEach(fix -> byTitle.putIfAbsent(fix.title(), fix));
        return List.copyOf(byTitle.values());
    }

    /** The issues that the range touches, or else those of its first line. */
    public static List<EocIssue> problemsAt(Analysis analysis, int start, int end) {
        List<EocIssue> touched = analysis.issues().stream()
                .filter(found -> found.diagnostic().span().start() <= end
                        && start <= found.diagnostic().span().end())
                .toList();
        int line = analysis.source()
                .lineOf(Math.min(start, analysis.source().text().length()));
        return touched.isEmpty()
                ? analysis.issues().stream()
                        .filter(found -> found.diagnostic().span().line() == line)
                        .toList()
                : touched;
    }

    public static List<Fix> of(Analysis analysis, EocIssue issue) {
        return MENDERS.getOrDefault(issue.diagnostic().code(), (any, none) -> List.of())
                .apply(analysis, issue);
    }

    /** Whether diagnostics with the code may have fixes, for marking them before any is computed. */
    public static boolean mayFix(String code) {
        return MENDERS.keySet().stream().anyMatch(fixable -> fixable.id().equals(code));
    }

    /** The data are patterns for what the match misses. */
    private static List<Fix> missingCases(Analysis analysis, EocIssue issue) {
        List<String> arms = Stream.of(issue.getData())
                .map(pattern -> "case " + pattern + " => ???")
                .toList();
        return Braces.areUnclosed(issue.element())
                ? List.of()
                : List.of(new Fix(
                        arms.size() == 1 ? "Add the missing case" : "Add the missing cases",
                        List.of(Braces.add(analysis, issue.element(), arms, Optional.empty())),
                        Optional.of(issue.diagnostic())));
    }
}
