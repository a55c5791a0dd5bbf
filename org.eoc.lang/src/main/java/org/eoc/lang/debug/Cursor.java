package org.eoc.lang.debug;

import org.eoc.lang.trace.Node;

/** A branch's place in the reduction tree: what the debugger shows as a thread. */
public final class Cursor {
    private volatile Node node;
    /** Null while it is suspended. */
    private volatile Goal goal;

    private volatile boolean done;
    private volatile String reason = "";

    Cursor(Node node) {
        this.node = node;
    }

    public Node node() {
        return node;
    }

    public boolean isMoving() {
        return goal != null;
    }

    public boolean isStepping() {
        Goal present = goal;
        return present != null && present != Goal.RESUME;
    }

    /** Whether it has been let run to its end. */
    public boolean isDone() {
        return done;
    }

    /** Why it is suspended, if not after a step. */
    public String reason() {
        return reason;
    }

    Goal goal() {
        return goal;
    }

    void moveTo(Node next) {
        node = next;
    }

    void start(Goal next) {
        goal = next;
    }

    void suspend(String why) {
        done = false;
        reason = why;
        goal = null;
    }

    void finish() {
        done = true;
        goal = null;
    }
}
