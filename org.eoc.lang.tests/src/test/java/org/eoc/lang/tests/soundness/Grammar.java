package org.eoc.lang.tests.soundness;

import java.util.List;
import org.eoc.lang.source.Code;

/** What a production may ask of the generator. A choice of 0 should be the simplest, so that programs shrink. */
interface Grammar {
    /** A number from 0 up to but not including the bound. */
    int choose(int bound);

    default <T> T any(List<T> options) {
        return options.get(choose(options.size()));
    }

    default String any(String... options) {
        return any(List.of(options));
    }

    /** A name that the program does not have yet. */
    String fresh(String stem);

    /** Adds top-level declarations to the program. The same text is added once. */
    void declare(String text);

    void note(Feature feature);

    /** Says that the checker may rightly refuse the program with this error. Any other refusal is a fault. */
    void risk(Code code);

    /** An expression of type Int, in brackets where it needs them. */
    String number(Scope scope);

    /** An expression of type Int with no parts. */
    String leaf(Scope scope);

    /** An expression of type Bool. */
    String truth(Scope scope);

    /** The body, of type Int, under a handler. */
    String attempt(String body, Scope scope);
}
