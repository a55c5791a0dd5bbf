package org.eoc.lang.cli.repl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.cli.output.Execution;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.Streams;
import org.eoc.lang.cli.output.TestReport;
import org.eoc.lang.cli.output.TextReport;
import org.eoc.lang.cli.output.Tracing;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.render.TraceText;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.testing.TestRunner;

/** Carries out the entries of a REPL. No entry that fails changes what is defined. */
public final class Repl {
    static final List<String> COMMANDS = List.of(":type", ":trace", ":monad", ":load", ":help", ":quit");
    private static final String HELP = """
        EXPR           runs an expression
        DECLARATION    defines what it declares, imports a file, or runs a test
        :type EXPR     shows the type and the effect
        :trace EXPR    shows the reduction, step by step
        :monad [NAME]  sets the monad, built in or your own, or shows it; auto takes one that covers the effect
        :load FILE     reads a file's declarations, afresh each time
        :quit          leaves; so does Ctrl-D. Ctrl-C stops a run.\
        """;

    private final Streams streams;
    private final ReplScope scope;
    private String monad = MonadStack.AUTO;

    public Repl(Streams streams, ReplScope scope) {
        this.streams = streams;
        this.scope = scope;
    }

    /** Whether to read another line first. Two empty lines end any entry. */
    public boolean isIncomplete(String entry) {
        String code = entry.strip().replaceFirst("^:(type|trace)\\s", "");
        return !code.startsWith(":")
                && !entry.endsWith("\n\n\n")
                && !code.isEmpty()
                && (code.startsWith("/*") && !code.contains("*/") || hasCode(code) && scope.isIncomplete(code));
    }

    private static boolean hasCode(String entry) {
        return Lexeme.scan(entry).stream().anyMatch(ReplScope::isCode);
    }

    /** Returns whether to go on. */
    public boolean accept(String entry) {
        String[] words = entry.strip().split("\\s+", 2);
        try {
            if (words[0].startsWith(":")) {
                return command(words[0], words.length > 1 ? words[1] : "");
            } else if (ReplScope.declares(entry)) {
                declare(entry);
            } else if (hasCode(entry)) {
                run(plan(scope.expression(entry), monad), false);
            }
        } catch (UsageException | MonadFault | Refusal wrong) {
            streams.err().println("eoc: " + wrong.getMessage());
        } catch (ProgramErrors errors) {
            errors.print(streams, false);
        } finally {
            streams.flush();
        }
        return true;
    }

    private boolean command(String name, String argument) throws UsageException, ProgramErrors {
        if (argument.isEmpty() && List.of(":type", ":trace", ":load").contains(name)) {
            throw new UsageException(name + " takes " + (":load".equals(name) ? "a file" : "an expression"));
        }
        switch (name) {
            case ":type" -> {
                Definition main = scope.expression(argument).rechecked().main("");
                streams.out().println(TypePrinter.PLAIN.outcome(main.type(), main.effect()));
            }
            case ":trace" -> run(plan(scope.expression(argument), monad), true);
            case ":monad" -> chooseMonad(argument);
            case ":load" -> announce(scope.load(pathOf(argument)));
            case ":help" -> streams.out().println(HELP);
            case ":quit" -> {
                return false;
            }
            default -> throw new UsageException("there is no command " + Wording.code(name) + "; see :help");
        }
        return true;
    }

    private static Path pathOf(String argument) throws UsageException {
        try {
            return Path.of(argument.replaceAll("^\"(.*)\"$", "$1"));
        } catch (InvalidPathException wrong) {
            throw new UsageException(Wording.code(argument) + " is no path: " + wrong.getReason());
        }
    }

    private void chooseMonad(String name) throws UsageException, ProgramErrors {
        if (!name.isEmpty()) {
            plan(scope.expression("0"), name);
            monad = name;
        }
        streams.out().println("monad " + monad);
    }

    private void announce(CheckedProgram program) {
        Announcements.of(program.root()).forEach(streams.out()::println);
    }

    private void declare(String entry) throws UsageException, ProgramErrors {
        CheckedProgram declared = scope.declare(entry);
        announce(declared);
        runTests(declared);
        if (!declared.root().mains().isEmpty()) {
            streams.err().println("eoc: a `main` is only checked here; to run an expression, enter it alone");
        }
    }

    private void runTests(CheckedProgram program) throws UsageException {
        if (program.root().tests().isEmpty()) {
            return;
        }
        TestRunner runner = new TestRunner(program, scope.monads(), Map.of(), scope.places()::of);
        streams.interrupts().notify(runner::interrupt);
        for (Definition test : program.root().tests()) {
            if (!runner.isInterrupted()) {
                TestReport.print(runner.run(test), scope.places(), streams);
            }
        }
    }

    private RunPlan plan(CheckedProgram program, String requested) throws UsageException {
        return RunPlan.of(program, program.main(""), requested, scope.monads(), Map.of(), scope.places()::of);
    }

    private void run(RunPlan plan, boolean traced) throws UsageException {
        if (traced) {
            new TraceText(Tracing.of(plan, streams), Optional.empty()).write(streams.out()::println);
        } else {
            new Execution(streams, new TextReport(streams, plan.stack(), scope.places()), Optional.empty()).run(plan);
        }
    }
}
