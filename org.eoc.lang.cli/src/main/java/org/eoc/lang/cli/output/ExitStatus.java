package org.eoc.lang.cli.output;

/** The stable exit statuses. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int PROGRAM_ERRORS = 1;
    public static final int WRONG_CALL = 2;
    public static final int WENT_WRONG = 3;
    public static final int EXHAUSTED = 4;
    public static final int OUR_FAULT = 70;

    private ExitStatus() {}
}
