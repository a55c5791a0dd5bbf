package org.eoc.lang.ide.runs;

import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.Span;

/**
 * An offer above a {@code main} or a test.
 *
 * @param name the main's, which may be empty, or the test's
 * @param monad as for {@code --monad}; empty for a test
 */
public record Lens(Span span, Action action, String title, String name, String monad) {
    /** What a click does. */
    public enum Action {
        RUN,
        DEBUG,
        TEST
    }

    /** None for a program with errors, which cannot be run. */
    public static List<Lens> of(Analysis analysis) {
        List<Lens> lenses = new ArrayList<>();
        CheckedProgram program = analysis.program();
        if (program.hasErrors()) {
            return lenses;
        }
        for (Definition main : program.root().mains()) {
            List<String> monads = program.monadsFor(main, List.of());
            for (String monad : monads) {
                lenses.add(new Lens(
                        main.span(),
                        Action.RUN,
                        monad.equals(monads.get(0)) ? "Run in " + monad : monad,
                        main.name(),
                        monad));
            }
            monads.stream()
                    .limit(1)
                    .forEach(monad -> lenses.add(new Lens(main.span(), Action.DEBUG, "Debug", main.name(), monad)));
        }
        program.root()
                .tests()
                .forEach(test -> lenses.add(new Lens(test.span(), Action.TEST, "Run Test", test.name(), "")));
        return lenses;
    }
}
