package org.eoc.lang.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the printed name of each variable, so that none hides another. */
public final class VariableNames {
    private final Map<Variable, String> chosen = new HashMap<>();
    private final Map<Variable, String> temporaries = new HashMap<>();
    private final Set<String> taken;
    private final Deque<Runnable> undo = new ArrayDeque<>();

    /** No variable gets a reserved name. */
    public VariableNames(Set<String> reserved) {
        this.taken = new HashSet<>(reserved);
    }

    /** A temporary is numbered when it is first met, and keeps its number from one term to the next. */
    public String of(Variable variable) {
        if (chosen.containsKey(variable)) {
            return chosen.get(variable);
        }
        boolean numbered = !variable.isWritten() && !Variable.WILDCARD.equals(variable.name());
        return numbered
                ? temporaries.computeIfAbsent(variable, key -> variable.name() + (temporaries.size() + 1))
                : variable.name();
    }

    boolean isBound(String name) {
        return taken.contains(name);
    }

    /** The name that {@link #bind} would give. */
    String choose(Variable variable) {
        String name = of(variable);
        return Variable.WILDCARD.equals(name) ? name : unused(name, taken);
    }

    /** The name, or else the first of name_2, name_3, … that is free. */
    public static String unused(String name, Set<String> taken) {
        String candidate = name;
        for (int suffix = 2; taken.contains(candidate); suffix++) {
            candidate = name + "_" + suffix;
        }
        return candidate;
    }

    String bind(Variable variable) {
        String name = choose(variable);
        if (!Variable.WILDCARD.equals(name)) {
            String shadowed = chosen.put(variable, name);
            taken.add(name);
            undo.push(() -> {
                chosen.compute(variable, (key, inner) -> shadowed);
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
