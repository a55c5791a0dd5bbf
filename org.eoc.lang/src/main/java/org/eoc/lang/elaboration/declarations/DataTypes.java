package org.eoc.lang.elaboration.declarations;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/**
 * Spells a data type out as the paper encodes {@code Nat}: a type with an effect-polymorphic {@code match}, a visitor
 * with a method for each case, and a subtype for each case with a pure method for each field.
 */
record DataTypes(FileContext file, Annotations annotations) {
    TypeDeclaration.Form formOf(TypeDecl node, Supplier<TypeDeclaration> declaration) {
        if (node instanceof DataDecl data) {
            return new TypeDeclaration.Form(
                    TypeDeclaration.Role.DATA, Suppliers.memoize(() -> Optional.of(spellOut(data, declaration.get()))));
        }
        return file.resource().source().isPrelude()
                ? new TypeDeclaration.Form(
                        TypeDeclaration.Role.TYPE,
                        Suppliers.memoize(() -> PreludeData.of(node.getName(), file.prelude())))
                : new TypeDeclaration.Form(TypeDeclaration.Role.TYPE);
    }

    /** What the data type has besides its written methods. */
    List<MethodDeclaration> members(TypeDeclaration owner, DataDecl node) {
        if (node.getCases().isEmpty()) {
            return ofCase(owner, node, 0);
        }
        return List.of(
                MethodDeclaration.madeUp(
                        owner,
                        DataType.MATCH,
                        Kind.ABS,
                        () -> matchType(owner, owner.data().orElseThrow().cases()),
                        type -> Optional.empty()),
                MethodDeclaration.madeUp(owner, DataType.PARTS, Kind.ABS, this::partsType, type -> Optional.empty()));
    }

    private DataType spellOut(DataDecl node, TypeDeclaration data) {
        if (node.getCases().isEmpty()) {
            return new DataType(
                    data,
                    List.of(new DataType.Case(
                            data, "", List.copyOf(fieldsOf(node).keySet()))),
                    Optional.empty(),
                    DataType.MATCH);
        }
        List<DataType.Case> cases = new ArrayList<>();
        Set<String> visits = new HashSet<>();
        for (CaseDecl written : node.getCases()) {
            String name = Objects.requireNonNullElse(written.getName(), "?");
            int first = name.offsetByCodePoints(0, 1);
            String visit = VariableNames.unused(
                    name.substring(0, first).toLowerCase(Locale.ROOT) + name.substring(first), visits);
            visits.add(visit);
            int index = cases.size();
            TypeDeclaration declaration = TypeDeclaration.madeUp(
                    name,
                    file.nameSpan(written),
                    new TypeDeclaration.Form(TypeDeclaration.Role.CASE, data::data),
                    data.typeParameters(),
                    List.of(data.selfType()),
                    owner -> ofCase(owner, written, index));
            cases.add(new DataType.Case(
                    declaration, visit, List.copyOf(fieldsOf(written).keySet())));
        }
        return new DataType(data, List.copyOf(cases), Optional.of(visitor(data, cases)), DataType.MATCH);
    }

    private TypeDeclaration visitor(TypeDeclaration data, List<DataType.Case> cases) {
        TypeVariable result = new TypeVariable(unused("X", data), () -> ObjectType.OBJECT);
        return TypeDeclaration.madeUp(
                data.name() + "Match",
                data.span(),
                new TypeDeclaration.Form(TypeDeclaration.Role.VISITOR),
                Stream.concat(data.typeParameters().stream(), Stream.of(result)).toList(),
                List.of(),
                owner -> Mapping.of(
                        cases,
                        each -> MethodDeclaration.madeUp(
                                owner,
                                each.visit(),
                                Kind.ABS,
                                () -> new MethodType(
                                        List.of(),
                                        each.fields(),
                                        each.fieldTypes(data.typeParameters()),
                                        result,
                                        Effect.ANY),
                                type -> Optional.empty())));
    }

    private static String unused(String name, TypeDeclaration data) {
        return VariableNames.unused(name, Set.copyOf(Mapping.of(data.typeParameters(), TypeVariable::name)));
    }

    /** {@code [X, M <: Visitor[X]](cases: M): X}, with the effect of the visitor's methods for those cases. */
    private static MethodType matchType(TypeDeclaration owner, List<DataType.Case> taken) {
        TypeVariable result = new TypeVariable(unused("X", owner), () -> ObjectType.OBJECT);
        Type bound = new NominalType(
                        owner.data().orElseThrow().visitor().orElseThrow(),
                        Stream.concat(owner.typeParameters().stream(), Stream.of(result))
                                .toList())
                .asType();
        TypeVariable visitor = new TypeVariable(unused("M", owner), () -> bound);
        Effect effect = Effect.of(
                Mapping.<DataType.Case, CallEffect>of(taken, each -> new CallEffect(visitor, each.visit(), List.of())));
        return new MethodType(List.of(result, visitor), List.of("cases"), List.of(visitor), result, effect);
    }

    private MethodType partsType() {
        return new MethodType(
                List.of(),
                List.of(Variable.WILDCARD),
                List.of(file.prelude().type(DataType.STRUCTURE)),
                file.prelude().type("List", ObjectType.OBJECT),
                Effect.PURE);
    }

    /** By name. Of two of one name the first counts, and none takes the place of {@code match}. */
    private static Map<String, Binder> fieldsOf(Named owner) {
        Map<String, Binder> fields = new LinkedHashMap<>();
        Nodes.fieldsOf(owner).stream()
                .filter(field -> field.getName() != null
                        && !field.getName().equals(DataType.PARTS)
                        && !(owner instanceof CaseDecl && field.getName().equals(DataType.MATCH)))
                .forEach(field -> fields.putIfAbsent(field.getName(), field));
        return fields;
    }

    private List<MethodDeclaration> ofCase(TypeDeclaration owner, Named node, int index) {
        List<MethodDeclaration> methods = new ArrayList<>();
        fieldsOf(node).values().forEach(field -> methods.add(field(owner, field)));
        Supplier<DataType.Case> own = () -> owner.data().orElseThrow().cases().get(index);
        if (node instanceof CaseDecl) {
            methods.add(MethodDeclaration.madeUp(
                    owner, DataType.MATCH, Kind.DEF, () -> matchType(owner, List.of(own.get())), type -> {
                        Variable cases = Variable.named("cases");
                        return withFields(
                                own.get(),
                                DataType.MATCH,
                                type,
                                List.of(cases),
                                fields -> new Call(
                                        cases,
                                        own.get().visit(),
                                        List.of(),
                                        fields,
                                        owner.span().unwritten()));
                    }));
        }
        methods.add(MethodDeclaration.madeUp(
                owner,
                DataType.PARTS,
                Kind.DEF,
                this::partsType,
                type -> withFields(own.get(), DataType.PARTS, type, List.of(Variable.wildcard()), fields -> {
                    Value parts = file.prelude().object("Nil", ObjectType.OBJECT);
                    for (Value part : Lists.reverse(Lists.asList(
                            IntValue.of(index), new StringValue(owner.name()), fields.toArray(Value[]::new)))) {
                        parts = file.prelude()
                                .cons(
                                        ObjectType.OBJECT,
                                        part,
                                        parts,
                                        owner.span().unwritten());
                    }
                    return new Return(parts, owner.span().unwritten());
                })));
        return methods;
    }

    private MethodDeclaration field(TypeDeclaration owner, Binder node) {
        Span name = file.nameSpan(node);
        Supplier<MethodType> type = new OnDemand<>(
                file,
                node,
                Code.CYCLIC_DEFINITION,
                () -> {
                    Type held = node.getType() == null
                            ? annotations.headers().parameterNeedsType(node)
                            : annotations.type(node.getType());
                    MethodType getter = MethodType.of(held, Effect.PURE).declaredAt(name);
                    file.table().put(node, held, Effect.PURE);
                    file.table().putSignature(node, new MethodSignature(Kind.ABS, getter));
                    return getter;
                },
                () -> MethodHeaders.unknown(List.of(), List.of()));
        return new MethodDeclaration(owner, node.getName(), name, Kind.ABS, List.of(), type, Optional::empty);
    }

    /** A method of the case that first reads all its fields. */
    private static Optional<MethodDefinition> withFields(
            DataType.Case own,
            String name,
            MethodType type,
            List<Variable> parameters,
            Function<List<Value>, Computation> use) {
        Variable self = Variable.named(Variable.THIS);
        List<Variable> fields = Mapping.of(own.fields(), Variable::named);
        List<Type> types = own.fieldTypes(own.declaration().typeParameters());
        Span span = own.declaration().span().unwritten();
        Computation body = use.apply(List.copyOf(fields));
        for (int i = fields.size() - 1; i >= 0; i--) {
            body = new Do(
                    new Call(self, own.fields().get(i), List.of(), List.of(), span),
                    new Sequel(fields.get(i), types.get(i), body),
                    span);
        }
        return Optional.of(new MethodDefinition(name, type, self, parameters, body));
    }
}
