package org.eoc.lang.ui.launch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.run.outcome.Fractions;

/** What is known so far of one launch's outcomes. */
public final class RunFeed {
    private static final List<RunFeed> ALL = new CopyOnWriteArrayList<>();
    private static final ListenerList<Consumer<RunFeed>> LISTENERS = new ListenerList<>();

    private final String name;
    private final ILaunch launch;
    private final LocalTime started = LocalTime.now().truncatedTo(ChronoUnit.SECONDS);
    private volatile State state = new State(List.of(), Optional.empty(), Optional.empty(), "starting", false);

    /**
     * One moment of a run.
     *
     * @param listed the lines of a run without probabilities
     * @param chart the lines of one with them
     */
    public record State(
            List<String> listed, Optional<Chart> chart, Optional<String> mean, String status, boolean ended) {

        /** As the Console has it, but always with exact fractions. */
        public String text() {
            return chart.map(Chart::lines).orElse(listed).stream()
                    .map(line -> line + "\n")
                    .collect(Collectors.joining());
        }
    }

    private RunFeed(String name, ILaunch launch) {
        this.name = name;
        this.launch = launch;
    }

    public static RunFeed start(String name, ILaunch launch) {
        RunFeed feed = new RunFeed(name, launch);
        ALL.removeIf(old -> old.state.ended()
                && !DebugPlugin.getDefault().getLaunchManager().isRegistered(old.launch)
                && ALL.size() > 10);
        ALL.add(feed);
        feed.tell();
        return feed;
    }

    /** The latest launches, oldest first. */
    public static List<RunFeed> all() {
        return List.copyOf(ALL);
    }

    /** Listeners are called from any thread. */
    public static ListenerList<Consumer<RunFeed>> listeners() {
        return LISTENERS;
    }

    /** What was launched; empty if its configuration has been deleted. */
    public Optional<LaunchSettings> settings() {
        try {
            return launch.getLaunchConfiguration() == null
                    ? Optional.empty()
                    : Optional.of(LaunchSettings.read(launch.getLaunchConfiguration()));
        } catch (CoreException deleted) {
            return Optional.empty();
        }
    }

    public LocalTime started() {
        return started;
    }

    public String name() {
        return name;
    }

    public State state() {
        return state;
    }

    void accept(JsonObject event) {
        List<String> listed = new ArrayList<>(state.listed());
        event.getAsJsonArray("lines").forEach(line -> listed.add(line.getAsString()));
        Optional<Chart> chart = Optional.ofNullable(event.getAsJsonArray("bars"))
                .map(bars -> new Chart(bars.asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(bar -> new Chart.Bar(
                                bar.get("text").getAsString(),
                                Fractions.parse(bar.get("probability").getAsString())
                                        .orElseThrow(),
                                Chart.Part.valueOf(bar.get("part").getAsString())))
                        .toList()))
                .or(state::chart);
        show(listed, chart, event.get("status").getAsString());
    }

    public void show(List<String> listed, Optional<Chart> chart, String status) {
        state = new State(Collections.unmodifiableList(listed), chart, chart.flatMap(Chart::mean), status, false);
        tell();
    }

    public void end() {
        State last = state;
        boolean reported = !last.status().equals("starting") && !last.status().startsWith("running");
        state = new State(
                last.listed(),
                last.chart(),
                last.mean(),
                reported ? last.status() : "ended without a result; see the Console",
                true);
        tell();
    }

    private void tell() {
        LISTENERS.forEach(listener -> listener.accept(this));
    }
}
