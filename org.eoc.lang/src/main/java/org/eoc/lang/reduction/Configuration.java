package org.eoc.lang.reduction;

import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Relocation;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/** A closed computation, or a result. Configurations are equal if their terms are, but for bound names. */
public sealed interface Configuration {
    /** The same, with its cells at other addresses. */
    Configuration relocated(Relocation relocation);

    /**
     * The computation {@code context[redex]}.
     *
     * @param site the latest place in the user's source that reduction has passed
     */
    record Running(Context context, Computation redex, Span site) implements Configuration {
        static Running at(Context context, Computation redex, Span previousSite) {
            Span place = active(redex).span();
            return new Running(context, redex, Prelude.contains(place) || !place.isWritten() ? previousSite : place);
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

        @Override
        public Running relocated(Relocation relocation) {
            return new Running(context.relocated(relocation), relocation.of(redex), site);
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
        public Result relocated(Relocation relocation) {
            return new Result(relocation.of(value));
        }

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
    record Wrong(Call call, Span site) implements Configuration {
        @Override
        public Wrong relocated(Relocation relocation) {
            return new Wrong((Call) relocation.of(call), site);
        }
    }

    /** What {@code exception} has in place of a configuration: the receiver of {@code throw} or {@code fail}. */
    record Thrown(Value exception) implements Configuration {
        @Override
        public Thrown relocated(Relocation relocation) {
            return new Thrown(relocation.of(exception));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Thrown that && AlphaEquivalence.holds(exception, that.exception);
        }

        @Override
        public int hashCode() {
            return exception.footprint().hash();
        }
    }
}
