package org.eoc.lang.fast;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.fast.runtime.Ints;
import org.eoc.lang.fast.runtime.SmallInt;
import org.eoc.lang.fast.runtime.WellKnown;
import org.eoc.lang.monad.Choice;

/** The values of a choice that have not been taken yet. */
final class Alternatives {
    private final Choice choice;
    private final WellKnown known;
    /** The next of a range, boxed; for a coin, True and then False. Null once all are taken. */
    private Object next;

    private final Object last;

    Alternatives(Choice choice, WellKnown known) {
        this.choice = choice;
        this.known = known;
        if (choice instanceof Choice.Range range) {
            next = Ints.box(range.from());
            last = Ints.box(range.to());
        } else {
            BigFraction chance = ((Choice.Coin) choice).chanceOfTrue();
            next = known.bool(chance.signum() > 0);
            last = known.bool(chance.getNumerator().equals(chance.getDenominator()));
        }
    }

    boolean hasNext() {
        return next != null;
    }

    Object next() {
        Object taken = next;
        if (taken.equals(last)) {
            next = null;
        } else if (taken instanceof SmallInt number && number.value() < Long.MAX_VALUE) {
            next = new SmallInt(number.value() + 1);
        } else {
            next = choice instanceof Choice.Coin
                    ? last
                    : Ints.box(Ints.whole(Ints.small(taken), Ints.big(taken)).add(BigInteger.ONE));
        }
        return taken;
    }

    boolean isUniform() {
        return choice instanceof Choice.Range || choice == Choice.FAIR_COIN;
    }

    BigFraction chanceOf(Object taken) {
        return choice instanceof Choice.Coin coin
                ? coin.chanceOf(taken == known.yes())
                : BigFraction.of(BigInteger.ONE, ((Choice.Range) choice).size());
    }
}
