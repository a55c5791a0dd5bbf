package org.eoc.lang.render;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.source.Span;
import org.eoc.lang.validation.CheckedFile;

/** A function, a method with a body, a {@code val}, a {@code main} or a test. The span is that of its name. */
public record Derivable(String name, Span span, Function<Notation, Proof> proof) {
    /** For a file without errors. */
    public static List<Derivable> allIn(CheckedFile file) {
        Stream<Derivable> methods = file.types().stream()
                .flatMap(type -> type.methods().values().stream())
                .filter(method -> method.definition().isPresent()
                        && method.definition().get().body().span().isWritten())
                .map(method -> new Derivable(
                        method.owner().role() == TypeDeclaration.Role.FUNCTION
                                ? method.owner().name()
                                : method.owner().name() + "." + method.name(),
                        method.span(),
                        notation -> Proof.of(method, file.prelude(), notation)));
        return Streams.concat(
                        methods,
                        definitions("val", file.vals(), file),
                        definitions("main", file.mains(), file),
                        definitions("test", file.tests(), file))
                .toList();
    }

    private static Stream<Derivable> definitions(String keyword, List<Definition> definitions, CheckedFile file) {
        return definitions.stream()
                .map(named -> new Derivable(
                        (keyword + " " + named.name()).strip(),
                        named.span(),
                        notation -> Proof.of(named, file.prelude(), notation)));
    }
}
