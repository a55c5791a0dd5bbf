package org.eoc.lang.checker;

import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Rules;

/**
 * The effect of a {@code try}, with the conditions that gave it. The filter is not monotone: a narrower effect can
 * give a wider result. So (t-try) may take, for the body and for each clause, any effect above its own, and the
 * handler records those that were found before the run.
 */
record TryEffect(Effect effect, List<SideCondition> conditions) {
    /** From the effects that the body and the clauses have now. */
    static TryEffect asFound(Rules rules, Effect body, List<ClauseFilter> clauses, Effect last) {
        Effect effect = filtered(rules, new Guarded(body, body), clauses, last);
        return new TryEffect(effect, List.of(new SideCondition.Filter(body, clauses, last, effect)));
    }

    /** From the recorded effects, which those found must be below. */
    static TryEffect asRecorded(Rules rules, Handler handler, Effect body, List<ClauseFilter> found, Effect last) {
        List<ClauseFilter> clauses = Mapping.of(handler.clauses(), ClauseFilter::of);
        Effect guarded = handler.guarded().effect();
        List<SideCondition> conditions = new ArrayList<>();
        subsume(body, guarded, conditions);
        for (int i = 0; i < clauses.size(); i++) {
            subsume(found.get(i).effect(), clauses.get(i).effect(), conditions);
        }
        Effect effect = filtered(rules, handler.guarded(), clauses, last);
        conditions.add(new SideCondition.Filter(guarded, clauses, last, effect));
        return new TryEffect(effect, conditions);
    }

    private static void subsume(Effect found, Effect recorded, List<SideCondition> conditions) {
        if (!found.equals(recorded)) {
            conditions.add(new SideCondition.Subeffect(found, recorded));
        }
    }

    private static Effect filtered(Rules rules, Guarded body, List<ClauseFilter> clauses, Effect last) {
        return rules.simplification()
                .asFarAsItEnds(rules.filters().apply(body, clauses).effect())
                .union(last);
    }
}
