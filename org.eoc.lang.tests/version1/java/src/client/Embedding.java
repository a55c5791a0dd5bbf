package client;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eoc.api.EocException;
import org.eoc.api.EocProgram;

/** Uses every member of {@code org.eoc.api} on the programs in a folder, and tells what it saw. */
public final class Embedding implements Function<Path, List<String>> {
    @Override
    public List<String> apply(Path programs) {
        List<String> seen = new ArrayList<>();
        try {
            EocProgram tour = EocProgram.load(programs.resolve("tour.eoc"));
            seen.add(tour.typeOf(""));
            seen.add(describe(tour.run("given", "distribution", Map.of("normalize", "true", "unknown", "ignored"))));
            seen.add(describe(tour.run("echo", "auto", Map.of())));
            seen.add(describe(tour.run("spins", "pure", Map.of("timeout", "0.1"))));
            seen.add(describe(
                    EocProgram.load(programs.resolve("ledger.eoc")).run("", "ledger", Map.of(), new Ledger())));
            seen.add(describe(new EocProgram.Results(List.of("made"), "by hand", false)));
            seen.add(describe(new EocProgram.Finding("made", 1, 2, false, "by-hand", "")));
            EocProgram wrong = EocProgram.parse("\nmain = nobody");
            wrong.findings().forEach(finding -> seen.add(describe(finding)));
            seen.add(wrong.typeOf(""));
        } catch (EocException refused) {
            seen.add("refused");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return seen;
    }

    private static String describe(EocProgram.Results results) {
        return results.outcomes() + " <" + results.printed() + "> " + results.cutShort();
    }

    private static String describe(EocProgram.Finding found) {
        return List.of(found.file(), found.line(), found.column(), found.isError(), found.code())
                + (found.message().isEmpty() ? "" : " with a message");
    }
}
