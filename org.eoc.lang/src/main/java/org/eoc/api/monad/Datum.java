package org.eoc.api.monad;

import java.math.BigInteger;

/** A value of the program. Asking for what it is not throws {@link IllegalArgumentException}. */
public interface Datum {
    BigInteger asInt();

    String asString();

    boolean asBool();
}
