package org.eoc.lang.cli;

/** The stable exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int PROGRAM_ERRORS = 1;
    static final int WRONG_CALL = 2;
    static final int WENT_WRONG = 3;
    static final int EXHAUSTED = 4;
    static final int OUR_FAULT = 70;

    private ExitStatus() {}
}
