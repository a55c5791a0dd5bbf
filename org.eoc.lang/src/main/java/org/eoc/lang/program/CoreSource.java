package org.eoc.lang.program;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.core.Abridgement;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermStyle;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.validation.CheckedFile;

/** A program and all that it imports, elaborated, as the text of one file. */
public final class CoreSource {
    private static final Set<String> NO_NAMES =
            Sets.union(Identifiers.KEYWORDS, Set.of(Variable.THIS, Variable.WILDCARD));

    private final CheckedProgram program;
    private final Rules rules = Rules.strict();
    private final Map<Span, String> valNames = new HashMap<>();
    private final Map<TypeDeclaration, String> typeNames = new HashMap<>();

    /**
     * The library's functions that the program reaches. The source cannot name them as types, so they are written out.
     */
    private final List<TypeDeclaration> borrowed = new ArrayList<>();

    private final Set<String> preludeNames = new HashSet<>(Set.of("Object"));
    private final Set<String> taken = new HashSet<>();
    private final SortedMap<String, String> renamed = new TreeMap<>();

    public CoreSource(CheckedProgram program) {
        this.program = program;
        // A first pass finds the prelude's names that are written out. A declaration must not hide those.
        text();
        taken.addAll(preludeNames);
        Consumer<TypeDeclaration> nameType = type -> typeNames.put(type, name(type.name(), type.isNamed()));
        for (CheckedFile file : program.files()) {
            file.types().stream().filter(TypeDeclaration::isNamed).forEach(nameType);
            file.vals().forEach(val -> valNames.put(val.span(), name(val.name(), true)));
        }
        Stream.concat(program.files().stream().flatMap(file -> file.types().stream()), borrowed.stream())
                .filter(type -> !type.isNamed())
                .forEach(nameType);
    }

    /** The name of a type shows in what a run prints. That of a function, which may be a keyword, does not. */
    private String name(String written, boolean shows) {
        String name = VariableNames.unused(written, shows ? taken : Sets.union(taken, NO_NAMES));
        taken.add(name);
        if (shows && !name.equals(written)) {
            renamed.put(name, written);
        }
        return name;
    }

    /**
     * The declarations that needed a new name, because one file has one space of names: the old name for each new one.
     */
    public SortedMap<String, String> renamed() {
        return renamed;
    }

    public String text() {
        List<String> declarations = new ArrayList<>();
        for (CheckedFile file : Lists.reverse(program.files())) {
            file.types().forEach(type -> declarations.add(new Declarations(type.span()).type(type)));
            file.vals()
                    .forEach(val -> declarations.add(
                            new Declarations(val.span()).definition("val " + nameAt(val.span()), val)));
        }
        program.root()
                .mains()
                .forEach(main -> declarations.add(
                        new Declarations(main.span()).definition(("main " + main.name()).strip(), main)));
        program.root().tests().forEach(test -> declarations.add(new Declarations(test.span()).test(test)));
        // They come first, where they stay when the text is read and printed again.
        for (int i = 0; i < borrowed.size(); i++) {
            declarations.add(i, new Declarations(borrowed.get(i).span()).type(borrowed.get(i)));
        }
        return declarations.stream().map(declaration -> declaration + "\n").collect(Collectors.joining("\n"));
    }

    private String nameAt(Span declaration) {
        if (Prelude.contains(declaration)) {
            preludeNames.add(declaration.text());
        }
        return valNames.getOrDefault(declaration, declaration.text());
    }

    private String nameOf(TypeDeclaration type) {
        if (Prelude.declares(type) && type.isNamed()) {
            preludeNames.add(type.name());
        } else if (Prelude.declares(type) && !borrowed.contains(type)) {
            borrowed.add(type);
        }
        return typeNames.getOrDefault(type, type.name());
    }

    /**
     * Prints one declaration. Its type variables all get different names, since inference mixes those of several
     * scopes.
     */
    private final class Declarations {
        private final Map<TypeVariable, String> variables = new HashMap<>();
        private final Set<String> reserved = new HashSet<>(taken);
        private final TypePrinter types =
                new TypePrinter(CoreSource.this::nameOf, this::nameOf, rules.simplification()::above).inCore();
        private final VariableNames locals = new VariableNames(reserved);
        private final TermPrinter terms = new TermPrinter(TermStyle.SOURCE, types, locals, CoreSource.this::nameAt);

        private final Span place;

        Declarations(Span place) {
            this.place = place;
        }

        private String nameOf(TypeVariable variable) {
            if (variable == Abridgement.ELLIPSIS) {
                throw new LimitReached(
                        place,
                        "a type in here has more than " + Limits.grouped(Limits.TYPE_PARTS)
                                + " parts when it is written out");
            }
            return variables.computeIfAbsent(variable, key -> {
                String name = VariableNames.unused(Variable.WILDCARD.equals(key.name()) ? "X" : key.name(), reserved);
                reserved.add(name);
                return name;
            });
        }

        String type(TypeDeclaration type) {
            String head = "type " + CoreSource.this.nameOf(type) + types.typeParameters(type.typeParameters())
                    + (type.parents().isEmpty() ? "" : " <: " + types.parents(type.parents()));
            Set<String> ofType = Set.copyOf(reserved);
            List<String> methods = new ArrayList<>();
            for (MethodDeclaration method : type.methods().values()) {
                reserved.retainAll(ofType);
                methods.add(method.definition()
                        .map(terms::of)
                        .orElseGet(() -> types.method(method.name(), method.signature())));
            }
            return methods.isEmpty() ? head : head + " {\n  " + String.join("\n  ", methods) + "\n}";
        }

        String definition(String head, Definition definition) {
            return head + ": " + types.type(definition.type()) + body(definition);
        }

        String test(Definition test) {
            return "test " + StringLiterals.quote(test.name()) + body(test);
        }

        private String body(Definition definition) {
            return " =\n  " + terms.of(definition.body()).replace("\n", "\n  ");
        }
    }
}
