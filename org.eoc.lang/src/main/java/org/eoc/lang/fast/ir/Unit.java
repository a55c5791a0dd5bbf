package org.eoc.lang.fast.ir;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.fast.runtime.Skeleton;

/** A whole program in the intermediate language. It numbers what it makes. */
public final class Unit {
    /**
     * How many operands an operation may have, and how many locals may be alive, once the passes are done. The JVM
     * allows a method 255 slots of parameters. An unboxed {@code Int} takes three, and a part that is split off a
     * routine may need as many reloaded operands again, at one each.
     */
    public static final int MOST_OPERANDS = 60;

    private final List<Routine> routines = new ArrayList<>();
    private final List<Selector> selectors = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();

    public Routine routine(List<Atom.Local> parameters, Repr result) {
        routines.add(new Routine(routines.size(), parameters, result));
        return Iterables.getLast(routines);
    }

    public Selector selector(List<Repr> parameters, Repr result, boolean pure) {
        selectors.add(new Selector(selectors.size(), parameters, result, pure));
        return Iterables.getLast(selectors);
    }

    public Shape shape(ObjectValue template, List<Name> captured, List<Repr> parts, Supplier<Skeleton> skeleton) {
        shapes.add(new Shape(shapes.size(), template, captured, parts, skeleton));
        return Iterables.getLast(shapes);
    }

    public List<Routine> routines() {
        return routines;
    }

    public List<Selector> selectors() {
        return selectors;
    }

    public List<Shape> shapes() {
        return shapes;
    }
}
