package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.inject.Singleton;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.tests.support.Desk;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Threads share a finished check without a lock, so nothing that is asked of it may add to its tables. */
class ReadOnlyCheckTest {
    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> importersAndServicesWriteNothing() {
        return Project.forEach(Project.programs(), file -> {
            Desk desk = new Desk(folder);
            desk.type("lib", Files.readString(file));
            Analysis library = desk.analyze("lib");
            Map<Field, Integer> before = tablesOf(library.resource());
            desk.type("user", importerOf(library));
            for (Analysis analysis : List.of(desk.analyze("user"), library)) {
                analysis.read(whole -> List.of(
                        Outline.of(whole),
                        InlayHints.of(whole),
                        whole.lexemes().stream()
                                .limit(1_000)
                                .map(word -> Hovers.at(whole, word.start()))
                                .toList()));
            }
            assertTrue(before.values().stream().anyMatch(size -> size > 0));
            assertEquals(
                    Map.of(),
                    Maps.difference(before, tablesOf(library.resource())).entriesDiffering());
        });
    }

    /** Uses each declaration as a parent, a type and a value, and overrides, calls and catches each method. */
    private static String importerOf(Analysis library) {
        StringBuilder text = new StringBuilder("import \"lib.eoc\"\n");
        for (Declaration declaration : library.resource().program().getDeclarations()) {
            int arity = Nodes.typeParamsOf(declaration).size();
            String use = Nodes.nameOf(declaration)
                    + (arity == 0 ? "" : Collections.nCopies(arity, "Unit").toString());
            text.append("type Heir%d <: %s\nmain m%1$d = %2$s\n".formatted(text.length(), use));
            for (Method method : Nodes.methodsOf(declaration)) {
                String call = method.getName()
                        + IntStream.range(0, method.getParams().size())
                                .mapToObj(i -> "a" + i)
                                .collect(Collectors.joining(", ", "(", ")"));
                text.append("type Heir%d <: %s { def %s = try this.%3$s with { stop %2$s.%3$s => Unit } }\n"
                        .formatted(text.length(), use, call));
            }
        }
        return text.toString();
    }

    /** The total size of the collections in each field of all that elaboration has left with the resource. */
    private static Map<Field, Integer> tablesOf(EocResource resource) throws ReflectiveOperationException {
        Field derived = EocResource.class.getDeclaredField("derived");
        derived.setAccessible(true);
        Deque<Object> waiting = new ArrayDeque<>(((Map<?, ?>) derived.get(resource)).values());
        Set<Object> seen = Sets.newIdentityHashSet();
        Map<Field, Integer> sizes = new HashMap<>();
        while (!waiting.isEmpty()) {
            Object part = waiting.remove();
            if (part.getClass().getName().matches("org.eoc.lang.(elaboration|validation|rules)\\..*")
                    && !part.getClass().isAnnotationPresent(Singleton.class)
                    && seen.add(part)) {
                for (Field field : part.getClass().getDeclaredFields()) {
                    field.setAccessible(true);
                    Object value = Modifier.isStatic(field.getModifiers()) ? null : field.get(part);
                    Collection<?> inner = value instanceof Map<?, ?> map
                            ? map.values()
                            : value instanceof Collection<?> many
                                    ? many
                                    : Stream.ofNullable(value).toList();
                    sizes.merge(field, inner.size(), Integer::sum);
                    inner.stream().filter(Objects::nonNull).forEach(waiting::add);
                }
            }
        }
        return sizes;
    }
}
