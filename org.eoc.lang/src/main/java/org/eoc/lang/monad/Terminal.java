package org.eoc.lang.monad;

import java.util.Optional;

/** The real streams of the {@code io} monad. */
public interface Terminal {
    void print(String text);

    /** Empty at the end of the input. */
    Optional<String> readLine();
}
