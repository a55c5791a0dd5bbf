package org.eoc.lang.cli.commands;

import java.util.List;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Json;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.Streams;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Host;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code eoc} command. It turns every failure into one message and an exit status. */
@Command(
        name = "eoc",
        description = "Checks and runs programs of the Effectful Object Calculus.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            " 0:done",
            " 1:the program has errors",
            " 2:a wrong call, a failed read or write, or a monad that does not cover the effect",
            " 3:a branch went wrong, the run's one outcome is an exception, or a test failed",
            " 4:out of time or memory, past a limit, or interrupted",
            "70:a fault of ours"
        })
public final class Eoc {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            TypeCommand.class,
            RunCommand.class,
            TestCommand.class,
            TraceCommand.class,
            DeriveCommand.class,
            CoreCommand.class,
            ReplCommand.class,
            FormatCommand.class,
            IdeCommand.class,
            LspCommand.class);

    private final Streams streams;

    private Eoc(Streams streams) {
        this.streams = streams;
    }

    public static int execute(Streams streams, String... arguments) {
        Eoc eoc = new Eoc(streams);
        CommandLine line = eoc.commandLine(arguments.length == 0 ? "" : arguments[0])
                .setOut(streams.out())
                .setErr(streams.err())
                .setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, ignored) -> eoc.wrongCall(failure))
                .setExecutionExceptionHandler(eoc::failed);
        if (Host.IS_WINDOWS) {
            // There picocli guesses from the environment, and would colour a file.
            line.setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
        }
        try {
            return DeepStack.call(() -> line.execute(
                    arguments.length == 0 ? new String[] {"--help"} : Arguments.prepared(line, arguments)));
        } catch (OutOfMemoryError | StackOverflowError full) {
            streams.err().println("eoc: out of memory");
            return ExitStatus.EXHAUSTED;
        } finally {
            streams.flush();
        }
    }

    /** Picocli reads each command's options by reflection, which is slow, so it gets only the one that is called. */
    private CommandLine commandLine(String called) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(called))
                .toList();
        CommandLine line = new CommandLine(this);
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    Streams streams() {
        return streams;
    }

    private int wrongCall(ParameterException failure) {
        streams.err().println("eoc: " + failure.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, streams.err());
        streams.err()
                .println("See `" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return ExitStatus.WRONG_CALL;
    }

    private int failed(Exception failure, CommandLine command, ParseResult parsed) {
        boolean json = command.getCommand() instanceof Subcommand subcommand && subcommand.wantsJson();
        if (failure instanceof ProgramErrors errors) {
            errors.print(streams, json);
            return ExitStatus.PROGRAM_ERRORS;
        }
        if (failure instanceof LimitReached limit) {
            new ProgramErrors(List.of(limit.diagnostic()), new Places()).print(streams, json);
            return ExitStatus.EXHAUSTED;
        }
        boolean wrongCall = failure instanceof UsageException || failure instanceof MonadFault;
        String message = wrongCall || failure instanceof Refusal
                ? failure.getMessage()
                : "internal error, please report it: " + failure;
        streams.err().println("eoc: " + message);
        if (!wrongCall && System.getenv("EOC_DEBUG") != null) {
            failure.printStackTrace(streams.err());
        }
        if (json) {
            streams.out().println(Json.error(message));
        }
        return wrongCall ? ExitStatus.WRONG_CALL : ExitStatus.OUR_FAULT;
    }
}
