package org.eoc.lang.elaboration.expressions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.declarations.OnDemand;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.SyntaxFaults;

/** Elaborates what has a body at the top of a file: the methods of its types, its {@code val}s and {@code main}s. */
public final class Definitions {
    private final FileContext file;
    private final Annotations annotations;
    private final Locals locals;
    private final Expressions expressions;

    /** Importers read it from their own threads. */
    private final Map<ValDecl, OnDemand<Optional<Typed>>> vals = new ConcurrentHashMap<>();

    /** {@code owners} gives the definitions of the file that holds a {@code val}. */
    public Definitions(FileContext file, Annotations annotations, Function<ValDecl, Definitions> owners) {
        this.file = file;
        this.annotations = annotations;
        this.locals = new Locals(file.table());
        this.expressions = new Expressions(
                file, annotations, locals, (val, place) -> owners.apply(val).use(val, place));
    }

    /** (t-meth). */
    public MethodDefinition method(Method node, Type self, MethodType type) {
        Variable receiver = locals.bindReceiver(node, () -> self);
        List<Variable> parameters = locals.bind(node.getParams(), type.parameters());
        Typed body = expressions.check(node.getBody(), type.result());
        file.note(node, new Finding.Body(body.raised(), type.effect(), type.annotation()));
        return new MethodDefinition(node.getName(), type, receiver, parameters, body.computation());
    }

    public Definition main(MainDecl node) {
        Typed body = expressions.ascribed(node.getBody(), node.getType(), node);
        if (node.getEffect() != null) {
            Effect declared = annotations.effect(node.getEffect());
            file.note(node, new Finding.Body(body.raised(), declared, Optional.of(file.span(node.getEffect()))));
        }
        Raised raised = file.culprits()
                .innermost(body.raised(), file.span(node))
                .as(file.rules().subtyping().minimal(body.effect()), file.place(node));
        file.table().put(node, body.type(), raised.effect());
        String name = Objects.requireNonNullElse(node.getName(), "");
        return new Definition(name, file.nameSpan(node), body.computation(), body.type(), raised);
    }

    /** Empty if it has a syntax error, or needs itself. */
    public Optional<Definition> val(ValDecl node) {
        return value(node)
                .map(typed -> new Definition(
                        node.getName(), file.nameSpan(node), typed.computation(), typed.type(), Raised.NOTHING));
    }

    /** The place may be in another file. */
    private Typed use(ValDecl node, Place place) {
        return value(node)
                .map(typed -> {
                    Term term = typed.term() instanceof Value value
                            ? new NamedValue(file.nameSpan(node), typed.type(), value)
                            : new NamedComputation(
                                    file.nameSpan(node), typed.type(), typed.computation(), place.span());
                    return new Typed(term, typed.type(), Raised.NOTHING, place);
                })
                .orElseGet(() -> Typed.invalid(place));
    }

    private Optional<Typed> value(ValDecl node) {
        return vals.computeIfAbsent(
                        node,
                        key -> new OnDemand<>(
                                file, node, Code.CYCLIC_DEFINITION, () -> elaborate(node), Optional::empty))
                .get();
    }

    private Optional<Typed> elaborate(ValDecl node) {
        Typed value = expressions.ascribed(node.getValue(), node.getType(), node);
        file.table().put(node, value.type(), Effect.PURE);
        file.note(node, new Finding.Body(value.raised(), Effect.PURE, Optional.empty()));
        return SyntaxFaults.spoil(node) ? Optional.empty() : Optional.of(value);
    }
}
