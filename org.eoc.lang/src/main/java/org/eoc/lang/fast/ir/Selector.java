package org.eoc.lang.fast.ir;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A virtual method. Its first parameter is the receiver. */
public final class Selector {
    private final int id;
    private final Repr result;
    private final boolean pure;
    private final Map<Shape, Target> targets = new LinkedHashMap<>();
    private List<Repr> parameters;

    /** The routine that answers for a shape, and for each of its parameters the selector's that it takes. */
    public record Target(Routine routine, List<Integer> sources) {}

    Selector(int id, List<Repr> parameters, Repr result, boolean pure) {
        this.id = id;
        this.parameters = parameters;
        this.result = result;
        this.pure = pure;
    }

    public int id() {
        return id;
    }

    public List<Repr> parameters() {
        return parameters;
    }

    public void setParameters(List<Repr> kept) {
        parameters = kept;
    }

    public Repr result() {
        return result;
    }

    /** Whether a call can be dropped if its result is not used. */
    public boolean isPure() {
        return pure;
    }

    public Map<Shape, Target> targets() {
        return targets;
    }

    public void answer(Shape shape, Routine routine) {
        targets.put(
                shape,
                new Target(
                        routine, IntStream.range(0, parameters.size()).boxed().toList()));
    }
}
