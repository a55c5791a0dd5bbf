package org.eoc.api.monad;

import java.math.BigInteger;
import java.util.List;

/**
 * A magic call that reached the monad. Each {@code resume} gives the program that goes on with that result, which must
 * have the call's type.
 */
public interface MagicCall {
    /** One of the monad's {@link UserMonad#magicMethods}. */
    String name();

    List<Datum> arguments();

    /** With {@code Unit}. */
    Task resume();

    Task resume(BigInteger result);

    Task resume(String result);

    Task resume(boolean result);

    Task resume(Datum result);
}
