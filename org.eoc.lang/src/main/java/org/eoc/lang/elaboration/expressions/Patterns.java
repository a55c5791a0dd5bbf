package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.sugar.Sieve;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.IntPattern;
import org.eoc.lang.eoc.ListPattern;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Pattern;
import org.eoc.lang.eoc.StringPattern;
import org.eoc.lang.eoc.TuplePattern;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;

/** Resolves the names in the pattern of one arm, checks its types, and binds its variables. */
final class Patterns {
    private final FileContext file;
    private final Annotations annotations;
    private final Locals locals;
    private final Map<Variable, Type> variables = new LinkedHashMap<>();
    private boolean sound = true;

    Patterns(FileContext file, Annotations annotations, Locals locals) {
        this.file = file;
        this.annotations = annotations;
        this.locals = locals;
    }

    Map<Variable, Type> variables() {
        return variables;
    }

    /** Whether it has no error, so that what it covers can be told. */
    boolean isSound() {
        return sound;
    }

    /** The node is null, or of no kind, where a syntax error left it out. */
    Sieve read(Pattern node, Type type) {
        if (node == null) {
            return unsound(List.of());
        }
        file.table().put(node, type, Effect.PURE);
        return switch (node.eClass().getClassifierID()) {
            case EocPackage.NAME_PATTERN -> named((NamePattern) node, type);
            case EocPackage.INT_PATTERN -> number((IntPattern) node, type);
            case EocPackage.STRING_PATTERN ->
                literal(
                        node,
                        Optional.ofNullable(((StringPattern) node).getValue()).map(StringValue::new),
                        file.prelude().stringType(),
                        type);
            case EocPackage.TUPLE_PATTERN -> tuple((TuplePattern) node, type);
            case EocPackage.LIST_PATTERN -> list((ListPattern) node, type);
            case EocPackage.PATTERN -> unsound(List.of());
            default -> throw Nodes.unknownKind(node);
        };
    }

    /** The parts still bind their variables. */
    private Sieve unsound(List<Pattern> parts) {
        sound = false;
        parts.forEach(part -> read(part, InvalidType.INSTANCE));
        return Sieve.ANY;
    }

    private Sieve number(IntPattern node, Type type) {
        Optional<Value> value = Optional.ofNullable(node.getValue())
                .map(digits -> new IntValue(new BigInteger((node.isNegative() ? "-" : "") + digits)));
        return literal(node, value, file.prelude().intType(), type);
    }

    private Sieve literal(Pattern node, Optional<Value> value, Type own, Type type) {
        return value.isPresent()
                        && locals.instance(node, own.parents().get(0).declaration(), type)
                                .isPresent()
                ? new Sieve.Literal(value.get())
                : unsound(List.of());
    }

    private Sieve named(NamePattern node, Type type) {
        List<Named> found = node.getName() == null || Variable.WILDCARD.equals(node.getName())
                ? List.of()
                : file.scope().find(node.getName());
        Optional<DataType.Case> named = found.size() == 1 ? annotations.caseOf(found.get(0)) : Optional.empty();
        if (named.isEmpty() && Nodes.mayBind(node)) {
            Variable variable = locals.bind(node, type);
            if (!variable.isWritten()) {
                return Sieve.ANY;
            }
            variables.put(variable, type);
            return new Sieve.Anything(Optional.of(variable));
        }
        if (named.isEmpty()) {
            if (found.size() == 1
                    && !node.isApplied()
                    && found.get(0) instanceof TypeDecl unit
                    && Prelude.is(annotations.declaration(unit).selfType().asType(), "Unit")) {
                file.table().putTarget(node, unit);
                return locals.instance(node, annotations.declaration(unit), type)
                                .isPresent()
                        ? Sieve.ANY
                        : unsound(List.of());
            }
            file.note(node, Finding.Gap.NOT_A_CASE);
            return unsound(node.getParts());
        }
        Named target = found.get(0);
        file.table().putTarget(node, target);
        if (Nodes.mayBind(node)) {
            locals.standFor(node, target);
        }
        if (SyntaxFaults.spoil(target instanceof CaseDecl ? target.eContainer() : target)) {
            return unsound(node.getParts());
        }
        int fields = named.get().fields().size();
        if (fields != node.getParts().size() || fields == 0 && node.isApplied()) {
            file.note(node, new Finding.FieldCount(named.get(), node.getParts().size()));
            return unsound(node.getParts());
        }
        return ofCase(node, named.get(), node.getParts(), type);
    }

    private Sieve ofCase(Pattern node, DataType.Case named, List<Pattern> parts, Type type) {
        DataType data = named.declaration().data().orElseThrow();
        return locals.instance(node, data.declaration(), type)
                .<Sieve>map(arguments -> new Sieve.OfCase(
                        data,
                        arguments,
                        named,
                        Streams.zip(
                                        parts.stream(),
                                        named.fieldTypes(arguments).stream(),
                                        (part, field) -> read(part, simplified(field, part)))
                                .toList()))
                .orElseGet(() -> unsound(parts));
    }

    private Type simplified(Type field, Pattern part) {
        return file.simplifying(
                        file.place(part), () -> file.rules().simplification().within(field))
                .orElse(InvalidType.INSTANCE);
    }

    private Sieve tuple(TuplePattern node, Type type) {
        List<Pattern> parts = node.getParts();
        if (parts.size() == 1) {
            return read(parts.get(0), type);
        }
        TypeDeclaration tuple = file.prelude().tuple(parts.size()).orElse(null);
        if (tuple == null || parts.isEmpty()) {
            return tuple != null && locals.instance(node, tuple, type).isPresent() ? Sieve.ANY : unsound(parts);
        }
        return ofCase(node, DataType.caseOf(tuple).orElseThrow(), parts, type);
    }

    private Sieve list(ListPattern node, Type type) {
        DataType data = file.prelude().declaration("List").data().orElseThrow();
        List<Type> arguments = locals.instance(node, data.declaration(), type).orElse(null);
        if (arguments == null) {
            return unsound(ImmutableList.copyOf(Iterables.filter(node.eContents(), Pattern.class)));
        }
        List<Sieve> items = Mapping.of(node.getParts(), part -> read(part, arguments.get(0)));
        Sieve rest = node.getRest() == null
                ? new Sieve.OfCase(data, arguments, data.cases().get(0), List.of())
                : read(node.getRest(), new NominalType(data.declaration(), arguments).asType());
        for (Sieve item : Lists.reverse(items)) {
            rest = new Sieve.OfCase(data, arguments, data.cases().get(1), List.of(item, rest));
        }
        return rest;
    }
}
