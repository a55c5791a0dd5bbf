package org.eoc.lang.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.TermText;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.SubjectReduction;
import org.eoc.lang.trace.Trace;

/** The stable JSON form of a trace. */
public final class TraceJson {
    private TraceJson() {}

    public static JsonObject of(Trace trace, Optional<SubjectReduction> verifier, List<String> outcomes) {
        TermText terms = trace.root().writer();
        JsonArray rounds = new JsonArray();
        for (List<Node> round : trace.rounds()) {
            int number = rounds.size();
            rounds.add(Json.array(round, node -> {
                JsonObject branch = new JsonObject();
                branch.addProperty("term", node.text(terms, false).text());
                branch.add(
                        "rules",
                        Json.array(
                                node.step() == number ? node.derivation() : List.<Rule>of(),
                                rule -> new JsonPrimitive(rule.id())));
                if (!trace.label(node).isEmpty()) {
                    branch.addProperty(trace.weighs() ? "probability" : "label", trace.label(node));
                }
                Optional.of(node.world())
                        .filter(world -> !world.isEmpty())
                        .ifPresent(world -> branch.addProperty("state", world));
                trace.outcome(node).ifPresent(outcome -> branch.addProperty("outcome", outcome.text()));
                verifier.ifPresent(checks -> addVerdict(checks, node, branch));
                return branch;
            }));
        }
        JsonObject json = new JsonObject();
        json.addProperty("monad", trace.stack().toString());
        json.add("rounds", rounds);
        json.add("outcomes", Json.array(outcomes, JsonPrimitive::new));
        json.addProperty("finished", trace.end() == Trace.End.FINISHED);
        return json;
    }

    private static void addVerdict(SubjectReduction checks, Node node, JsonObject branch) {
        SubjectReduction.Verdict verdict = checks.of(node);
        verdict.typing().ifPresent(typing -> {
            branch.addProperty("type", TypePrinter.PLAIN.type(checks.typeOf(typing)));
            branch.addProperty("effect", TypePrinter.PLAIN.effect(typing.effect()));
        });
        verdict.raised().ifPresent(raised -> branch.addProperty("raised", TypePrinter.PLAIN.effect(raised)));
        branch.addProperty("holds", verdict.failure().isEmpty());
    }
}
