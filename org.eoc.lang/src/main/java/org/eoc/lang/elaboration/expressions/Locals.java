package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.LocalFunction;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TupleBinder;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.syntax.Nodes;

/** The core variable and the type of each binder that elaboration has passed. Scoping has already told them apart. */
final class Locals {
    private final FileContext file;
    private final Function<TypeExpr, Type> reader;

    /** For the variable of a tuple that is taken apart: each part's, with the call that gives it. */
    private final Map<Variable, Map<Variable, Typed>> parts = new HashMap<>();

    /** A name in a pattern is in scope as a variable even where it turns out to be a case. */
    private final Map<Named, Named> cases = new HashMap<>();

    private final Map<Named, Local> locals = new HashMap<>();

    /** For each object as its own receiver sees it, the methods that it cannot call, since their result is unknown. */
    private final Map<Type, Set<String>> resultsLeftOut = new IdentityHashMap<>();

    /** The type of an object's receiver is settled only when the receiver is first used. */
    private record Local(Variable variable, Supplier<Type> type) {}

    Locals(FileContext file, Function<TypeExpr, Type> reader) {
        this.file = file;
        this.reader = reader;
    }

    /** The binder may be absent. */
    Variable bind(Named binder, Type type) {
        if (binder == null) {
            return Variable.wildcard();
        }
        file.table().put(binder, type, Effect.PURE);
        return binder instanceof TupleBinder tuple
                ? takeApart(tuple, type)
                : bind(binder, Nodes.nameOf(binder), () -> type);
    }

    private Variable takeApart(TupleBinder binder, Type type) {
        Variable whole = Variable.tuple(file.place(binder).span());
        Optional<TypeDeclaration> tuple = file.prelude().tuple(binder.getParts().size());
        Optional<List<Type>> types = tuple.flatMap(declaration -> instance(binder, declaration, type));
        Place place = file.place(binder);
        Map<Variable, Typed> reads = new LinkedHashMap<>();
        for (int i = 0; i < binder.getParts().size(); i++) {
            Binder part = binder.getParts().get(i);
            Type held = types.isPresent() ? types.get().get(i) : InvalidType.INSTANCE;
            Type seen = part.getType() == null ? held : reader.apply(part.getType());
            if (!file.isSubtype(held, seen)) {
                file.note(part, new Finding.ForeignPattern(seen, held));
            }
            String field = tuple.flatMap(DataType::caseOf)
                    .map(DataType.Case::fields)
                    .orElse(Collections.nCopies(binder.getParts().size(), ""))
                    .get(i);
            reads.put(
                    bind(part, seen),
                    new CoreBuilder(file).pureCall(List.of(Typed.of(whole, type, place)), field, seen, place));
        }
        parts.put(whole, reads);
        return whole;
    }

    /** The body, after the parts of those variables that are tuples have been bound. */
    Typed opened(List<Variable> variables, Typed body) {
        Typed whole = body;
        for (Variable variable : parts.isEmpty() ? List.<Variable>of() : Lists.reverse(variables)) {
            for (Map.Entry<Variable, Typed> part : Lists.reverse(
                    List.copyOf(parts.getOrDefault(variable, Map.of()).entrySet()))) {
                whole = new CoreBuilder(file)
                        .sequence(part.getKey(), part.getValue(), opened(List.of(part.getKey()), whole), body.place());
            }
        }
        return whole;
    }

    /** The type arguments at which a value that is taken apart is of the declaration. If it is not, that is noted. */
    Optional<List<Type>> instance(EObject pattern, TypeDeclaration declaration, Type type) {
        if (file.trial().filter(blanks -> blanks.isBlank(type)).isPresent()) {
            List<Type> arguments = Mapping.of(
                    declaration.typeParameters(),
                    parameter -> file.trial().get().fresh());
            file.trial().get().relate(type, new NominalType(declaration, arguments).asType());
            return Optional.of(arguments);
        }
        List<NominalType> found = Ancestors.instancesOf(declaration, type.parents());
        if (found.isEmpty() && !Ancestors.isDamaged(type)) {
            file.note(pattern, new Finding.ForeignPattern(declaration.selfType().asType(), type));
        }
        return found.stream().findFirst().map(NominalType::arguments);
    }

    void standFor(NamePattern name, Named named) {
        cases.put(name, named);
    }

    /** What a name that links to the target means. */
    Named meaning(Named target) {
        return cases.getOrDefault(target, target);
    }

    List<Variable> bind(List<Binder> binders, List<Type> types) {
        Iterator<Type> next = types.iterator();
        return Mapping.of(binders, binder -> bind(binder, next.next()));
    }

    /** That of a method, or of a local function, which is its own receiver. */
    Variable bindReceiver(EObject owner, Supplier<Type> type) {
        if (!(owner instanceof Method method)) {
            return owner instanceof LocalFunction function
                    ? bind(function, function.getName(), type)
                    : Variable.wildcard();
        }
        return method.getSelf() == null
                ? bind(method, Variable.THIS, type)
                : bind(method.getSelf(), method.getSelf().getName(), type);
    }

    private Variable bind(Named binder, String name, Supplier<Type> type) {
        Variable variable = name == null || Variable.WILDCARD.equals(name)
                ? Variable.wildcard()
                : binder instanceof NamePattern
                        ? Variable.ofPattern(
                                name,
                                file.place(EcoreUtil2.getContainerOfType(binder, Arm.class))
                                        .span())
                        : Variable.named(name);
        locals.put(binder, new Local(variable, type));
        return variable;
    }

    Typed use(Named binder, Place place) {
        Local local = locals.get(binder);
        return local == null
                ? Typed.invalid(place)
                : Typed.of(local.variable(), local.type().get(), place);
    }

    void leaveOut(Type receiver, Set<String> methods) {
        resultsLeftOut.put(receiver, methods);
    }

    boolean isLeftOut(Type receiver, String method) {
        return resultsLeftOut.getOrDefault(receiver, Set.of()).contains(method);
    }
}
