package org.eoc.lang.run;

/** A way to run a program. It records outcomes as it finds them, and lets {@link Stopped} pass. */
@FunctionalInterface
public interface Engine {
    void run(RunRequest request, Recorder recorder);
}
