package org.eoc.lang.ui.launch;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/**
 * What a launch would do with its settings.
 *
 * @param userMonads the names of those in the file's scope and on the monad path
 * @param typing the chosen main's type and effect, or empty
 * @param plan empty if it would not run
 * @param problem why it would not
 */
public record LaunchPreview(
        List<String> mains, List<String> userMonads, String typing, Optional<RunPlan> plan, Optional<String> problem) {
    /** This checks the file, so it is not for the UI thread. */
    public static LaunchPreview of(LaunchSettings settings, CancelIndicator cancel) {
        Optional<Path> path = settings.resource().flatMap(ResourcePaths::of);
        if (path.isEmpty()) {
            return refused(
                    List.of(),
                    settings.file().isBlank() ? "Choose a file." : "There is no file " + settings.file() + ".");
        }
        return EocPlugin.workspace().read(path.get(), cancel, analysis -> of(settings, analysis.program()));
    }

    private static LaunchPreview of(LaunchSettings settings, CheckedProgram program) {
        List<String> mains =
                program.root().mains().stream().map(Definition::name).toList();
        Optional<Diagnostic> error =
                program.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            return refused(
                    mains,
                    "The program has errors. The first is at "
                            + place(error.get().span()) + ": " + error.get().message());
        }
        String typing = "";
        List<String> names = Lists.transform(program.monadsWith(List.of()), Monad::id);
        try {
            List<Monad<?>> available = settings.userMonads();
            names = program.monadsWith(available).stream()
                    .map(Monad::id)
                    .distinct()
                    .toList();
            Definition main = program.main(settings.main());
            typing = TypePrinter.print(main.type(), main.effect());
            RunPlan plan =
                    RunPlan.of(program, main, settings.monad(), available, settings.options(), LaunchPreview::place);
            return new LaunchPreview(mains, names, typing, Optional.of(plan), Optional.empty());
        } catch (UsageException wrong) {
            String sentence = Character.toUpperCase(wrong.getMessage().charAt(0))
                    + wrong.getMessage().substring(1);
            return new LaunchPreview(mains, names, typing, Optional.empty(), Optional.of(sentence));
        }
    }

    private static LaunchPreview refused(List<String> mains, String problem) {
        return new LaunchPreview(mains, List.of(), "", Optional.empty(), Optional.of(problem));
    }

    private static String place(Span span) {
        return ResourcePaths.label(span.file()) + ":" + span.line();
    }
}
