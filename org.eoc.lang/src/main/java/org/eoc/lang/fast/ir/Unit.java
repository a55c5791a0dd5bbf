package org.eoc.lang.fast.ir;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectValue;

/** A whole program in the intermediate language. It numbers what it makes. */
public final class Unit {
    /** The JVM allows a method 255 slots of parameters, and an unboxed {@code Int} takes three. */
    public static final int MOST_OPERANDS = 80;

    private final List<Routine> routines = new ArrayList<>();
    private final List<Selector> selectors = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();

    /** The program needs more of a JVM method or class than it can give. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public TooLarge() {
            super(null, null, false, false);
        }
    }

    public static <T extends Collection<?>> T fitting(T operands) {
        if (operands.size() > MOST_OPERANDS) {
            throw new TooLarge();
        }
        return operands;
    }

    public Routine routine(List<Atom.Local> parameters, Repr result) {
        routines.add(new Routine(routines.size(), fitting(parameters), result));
        return Iterables.getLast(routines);
    }

    public Selector selector(List<Repr> parameters, Repr result, boolean pure) {
        selectors.add(new Selector(selectors.size(), fitting(parameters), result, pure));
        return Iterables.getLast(selectors);
    }

    public Shape shape(ObjectValue template, List<Name> captured, List<Repr> parts) {
        shapes.add(new Shape(shapes.size(), template, captured, fitting(parts)));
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
