package org.eoc.lang.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the printed name of each variable, so that none hides another. */
final class VariableNames {
    private final Map<Variable, String> chosen = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Deque<Runnable> undo = new ArrayDeque<>();

    String of(Variable variable) {
        return chosen.getOrDefault(variable, variable.name());
    }

    boolean isBound(String name) {
        return taken.contains(name);
    }

    /** The name that {@link #bind} would give. */
    String choose(Variable variable) {
        if (Variable.WILDCARD.equals(variable.name()) || variable.isWritten() && !taken.contains(variable.name())) {
            return variable.name();
        }
        int suffix = variable.isWritten() ? 2 : taken.size() + 1;
        while (taken.contains(variable.name() + suffix)) {
            suffix++;
        }
        return variable.name() + suffix;
    }

    String bind(Variable variable) {
        String name = choose(variable);
        if (!Variable.WILDCARD.equals(name)) {
            String shadowed = of(variable);
            chosen.put(variable, name);
            taken.add(name);
            undo.push(() -> {
                chosen.put(variable, shadowed);
                taken.remove(name);
            });
        }
        return name;
    }

    List<String> bind(List<Variable> variables) {
        return variables.stream().map(this::bind).toList();
    }

    /** Runs the work, then forgets what it bound. */
    void within(Runnable scope) {
        int mark = undo.size();
        scope.run();
        while (undo.size() > mark) {
            undo.pop().run();
        }
    }
}
