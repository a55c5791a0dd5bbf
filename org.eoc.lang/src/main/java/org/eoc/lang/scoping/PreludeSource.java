package org.eoc.lang.scoping;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;

/**
 * The prelude's files. Each is parsed once, when a name first leads to it, and all files link to that one. So a program
 * pays only for the parts of the library that it uses.
 */
@Singleton
public class PreludeSource {
    /** The first has the types that the language itself needs; the others are the library. */
    public static final List<String> PARTS =
            List.of("prelude", "lists", "strings", "numbers", "maps", "effects", "structure", "tests", "monads");

    private static final Pattern DECLARATION =
            Pattern.compile("(?:type|data|alias|effect|val|def|  case(?!.*=>)) (\\w+)");
    private static final Pattern METHOD = Pattern.compile("  def (\\w+)");

    private final Map<String, Supplier<EocResource>> resources = new HashMap<>();
    private final Supplier<Contents> contents = Suppliers.memoize(PreludeSource::scan);

    /** The part of the library that declares each name, and those that have an extension method of each name. */
    public record Contents(Map<String, String> declarers, SetMultimap<String, String> extenders) {}

    @Inject
    PreludeSource(Provider<EocResource> empty, Provider<XtextResourceSet> resourceSets) {
        for (String part : PARTS) {
            resources.put(part, Suppliers.memoize(() -> {
                EocResource resource = empty.get();
                resource.setURI(EocResource.uriOfLabel(labelOf(part)));
                resourceSets.get().getResources().add(resource);
                return Cancellation.never(() -> {
                    resource.loadText(text(part));
                    return resource;
                });
            }));
        }
    }

    /** The name of the part's source. */
    public static String labelOf(String part) {
        return part.equals(PARTS.get(0)) ? SourceFile.PRELUDE : SourceFile.LIBRARY + part + ">";
    }

    public static String text(String part) {
        String folder = part.equals(PARTS.get(0)) ? "" : "library/";
        try (InputStream input = PreludeSource.class.getResourceAsStream("/org/eoc/lang/" + folder + part + ".eoc")) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The library is formatted, so the starts of its lines tell what it declares, in far less time than parsing. */
    public static Contents scan() {
        Contents found = new Contents(new HashMap<>(), LinkedHashMultimap.create());
        for (String part : PARTS.subList(1, PARTS.size())) {
            boolean inExtension = false;
            for (String line : Splitter.on('\n').split(text(part))) {
                inExtension = line.startsWith("extend") || inExtension && !line.startsWith("}");
                Matcher declaration = DECLARATION.matcher(line);
                Matcher method = METHOD.matcher(line);
                if (inExtension && method.lookingAt()) {
                    found.extenders().put(method.group(1), part);
                } else if (declaration.lookingAt()) {
                    found.declarers().put(declaration.group(1), part);
                }
            }
        }
        return found;
    }

    public static boolean isPrelude(EocResource resource) {
        return resource.source().isPrelude();
    }

    /** The first part. */
    public EocResource resource() {
        return resource(PARTS.get(0));
    }

    public EocResource resource(String part) {
        return resources.get(part).get();
    }

    public List<EocResource> resources() {
        return Mapping.of(PARTS, this::resource);
    }

    /** The part of the library that declares the name. */
    Optional<EocResource> declarerOf(String name) {
        return Optional.ofNullable(contents.get().declarers().get(name)).map(this::resource);
    }

    List<EocResource> extendersWith(String method) {
        return contents.get().extenders().get(method).stream()
                .map(this::resource)
                .toList();
    }
}
