package org.eoc.lang.elaboration.facts;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;

/** Marks a file whose failed comparisons are to carry their place and their sides, to explain a test's failure. */
public record Explaining() {
    /** The file must not have been checked. */
    public static void mark(EocResource file) {
        file.derived(Explaining.class, any -> new Explaining());
    }

    public static boolean marks(EocResource file) {
        return file.ifDerived(Explaining.class).isPresent();
    }

    /** Stands for a comparison's place in the running program. */
    public static String keyOf(Span comparison) {
        return comparison.start() + " " + comparison.end() + " "
                + comparison.file().name();
    }

    /** The place that the key stands for, which is in one of the files. */
    public static Span placeOf(String key, List<SourceFile> files) {
        String[] parts = key.split(" ", 3);
        return Iterables.find(files, file -> file.name().equals(parts[2]))
                .span(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }
}
