package org.eoc.lang.cli.commands;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Json;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Members;
import org.eoc.lang.render.Latex;
import org.eoc.lang.render.Notation;
import org.eoc.lang.render.PaperNotation;
import org.eoc.lang.render.Proof;
import org.eoc.lang.render.SourceNotation;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code eoc derive}. */
@Command(
        name = "derive",
        description = "Prints a typing derivation, with the paper's names for the rules.",
        sortOptions = false)
final class DeriveCommand extends Subcommand {
    @Mixin
    private Target target;

    @Option(
            names = "--method",
            paramLabel = "[TYPE.]NAME",
            description = "A function or a method to take in place of a main. It may be the library's.")
    private String method;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, the default, json or latex.")
    private Format format = Format.TEXT;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    private enum Format {
        TEXT,
        JSON,
        LATEX
    }

    @Override
    boolean wantsJson() {
        return json || format == Format.JSON;
    }

    @Override
    public Integer call() throws UsageException, ProgramErrors {
        if (method != null && target.isChosen()) {
            throw new UsageException("give only one of --main, -e and --method");
        }
        CheckedProgram program = target.load().rechecked();
        boolean latex = format == Format.LATEX && !json;
        Notation notation = latex ? new PaperNotation() : new SourceNotation();
        Proof proof = method == null
                ? Proof.of(target.mainOf(program), program.prelude(), notation)
                : Proof.of(new Members(program).defined(method), program.prelude(), notation);
        if (latex) {
            streams().out().print(Latex.derivation(proof));
        } else if (wantsJson()) {
            streams().out().println(toJson(proof));
        } else {
            proof.lines().forEach(streams().out()::println);
        }
        return ExitStatus.DONE;
    }

    private JsonElement toJson(Proof proof) {
        JsonObject node = new JsonObject();
        node.addProperty("rule", proof.rule());
        node.add("bounds", Json.array(proof.bounds(), JsonPrimitive::new));
        node.add("assumptions", Json.array(proof.assumptions(), JsonPrimitive::new));
        node.addProperty("subject", proof.subject());
        node.addProperty("typing", proof.typing());
        node.add("conditions", Json.array(proof.conditions(), JsonPrimitive::new));
        proof.span().ifPresent(span -> node.add("place", Json.place(span, target.places())));
        node.add("premises", Json.array(proof.premises(), this::toJson));
        return node;
    }
}
