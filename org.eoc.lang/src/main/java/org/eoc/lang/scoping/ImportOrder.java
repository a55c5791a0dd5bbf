package org.eoc.lang.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eoc.lang.source.DeepStack;

/**
 * The order in which files are checked: each after those that it imports. The files of a cycle form one group, sorted
 * by name, so that their diagnostics do not depend on which was asked for. This is Tarjan's algorithm for strongly
 * connected components.
 */
public final class ImportOrder<T> {
    private final Function<T, List<T>> imports;
    private final Comparator<T> byName;
    /** The files that have been reached and are in no group yet. */
    private final List<T> stack = new ArrayList<>();
    /** The place of each file on the stack; for one that has left it, a place beyond all others. */
    private final Map<T, Integer> places = new HashMap<>();

    private final List<List<T>> groups = new ArrayList<>();

    private ImportOrder(Function<T, List<T>> imports, Function<T, String> name) {
        this.imports = imports;
        this.byName = Comparator.comparing(name);
    }

    /** The group of the root comes last. */
    public static <T> List<List<T>> of(T root, Function<T, List<T>> imports, Function<T, String> name) {
        ImportOrder<T> order = new ImportOrder<>(imports, name);
        DeepStack.run(() -> order.visit(root));
        return order.groups;
    }

    /** Gives the lowest place on the stack that the file's imports lead back to. */
    private int visit(T file) {
        int own = stack.size();
        places.put(file, own);
        stack.add(file);
        int lowest = own;
        for (T imported : imports.apply(file)) {
            lowest = Math.min(lowest, places.containsKey(imported) ? places.get(imported) : visit(imported));
        }
        if (lowest == own) {
            List<T> group = stack.subList(own, stack.size());
            group.forEach(member -> places.put(member, Integer.MAX_VALUE));
            groups.add(group.stream().sorted(byName).toList());
            group.clear();
        }
        return lowest;
    }
}
