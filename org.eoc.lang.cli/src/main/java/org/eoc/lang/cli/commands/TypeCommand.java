package org.eoc.lang.cli.commands;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Json;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code eoc type}. */
@Command(name = "type", description = "Prints the type and the effect of a main or an expression.")
final class TypeCommand extends Subcommand {
    @Mixin
    private Target target;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    boolean wantsJson() {
        return json;
    }

    @Override
    public Integer call() throws UsageException, ProgramErrors {
        Definition main = target.mainOf(target.load().rechecked());
        if (json) {
            JsonObject result = new JsonObject();
            result.addProperty("type", TypePrinter.PLAIN.type(main.type()));
            result.addProperty("effect", TypePrinter.PLAIN.effect(main.effect()));
            List<String> calls = main.effect().calls().stream()
                    .map(call -> TypePrinter.PLAIN.effect(Effect.of(call)))
                    .sorted(TypePrinter.BY_CODE_POINT)
                    .toList();
            result.add("callEffects", Json.array(calls, JsonPrimitive::new));
            streams().out().println(result);
        } else {
            streams().out().println(TypePrinter.PLAIN.outcome(main.type(), main.effect()));
        }
        return ExitStatus.DONE;
    }
}
