package org.eoc.lang.fast;

import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;

/** Follows one branch: hands a value to frame after frame. */
final class Trampoline {
    private Frame rest;
    private Object value;

    Trampoline(Frame rest, Object value) {
        this.rest = rest;
        this.value = value;
    }

    Frame rest() {
        return rest;
    }

    Object value() {
        return value;
    }

    /** Runs until the branch has its value, and then gives null; or until a signal that no {@code try} deals with. */
    Signal run(Registers cpu) {
        while (rest != null) {
            Activation top = rest.activation();
            rest = (Frame) rest.next();
            value = top.resume(cpu, value);
            if (value == null) {
                value = Activation.NO_VALUE;
                if (!(cpu.signal() instanceof Signal.Stop stop)) {
                    rest = (Frame) cpu.capturedOnto(rest);
                    return cpu.signal();
                }
                while (rest.activation().guards() != stop.depth()) {
                    rest = (Frame) rest.next();
                }
                rest = new Frame(stop.clause(), rest.next());
            }
        }
        return null;
    }
}
