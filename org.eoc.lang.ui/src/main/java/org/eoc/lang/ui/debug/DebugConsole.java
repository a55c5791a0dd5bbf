package org.eoc.lang.ui.debug;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.debug.core.model.IStreamsProxy2;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.ui.launch.ProgramDelegate;
import org.eoc.lang.ui.launch.RunFeed;

/** The console of a debugged run, which has no process of its own. */
final class DebugConsole extends PlatformObject implements IProcess, IStreamsProxy2, Terminal {
    private final ILaunch launch;
    private final String label;
    private final RunFeed feed;
    private final Output out = new Output();
    private final Output err = new Output();
    private final Map<String, String> attributes =
            new ConcurrentHashMap<>(Map.of(ATTR_PROCESS_TYPE, ProgramDelegate.PROCESS_TYPE));
    private final BlockingQueue<Optional<String>> input = new LinkedBlockingQueue<>();
    private final StringBuilder typed = new StringBuilder();
    private volatile boolean ended;

    DebugConsole(ILaunch launch, String label) {
        this.launch = launch;
        this.label = label;
        this.feed = RunFeed.start(label, launch);
        feed.show(List.of(), Optional.empty(), "running in the debugger");
    }

    /** Prints the outcomes as a run would. */
    void report(List<String> listed, Optional<Chart> chart, Optional<Integer> places, boolean unfinished) {
        chart.map(found -> found.lines(places)).orElse(listed).forEach(out::line);
        feed.show(listed, chart, unfinished ? "stopped" : "done");
    }

    void note(String message) {
        err.line("eoc: " + message);
    }

    void end() {
        ended = true;
        feed.end();
        DebugPlugin.getDefault().fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, DebugEvent.TERMINATE)});
    }

    @Override
    public void print(String text) {
        out.append(text);
    }

    @Override
    public Optional<String> readLine() {
        Optional<String> line = Uninterruptibles.takeUninterruptibly(input);
        if (line.isEmpty()) {
            closeInputStream();
        }
        return line;
    }

    @Override
    public synchronized void write(String text) {
        typed.append(text.replace("\r", ""));
        for (int end = typed.indexOf("\n"); end >= 0; end = typed.indexOf("\n")) {
            input.add(Optional.of(typed.substring(0, end)));
            typed.delete(0, end + 1);
        }
    }

    @Override
    public void closeInputStream() {
        input.add(Optional.empty());
    }

    @Override
    public IStreamMonitor getOutputStreamMonitor() {
        return out;
    }

    @Override
    public IStreamMonitor getErrorStreamMonitor() {
        return err;
    }

    @Override
    public IStreamsProxy getStreamsProxy() {
        return this;
    }

    @Override
    public String getLabel() {
        return label;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public void setAttribute(String key, String value) {
        attributes.compute(key, (name, old) -> value);
    }

    @Override
    public String getAttribute(String key) {
        return attributes.get(key);
    }

    @Override
    public int getExitValue() {
        return 0;
    }

    @Override
    public boolean canTerminate() {
        return !ended;
    }

    @Override
    public boolean isTerminated() {
        return ended;
    }

    @Override
    public void terminate() throws DebugException {
        launch.getDebugTarget().terminate();
    }

    /** Keeps what is written until the Console view listens. */
    private static final class Output implements IStreamMonitor {
        private final StringBuilder early = new StringBuilder();
        private final List<IStreamListener> listeners = new CopyOnWriteArrayList<>();
        private boolean atLineStart = true;

        synchronized void append(String text) {
            atLineStart = text.isEmpty() ? atLineStart : text.endsWith("\n");
            early.append(listeners.isEmpty() ? text : "");
            listeners.forEach(listener -> listener.streamAppended(text, this));
        }

        synchronized void line(String text) {
            append((atLineStart ? "" : "\n") + text + "\n");
        }

        @Override
        public synchronized String getContents() {
            return early.toString();
        }

        @Override
        public void addListener(IStreamListener listener) {
            listeners.add(listener);
        }

        @Override
        public void removeListener(IStreamListener listener) {
            listeners.remove(listener);
        }
    }
}
