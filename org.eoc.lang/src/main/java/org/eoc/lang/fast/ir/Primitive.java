package org.eoc.lang.fast.ir;

import com.google.common.collect.MoreCollectors;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.eoc.lang.fast.runtime.Cell;
import org.eoc.lang.fast.runtime.Evidence;
import org.eoc.lang.fast.runtime.Ints;
import org.eoc.lang.fast.runtime.Memo;
import org.eoc.lang.fast.runtime.MonadCalls;
import org.eoc.lang.fast.runtime.Structures;
import org.eoc.lang.fast.runtime.Texts;
import org.eoc.lang.fast.runtime.Tuple;
import org.eoc.lang.fast.runtime.TypeValue;

/**
 * The static methods of the runtime that compiled code calls. A method's own signature says how: {@code Registers}
 * is supplied, and a {@code long} with the {@code BigInteger} after it is one unboxed {@code Int}.
 */
public enum Primitive {
    PLUS(Ints.class, "plus"),
    MINUS(Ints.class, "minus"),
    TIMES(Ints.class, "times"),
    DIV(Ints.class, "div"),
    MOD(Ints.class, "mod"),
    PLUS_LITERAL(Ints.class, "plusLiteral"),
    MINUS_LITERAL(Ints.class, "minusLiteral"),
    TIMES_LITERAL(Ints.class, "timesLiteral"),
    DIV_LITERAL(Ints.class, "divLiteral"),
    MOD_LITERAL(Ints.class, "modLiteral"),
    NEGATE(Ints.class, "negate"),
    ABS(Ints.class, "abs"),
    MIN(Ints.class, "min"),
    MAX(Ints.class, "max"),
    QUOTIENT(Ints.class, "quotient"),
    GCD(Ints.class, "gcd"),
    INT_EQUAL(Ints.class, "isEqual"),
    INT_LESS(Ints.class, "isLess"),
    IS_INT(Ints.class, "isInt"),
    INT_TEXT(Ints.class, "text"),
    TO_NAT(Ints.class, "toNat"),

    CONCAT(Texts.class, "plus"),
    STRING_EQUAL(Texts.class, "isEqual"),
    STRING_LESS(Texts.class, "isLess"),
    IS_STRING(Texts.class, "isString"),
    LENGTH(Texts.class, "length"),
    SLICE(Texts.class, "slice"),
    SPELLS_INT(Texts.class, "spellsInt"),
    SPELLS_NAT(Texts.class, "spellsNat"),
    PARSE(Texts.class, "parse"),
    SPLIT(Texts.class, "split"),
    INDEX_OF(Texts.class, "indexOf"),
    CHANGED(Texts.class, "changed"),
    SHARED_KIND(Structures.class, "sharedKind"),
    WRITTEN_KIND(Structures.class, "writtenKind"),
    ORDER(Structures.class, "order"),
    NAME(Structures.class, "name"),
    HAS_SHOW(Texts.class, "hasShow"),
    SOURCE(Texts.class, "source"),

    TYPE(TypeValue.class, "instantiate"),
    JOIN(Tuple.class, "join"),
    ITEM(Tuple.class, "item"),
    WITH_ITEM(Tuple.class, "withItem"),
    PREFIX(Tuple.class, "prefix"),
    IS_CELL(Cell.class, "isCell"),
    CELL_TYPE(Cell.class, "contentOf"),
    IS_KNOWN(Memo.class, "isKnown"),
    RECALL(Memo.class, "recall"),
    REMEMBER(Memo.class, "remember", Behaviour.WRITES),

    ENTER(Evidence.class, "enter"),
    NEAREST(Evidence.class, "nearest"),
    BEYOND(Evidence.class, "beyond"),
    IS_ROOT(Evidence.class, "isRoot"),
    HANDLER(Evidence.class, "handlerOf"),
    OUTER(Evidence.class, "outerOf"),
    CATCHES(Evidence.class, "catches"),

    NEW_CELL(Cell.class, "create"),
    GET(Cell.class, "get"),
    GET_INT(Cell.class, "getInt"),
    SET(Cell.class, "set", Behaviour.WRITES),
    SET_INT(Cell.class, "setInt", Behaviour.WRITES),
    WRITE(MonadCalls.class, "write", Behaviour.WRITES),
    COLLECT(MonadCalls.class, "collect", Behaviour.WRITES),
    READ_LINE(MonadCalls.class, "readLine", Behaviour.WRITES),
    UNREACHABLE(MonadCalls.class, "unreachable", Behaviour.WRITES),
    IS_CHANCE(MonadCalls.class, "isChance"),
    RAISE(MonadCalls.class, "raise", Behaviour.UNWINDS),
    SUSPEND(MonadCalls.class, "suspend", Behaviour.UNWINDS),
    ASK_HOST(MonadCalls.class, "askHost", Behaviour.WRITES),
    REJECT(MonadCalls.class, "reject", Behaviour.UNWINDS),
    CHOOSE(MonadCalls.class, "choose", Behaviour.UNWINDS),
    RANGE(MonadCalls.class, "range", Behaviour.UNWINDS),
    FLIP(MonadCalls.class, "flip", Behaviour.UNWINDS),
    WRONG(MonadCalls.class, "wrong", Behaviour.UNWINDS);

    private final Class<?> owner;
    private final String name;
    private final Behaviour behaviour;

    /** A primitive that only reads can be dropped if its result is not used. */
    public enum Behaviour {
        READS,
        WRITES,
        UNWINDS
    }

    Primitive(Class<?> owner, String name) {
        this(owner, name, Behaviour.READS);
    }

    Primitive(Class<?> owner, String name, Behaviour behaviour) {
        this.owner = owner;
        this.name = name;
        this.behaviour = behaviour;
    }

    public Method method() {
        return Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .collect(MoreCollectors.onlyElement());
    }

    public Behaviour behaviour() {
        return behaviour;
    }
}
