package org.eoc.lang.reduction;

import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Relocation;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/** A closed computation, or a result. Configurations are equal if their terms are congruent. */
public sealed interface Configuration {
    static Running of(Computation term) {
        return Running.at(Context.EMPTY, term, term.span());
    }

    /**
     * The computation {@code context[redex]}.
     *
     * @param site the latest place in the user's source that reduction has passed
     */
    record Running(Context context, Computation redex, Span site) implements Configuration {
        /** Finds the redex of {@code context[term]}. */
        static Running at(Context start, Computation abbreviated, Span previousSite) {
            Context context = start;
            Computation term = abbreviated.unfolded();
            while (true) {
                boolean underTry = context.handler().isPresent();
                if (!context.isEmpty() && (term instanceof Return || underTry && !(term instanceof Try))) {
                    term = context.plugInnermost(term);
                    context = context.outer();
                    break;
                } else if (term instanceof Do sequence) {
                    context = context.enter(sequence);
                    term = sequence.first().unfolded();
                } else if (term instanceof Try attempt) {
                    context = context.enter(attempt);
                    term = attempt.body().unfolded();
                } else {
                    break;
                }
            }
            Span place = active(term).span();
            return new Running(context, term, Prelude.contains(place) ? previousSite : place);
        }

        /**
         * The part of the redex that is about to do something: what a {@code do} binds, or what a {@code try} guards.
         */
        public Computation active() {
            return active(redex);
        }

        private static Computation active(Computation redex) {
            return redex instanceof Try attempt
                    ? attempt.body()
                    : redex instanceof Do sequence ? sequence.first() : redex;
        }

        /** What a view marks: the call itself where a {@code try} only looks on, and else the whole redex. */
        public Computation focus() {
            return redex instanceof Try attempt && attempt.body() instanceof Call call ? call : redex;
        }

        /** How many of the program's own {@code do}s and handlers wait for the active part. */
        public int pending() {
            return context.depth()
                    + (redex instanceof Try attempt
                            ? attempt.handler().last().pending()
                            : redex instanceof Do sequence ? sequence.sequel().pending() : 0);
        }

        public Computation term() {
            return context.plug(redex);
        }

        public Running relocated(Relocation relocation) {
            return new Running(context.relocated(relocation), relocation.of(redex), site);
        }

        public Running continueWith(Computation contractum) {
            return at(context, contractum, site);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Running that
                    && AlphaEquivalence.holds(redex, that.redex)
                    && context.equals(that.context);
        }

        @Override
        public int hashCode() {
            return 31 * context.hashCode() + redex.footprint().hash();
        }
    }

    /** The computation ended with a value. */
    record Result(Value value) implements Configuration {
        @Override
        public boolean equals(Object other) {
            return other instanceof Result that && AlphaEquivalence.holds(value, that.value);
        }

        @Override
        public int hashCode() {
            return value.footprint().hash();
        }
    }

    /** The computation is stuck at the call: the paper's {@code wrong}. */
    record Wrong(Call call, Span site) implements Configuration {}
}
