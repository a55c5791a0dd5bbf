package org.eoc.lang.tests.soundness;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.rules.Filters;
import org.eoc.lang.rules.Rules;

/** Counts what the well-typed generated programs have in them. A feature that never occurs is not tested. */
final class Census {
    private final Multiset<Feature> features = EnumMultiset.create(Feature.class);
    private int programs;
    private int clauses;
    private int sure;
    private int unsure;

    void count(Generator.Generated generated, CheckedProgram program) {
        programs++;
        features.addAll(generated.features());
        TypeTable table = program.root().table();
        Filters filters = Rules.strict().filters();
        for (TryExpr attempt :
                EcoreUtil2.getAllContentsOfType(program.root().resource().program(), TryExpr.class)) {
            TypeTable.Handling handling = table.handling(attempt).orElseThrow();
            clauses += attempt.getClauses().size();
            for (int reached : handling.filtered().added().keySet()) {
                CatchClause clause = attempt.getClauses().get(reached);
                NominalType caught = table.caught(clause).orElseThrow();
                if (handling.ofBody().calls().stream()
                        .anyMatch(call -> filters.isSureToCatch(caught, clause.getMethod(), call))) {
                    sure++;
                } else {
                    unsure++;
                }
            }
        }
    }

    /** Those that fewer than one program in a hundred has. */
    List<Feature> rareFeatures() {
        return Arrays.stream(Feature.values())
                .filter(feature -> features.count(feature) * 100L < programs)
                .toList();
    }

    boolean clausesThatOnlyMayCatchAreRare() {
        return unsure * 20L < clauses;
    }

    String report() {
        StringBuilder report = new StringBuilder(String.format(Locale.ROOT, "%,d well-typed programs%n", programs));
        for (Feature feature : Feature.values()) {
            report.append(
                    line(feature.name().toLowerCase(Locale.ROOT).replace('_', ' '), features.count(feature), programs));
        }
        return report.append(String.format(Locale.ROOT, "%,d clauses%n", clauses))
                .append(line("sure to catch", sure, clauses))
                .append(line("only may catch", unsure, clauses))
                .append(line("never run", clauses - sure - unsure, clauses))
                .toString();
    }

    private static String line(String what, int count, int all) {
        return String.format(Locale.ROOT, "  %-27s %,9d %5.1f%%%n", what, count, 100.0 * count / all);
    }
}
