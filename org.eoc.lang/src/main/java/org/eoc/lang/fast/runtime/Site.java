package org.eoc.lang.fast.runtime;

import java.util.function.Supplier;

/** A place at which a function can be resumed: its entry, or just after one of its calls. */
public final class Site {
    private final Supplier<Resumable> load;
    private final int index;
    private Resumable code;

    /** The generated copy of a function that starts at any of its sites. */
    public abstract static class Resumable {
        protected Resumable() {}

        /** Gives the boxed result, or null while unwinding. */
        public abstract Object resume(Registers cpu, int site, Object[] saved, Object value);
    }

    /** Most functions are never resumed, so that code is made when first needed. */
    public Site(Supplier<Resumable> load, int index) {
        this.load = load;
        this.index = index;
    }

    Object resume(Registers cpu, Object[] saved, Object value) {
        if (code == null) {
            code = load.get();
        }
        return code.resume(cpu, index, saved, value);
    }
}
