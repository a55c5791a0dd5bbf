package org.eoc.lang.rules;

import java.util.SortedMap;
import org.eoc.lang.core.Effect;

/**
 * What a handler's clauses make of an effect.
 *
 * @param passed the call-effects that no clause is sure to catch
 * @param added for the index of each clause that may catch something, the effect that it adds, not yet simplified
 */
public record Filtered(Effect passed, SortedMap<Integer, Effect> added) {
    public Effect effect() {
        return added.values().stream().reduce(passed, Effect::union);
    }
}
