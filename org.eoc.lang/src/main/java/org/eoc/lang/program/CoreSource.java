package org.eoc.lang.program;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eoc.lang.core.Abridgement;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.Prelude;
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
import org.eoc.lang.validation.CheckedFile;

/** A program and all that it imports, elaborated, as the text of one file. */
public final class CoreSource {
    private final CheckedProgram program;
    private final Rules rules = Rules.strict();
    private final Map<Span, String> names = new HashMap<>();
    private final Set<String> preludeNames = new HashSet<>(Set.of("Object"));
    private final Set<String> taken = new HashSet<>();
    private final SortedMap<String, String> renamed = new TreeMap<>();

    public CoreSource(CheckedProgram program) {
        this.program = program;
        // A first pass finds the prelude's names that are written out. A declaration must not hide those.
        text();
        taken.addAll(preludeNames);
        for (CheckedFile file : program.files()) {
            file.types().forEach(type -> name(type.span(), type.name()));
            file.vals().forEach(val -> name(val.span(), val.name()));
        }
    }

    private void name(Span declaration, String written) {
        String name = VariableNames.unused(written, taken);
        taken.add(name);
        names.put(declaration, name);
        if (!name.equals(written)) {
            renamed.put(name, written);
        }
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
        return declarations.stream().map(declaration -> declaration + "\n").collect(Collectors.joining("\n"));
    }

    private String nameAt(Span declaration) {
        if (Prelude.contains(declaration)) {
            preludeNames.add(declaration.text());
        }
        return names.getOrDefault(declaration, declaration.text());
    }

    /**
     * Prints one declaration. Its type variables all get different names, since inference mixes those of several
     * scopes.
     */
    private final class Declarations {
        private final Map<TypeVariable, String> variables = new HashMap<>();
        private final Set<String> reserved = new HashSet<>(taken);
        private final TypePrinter types =
                new TypePrinter(type -> nameAt(type.span()), this::nameOf, rules.simplification()::above);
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
            String head = "type " + nameAt(type.span()) + types.typeParameters(type.typeParameters())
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
            return head + ": " + types.type(definition.type()) + " =\n  "
                    + terms.of(definition.body()).replace("\n", "\n  ");
        }
    }
}
