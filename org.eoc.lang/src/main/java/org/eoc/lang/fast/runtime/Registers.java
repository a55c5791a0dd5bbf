package org.eoc.lang.fast.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.reduction.ArbitraryOrder;
import org.eoc.lang.reduction.DynamicTypes;
import org.eoc.lang.run.RunRequest;

/**
 * The state that compiled code shares. A function that unwinds returns null, or for an {@code Int} {@link Ints#BIG}
 * with {@link #big} null, so the usual path pays one comparison for it.
 */
public final class Registers {
    /** Calls between two pauses, and so about the most that the JVM's stack holds. */
    public static final int SLICE = 1 << 15;

    private static final int OVERDRAFT = 256;
    private static final Signal PAUSE = new Signal.Pause();

    /** The big part of the latest {@code Int} result. */
    BigInteger big;

    private final RunRequest request;
    private final WellKnown wellKnown;
    private final DynamicTypes types;
    private final SharedCells sharedCells = new SharedCells(this);
    private final List<Activation> captured = new ArrayList<>();
    /** Each call and each turn of a loop takes one. */
    private int fuel;

    private Store store = Store.INITIAL;
    private Signal signal;
    private Host host;
    private final ArbitraryOrder<Object> arbitraryOrder = new ArbitraryOrder<>();
    private boolean capturing;

    public Registers(RunRequest request, WellKnown wellKnown) {
        this.request = request;
        this.wellKnown = wellKnown;
        this.types = new DynamicTypes(request.prelude());
    }

    public RunRequest request() {
        return request;
    }

    public WellKnown wellKnown() {
        return wellKnown;
    }

    DynamicTypes types() {
        return types;
    }

    public SharedCells sharedCells() {
        return sharedCells;
    }

    ArbitraryOrder<Object> arbitraryOrder() {
        return arbitraryOrder;
    }

    Host host() {
        return host;
    }

    public void setHost(Host answering) {
        host = answering;
    }

    public Store store() {
        return store;
    }

    public void setStore(Store changed) {
        store = changed;
    }

    /** Takes one unit of fuel, for a turn of a loop. */
    public boolean mustPauseLoop() {
        return --fuel < 0;
    }

    /** Takes one for a call. It may overdraw, so that a loop around it pauses first and the JIT sees one way out. */
    public boolean mustPauseCall() {
        return --fuel < -OVERDRAFT;
    }

    public int fuel() {
        return fuel;
    }

    public void setFuel(int left) {
        fuel = left;
    }

    public void refuel() {
        fuel = SLICE;
    }

    /** Starts unwinding, and gives what the function is to return. */
    Object unwind(Signal reason) {
        signal = reason;
        capturing = reason instanceof Signal.Pause || reason instanceof Signal.Fork || reason instanceof Signal.Suspend;
        big = null;
        return null;
    }

    public void pause() {
        unwind(PAUSE);
    }

    public Object stop(Evidence handler, Site clause, Object[] arguments) {
        return unwind(new Signal.Stop(handler.depth(), new Activation(clause, arguments, 0)));
    }

    public boolean stopsAt(Evidence handler) {
        return signal instanceof Signal.Stop stop && stop.depth() == handler.depth();
    }

    public Object runStopClause() {
        return ((Signal.Stop) signal).clause().resume(this, Activation.NO_VALUE);
    }

    public boolean isCapturing() {
        return capturing;
    }

    /** The guarded handler is null but for a {@code try} that awaits its body. */
    public void capture(Site site, Object[] saved, Evidence guarded) {
        captured.add(new Activation(site, saved, guarded == null ? 0 : guarded.depth()));
    }

    public Signal signal() {
        return signal;
    }

    /** The frames that the last unwinding captured, on top of those that were there before. */
    public Continuation capturedOnto(Continuation rest) {
        Continuation whole = rest;
        for (int i = captured.size() - 1; i >= 0; i--) {
            whole = new Frame(captured.get(i), whole);
        }
        captured.clear();
        return whole;
    }
}
