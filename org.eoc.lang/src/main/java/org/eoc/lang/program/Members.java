package org.eoc.lang.program;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.EocStandaloneSetup;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.declarations.Extension;
import org.eoc.lang.elaboration.expressions.Extensions;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.syntax.Nodes;

/** Finds the functions and methods that the top level of a program without errors can call. */
public final class Members {
    private final CheckedProgram program;
    private final FileContext file;
    private final Annotations annotations;

    public Members(CheckedProgram program) {
        this.program = program;
        this.file = program.root().elaboration().file();
        this.annotations = EocStandaloneSetup.injector()
                .getInstance(ElaborationCache.class)
                .annotationsOf(file.resource());
    }

    /** The methods that a value of the type has or gets from an extension, but none that the user cannot know. */
    public List<String> callableOn(Type type) {
        Signatures signatures = new Rules().signatures();
        Stream<String> own = signatures.names(type).stream().filter(name -> signatures
                .method(type, name)
                .filter(method -> isMadeUp(name, method.type()))
                .isEmpty());
        Stream<String> added = file.scope().extensions().stream()
                .flatMap(List::stream)
                .map(Method::getName)
                .distinct()
                .filter(name -> new Extensions(file, annotations).answers(type, name));
        return Stream.concat(own, added).distinct().toList();
    }

    private static boolean isMadeUp(String name, MethodType type) {
        return MadeUp.isHidden(name, type)
                || name.equals(DataType.MATCH) && type.origin().isEmpty();
    }

    /** The function {@code f}, or the method {@code Type.m} of a type, a case or an extension. It has a body. */
    public MethodDeclaration defined(String written) throws UsageException {
        String[] parts = Identifiers.canonical(written).split("\\.", 2);
        return parts.length == 1 ? function(parts[0]) : method(parts[0], parts[1]);
    }

    /** What the name means in the file, or else in the nearest of the files that it imports. */
    private Optional<Named> find(String name) {
        return Stream.concat(
                        program.files().stream()
                                .map(each -> each.elaboration()
                                        .file()
                                        .scope()
                                        .declared()
                                        .get(name))
                                .filter(Objects::nonNull),
                        file.scope().find(name).stream())
                .findFirst();
    }

    private MethodDeclaration function(String name) throws UsageException {
        if (find(name).orElse(null) instanceof FunctionDecl function) {
            return annotations.function(function);
        }
        Optional<String> example = extensions()
                .filter(found -> found.node().getName().equals(name))
                .findFirst()
                .map(found -> receiverOf(found) + "." + name);
        throw new UsageException("there is no function " + Wording.code(name)
                + " at the top of a file; a method goes with its type, as in "
                + Wording.code(example.orElse("Bool.not")));
    }

    private MethodDeclaration method(String typeName, String name) throws UsageException {
        Optional<TypeDeclaration> type = find(typeName)
                .flatMap(named -> named instanceof TypeDecl declared
                        ? Optional.of(annotations.declaration(declared))
                        : annotations.caseOf(named).map(DataType.Case::declaration));
        Map<String, MethodDeclaration> defined = new LinkedHashMap<>();
        type.ifPresent(found -> defined.putAll(
                Maps.filterValues(found.methods(), own -> own.definition().isPresent())));
        extensions()
                .filter(found -> receiverOf(found).equals(typeName))
                .forEach(found -> defined.putIfAbsent(found.node().getName(), found.function()));
        if (defined.containsKey(name)) {
            return defined.get(name);
        }
        if (type.isEmpty() && defined.isEmpty()) {
            throw new UsageException("there is no type " + Wording.code(typeName));
        }
        List<String> known = defined.keySet().stream()
                .filter(other -> !isMadeUp(other, defined.get(other).type()))
                .toList();
        throw new UsageException(Wording.code(typeName) + " gives no body to a method " + Wording.code(name)
                + (known.isEmpty() ? "" : "; it defines " + Wording.list(known, "and")));
    }

    /** The nearest first. */
    private Stream<Extension> extensions() {
        return file.scope().extensions().stream().flatMap(List::stream).map(annotations::extension);
    }

    private static String receiverOf(Extension extension) {
        return Nodes.nameUsedBy(((ExtendDecl) extension.node().eContainer()).getReceiver());
    }
}
