package org.eoc.lang.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a term knows of itself without a walk: its free names, which let substitution skip it, whether it holds
 * cells, and a hash that ignores names, types and spans. A term with very many free names admits only that it may
 * have any.
 */
public final class Footprint {
    private static final int MOST_NAMES = 48;
    private static final Name[] NONE = {};

    /** Null where there are too many. */
    private final Name[] names;

    /** The type variables in the effects that handlers record. Substitution must reach them, and nothing else cares. */
    private final Name[] recorded;

    private final int hash;

    private final boolean holdsCells;

    private Footprint(Name[] names, Name[] recorded, int hash, boolean holdsCells) {
        this.names = names;
        this.recorded = recorded;
        this.hash = hash;
        this.holdsCells = holdsCells;
    }

    static Footprint closed(int hash) {
        return new Footprint(NONE, NONE, hash, false);
    }

    static Footprint ofCell(int address) {
        return new Footprint(NONE, NONE, address, true);
    }

    static Footprint of(Variable variable) {
        return new Footprint(new Name[] {variable}, NONE, 1, false);
    }

    public int hash() {
        return hash;
    }

    public boolean holdsCells() {
        return holdsCells;
    }

    /** The free names, unless there were too many to keep. */
    public Optional<List<Name>> names() {
        return Optional.ofNullable(names).map(List::of);
    }

    boolean mayMention(Predicate<Name> wanted) {
        return mayHold(names, wanted) || mayHold(recorded, wanted);
    }

    private static boolean mayHold(Name[] names, Predicate<Name> wanted) {
        if (names == null) {
            return true;
        }
        for (Name name : names) {
            if (wanted.test(name)) {
                return true;
            }
        }
        return false;
    }

    Footprint and(Footprint part) {
        return new Footprint(
                union(names, part.names),
                union(recorded, part.recorded),
                Integer.rotateLeft(hash * 0x9E3779B1, 13) + part.hash,
                holdsCells || part.holdsCells);
    }

    Footprint andTerms(List<? extends Term> terms) {
        Footprint result = this;
        for (Term term : terms) {
            result = result.and(term.footprint());
        }
        return result;
    }

    Footprint andVariables(Set<TypeVariable> variables) {
        return variables.isEmpty()
                ? this
                : new Footprint(union(names, variables.toArray(NONE)), recorded, hash, holdsCells);
    }

    Footprint andRecorded(Set<TypeVariable> variables) {
        return variables.isEmpty()
                ? this
                : new Footprint(names, union(recorded, variables.toArray(NONE)), hash, holdsCells);
    }

    Footprint andTypes(List<Type> types) {
        Footprint result = this;
        for (Type type : types) {
            result = result.andVariables(type.freeVariables());
        }
        return result;
    }

    Footprint without(Name binder) {
        Name[] free = without(names, binder);
        Name[] stillRecorded = without(recorded, binder);
        return free == names && stillRecorded == recorded ? this : new Footprint(free, stillRecorded, hash, holdsCells);
    }

    private static Name[] without(Name[] names, Name binder) {
        int at = names == null ? -1 : indexOf(names, binder);
        if (at < 0) {
            return names;
        }
        Name[] rest = Arrays.copyOf(names, names.length - 1);
        if (at < rest.length) {
            rest[at] = names[rest.length];
        }
        return rest;
    }

    Footprint without(List<? extends Name> binders) {
        Footprint result = this;
        for (Name binder : binders) {
            result = result.without(binder);
        }
        return result;
    }

    private static Name[] union(Name[] first, Name[] second) {
        if (first == null || second == null) {
            return null;
        }
        Name[] union = first.length >= second.length ? first : second;
        for (Name name : union == first ? second : first) {
            if (indexOf(union, name) < 0) {
                union = Arrays.copyOf(union, union.length + 1);
                union[union.length - 1] = name;
            }
        }
        return union.length > MOST_NAMES ? null : union;
    }

    private static int indexOf(Name[] names, Name name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == name) {
                return i;
            }
        }
        return -1;
    }
}
