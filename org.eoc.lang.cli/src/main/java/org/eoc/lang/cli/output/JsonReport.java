package org.eoc.lang.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Optional;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;

/** The whole run as one JSON object, once it is over. What the program prints under {@code io} is a field of it. */
public final class JsonReport extends Report {
    private final MonadStack stack;

    private final JsonArray outcomes = new JsonArray();
    private final StringBuilder console = new StringBuilder();

    public JsonReport(Streams streams, MonadStack stack, Places places) {
        super(streams, places);
        this.stack = stack;
    }

    @Override
    public synchronized void print(String text) {
        console.append(text);
    }

    @Override
    public synchronized void outcome(Outcome outcome) {
        outcomes.add(toJson(outcome));
    }

    @Override
    boolean isAtLineStart() {
        return true;
    }

    @Override
    synchronized void finish(RunResult result, Optional<Distribution> distribution, Optional<Integer> decimal) {
        JsonObject json = new JsonObject();
        json.addProperty("monad", stack.toString());
        json.add("outcomes", outcomes);
        json.addProperty("finished", !result.unfinished());
        json.addProperty("stop", result.stop().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        distribution.ifPresent(weighted -> {
            for (Distribution.Entry entry : weighted.entries()) {
                JsonObject outcome = toJson(entry.outcome());
                outcome.addProperty("probability", Fractions.print(entry.probability()));
                decimal.ifPresent(
                        count -> outcome.addProperty("decimal", Fractions.decimal(entry.probability(), count)));
                outcomes.add(outcome);
            }
            json.addProperty("rejected", Fractions.print(weighted.rejected()));
            json.addProperty("diverges", Fractions.print(weighted.diverges()));
            json.addProperty("unfinished", Fractions.print(weighted.unfinished()));
        });
        if (result.rejected()) {
            json.addProperty("rejected", "1");
        }
        if (stack.has(Layer.IO)) {
            json.addProperty("console", console.toString());
        }
        out().println(json);
        out().flush();
    }

    private JsonObject toJson(Outcome outcome) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", outcome.status().name().toLowerCase(Locale.ROOT));
        outcome.fault()
                .ifPresentOrElse(
                        fault -> {
                            json.addProperty("message", fault.message());
                            json.add("place", Json.place(fault.site(), places()));
                        },
                        () -> json.addProperty("value", outcome.value()));
        if (stack.monad().has(Monad.Trait.LABELS)) {
            json.addProperty("label", outcome.label());
        }
        if (stack.has(Layer.OUTPUT)) {
            json.addProperty("output", outcome.output());
        }
        return json;
    }
}
