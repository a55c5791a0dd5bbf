package org.eoc.lang.ui.launch;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.AddedMonad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/**
 * What a launch would do with its settings.
 *
 * @param typing the chosen main's type and effect, or empty
 * @param monad the monad that the run would have, or empty
 * @param problem why it would not run
 */
public record LaunchPreview(
        List<String> mains, List<String> addedMonads, String typing, String monad, Optional<String> problem) {
    /** This checks the file, so it is not for the UI thread. */
    public static LaunchPreview of(LaunchSettings settings, CancelIndicator cancel) {
        Optional<Path> path = settings.resource().flatMap(ResourcePaths::of);
        if (path.isEmpty()) {
            return new LaunchPreview(
                    List.of(),
                    List.of(),
                    "",
                    "",
                    Optional.of(
                            settings.file().isBlank()
                                    ? "Choose a file."
                                    : "There is no file " + settings.file() + "."));
        }
        return EocPlugin.workspace().read(path.get(), cancel, analysis -> of(settings, analysis.program()));
    }

    private static LaunchPreview of(LaunchSettings settings, CheckedProgram program) {
        List<String> mains =
                program.root().mains().stream().map(Definition::name).toList();
        Optional<Diagnostic> error =
                program.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            return new LaunchPreview(
                    mains,
                    List.of(),
                    "",
                    "",
                    Optional.of("The program has errors. The first is at "
                            + place(error.get().span()) + ": " + error.get().message()));
        }
        String typing = "";
        List<AddedMonad> added = List.of();
        try {
            added = settings.addedMonads();
            Definition main = program.main(settings.main());
            typing = TypePrinter.print(main.type(), main.effect());
            MonadStack monad = program.monadFor(main, settings.monad(), added, LaunchPreview::place);
            RunOptions.parse(settings.options()).checkAgainst(monad);
            return new LaunchPreview(
                    mains, Lists.transform(added, AddedMonad::name), typing, monad.toString(), Optional.empty());
        } catch (UsageException wrong) {
            return new LaunchPreview(
                    mains,
                    Lists.transform(added, AddedMonad::name),
                    typing,
                    "",
                    Optional.of(Character.toUpperCase(wrong.getMessage().charAt(0))
                            + wrong.getMessage().substring(1)));
        }
    }

    private static String place(Span span) {
        return ResourcePaths.label(span.file()) + ":" + span.line();
    }
}
