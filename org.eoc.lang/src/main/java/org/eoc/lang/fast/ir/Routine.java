package org.eoc.lang.fast.ir;

import java.util.List;

/** A function of the intermediate language. Each pass replaces its parameters or its body. */
public final class Routine {
    private final int id;
    private final Repr result;
    private List<Atom.Local> parameters;
    private Op body;
    private boolean quiet;

    Routine(int id, List<Atom.Local> parameters, Repr result) {
        this.id = id;
        this.parameters = parameters;
        this.result = result;
    }

    public int id() {
        return id;
    }

    public List<Atom.Local> parameters() {
        return parameters;
    }

    public void setParameters(List<Atom.Local> kept) {
        parameters = kept;
    }

    public Repr result() {
        return result;
    }

    public Op body() {
        return body;
    }

    public void setBody(Op rewritten) {
        body = rewritten;
    }

    /** Whether it always returns, soon and without unwinding. */
    public boolean isQuiet() {
        return quiet;
    }

    public void markQuiet() {
        quiet = true;
    }
}
