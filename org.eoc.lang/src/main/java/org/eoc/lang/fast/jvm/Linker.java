package org.eoc.lang.fast.jvm;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Repr;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.fast.ir.Unit;
import org.eoc.lang.fast.runtime.Instance;
import org.eoc.lang.fast.runtime.Ints;
import org.eoc.lang.fast.runtime.Site;
import org.eoc.lang.fast.runtime.SmallInt;
import org.eoc.lang.fast.runtime.Tuple;

/** The class loader of one compiled program. It generates each class when the JVM first asks for it. */
public final class Linker extends ClassLoader {
    private final Unit unit;
    private final Class<? extends Instance> parent;
    private final Multimap<Shape, Selector> answered = ArrayListMultimap.create();
    private final List<Supplier<Object>> constants = new ArrayList<>();
    private final Map<Atom, Object> closedObjects = new HashMap<>();
    private final Map<Map.Entry<Routine, Integer>, Site> sites = new HashMap<>();

    /** Every object of the program is an instance of the parent. */
    public Linker(Unit unit, Class<? extends Instance> parent) {
        super("eoc-program", Linker.class.getClassLoader());
        this.parent = parent;
        this.unit = unit;
        unit.selectors()
                .forEach(selector -> selector.targets().keySet().forEach(shape -> answered.put(shape, selector)));
        for (Shape shape : unit.shapes()) {
            Supplier<Constructor<?>> constructor =
                    Suppliers.memoize(() -> load(Names.of(shape)).getConstructors()[0]);
            shape.layout().link(parts -> (Instance) construct(constructor.get(), unboxed(shape, parts)));
        }
    }

    /** For the static initialisers of generated classes. */
    public static Object constant(Class<?> generated, int index) {
        return ((Linker) generated.getClassLoader()).constants.get(index).get();
    }

    int register(Supplier<Object> constant) {
        constants.add(constant);
        return constants.size() - 1;
    }

    /** For an atom that is no local. */
    public Object valueOf(Atom atom) {
        if (!(atom instanceof Atom.ClosedObject object)) {
            return atom instanceof Atom.Number number ? new SmallInt(number.value()) : ((Atom.Datum) atom).value();
        }
        if (!closedObjects.containsKey(atom)) {
            closedObjects.put(
                    atom,
                    object.shape()
                            .layout()
                            .instantiate(
                                    object.parts().stream().map(this::valueOf).toArray()));
        }
        return closedObjects.get(atom);
    }

    /** Site 0 is the routine's entry. */
    public Site site(Routine routine, int index) {
        return sites.computeIfAbsent(
                Map.entry(routine, index),
                key -> new Site(
                        () -> (Site.Resumable)
                                construct(load(Names.resumable(routine)).getConstructors()[0]),
                        index));
    }

    private static Object[] unboxed(Shape shape, Object[] parts) {
        if (shape.isBundled()) {
            return new Object[] {Tuple.of(parts)};
        }
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            arguments.addAll(
                    shape.parts().get(i) == Repr.INT
                            ? Arrays.asList(Ints.small(parts[i]), Ints.big(parts[i]))
                            : List.of(parts[i]));
        }
        return arguments.toArray();
    }

    private static Object construct(Constructor<?> constructor, Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(failure.getCause(), failure));
            throw new IllegalStateException(failure);
        }
    }

    Class<?> load(String name) {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] code = generate(name);
        return defineClass(name, code, 0, code.length);
    }

    /** Generated classes are in no package, so the parent need not be asked for them. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.contains(".") ? super.loadClass(name, resolve) : load(name);
    }

    private byte[] generate(String name) {
        if (name.equals(Names.BASE)) {
            return ShapeClass.base(unit, parent, this);
        }
        int id = Integer.parseInt(name.substring(1));
        return switch (name.charAt(0)) {
            case Names.ROUTINE -> RoutineClass.generate(unit.routines().get(id), this);
            case Names.RESUMABLE -> ResumableClass.generate(unit.routines().get(id), this);
            default ->
                ShapeClass.generate(
                        unit.shapes().get(id), answered.get(unit.shapes().get(id)), this);
        };
    }
}
