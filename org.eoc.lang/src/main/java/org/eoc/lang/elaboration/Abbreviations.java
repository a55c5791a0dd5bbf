package org.eoc.lang.elaboration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;

/** Expands each {@code alias} and elaborates each {@code val}, when first needed. */
final class Abbreviations {
    private final Elaborator file;
    private final Map<AliasDecl, OnDemand<Annotations.Generic>> aliases = new HashMap<>();
    private final Map<ValDecl, OnDemand<Optional<Typed>>> vals = new HashMap<>();

    Abbreviations(Elaborator file) {
        this.file = file;
    }

    Annotations.Generic alias(AliasDecl node) {
        return aliases.computeIfAbsent(
                        node,
                        key -> new OnDemand<>(
                                file,
                                node,
                                Code.CYCLIC_DEFINITION,
                                () -> expand(node),
                                () -> Annotations.Generic.INVALID))
                .get();
    }

    /** The alias's expansion, if it has been made. */
    Optional<Annotations.Generic> expanded(AliasDecl node) {
        return Optional.ofNullable(aliases.get(node)).flatMap(OnDemand::known);
    }

    private Annotations.Generic expand(AliasDecl node) {
        List<TypeVariable> parameters = file.typeParameters().of(node.getTypeParams());
        parameters.forEach(TypeVariable::bound);
        Type body = file.annotations().type(node.getType());
        file.table().put(node, body, Effect.PURE);
        return file.reporter().syntax().spoils(node)
                ? Annotations.Generic.INVALID
                : new Annotations.Generic(parameters, body);
    }

    Optional<Definition> val(ValDecl node) {
        return value(node)
                .map(typed -> new Definition(
                        node.getName(), file.nameSpan(node), typed.computation(), typed.type(), Raised.NOTHING));
    }

    /** A use of the {@code val} at the span, which may be in another file. */
    Typed use(ValDecl node, Span span) {
        return value(node)
                .map(typed -> {
                    Term term = typed.term() instanceof Value value
                            ? new NamedValue(file.nameSpan(node), typed.type(), value)
                            : new NamedComputation(file.nameSpan(node), typed.type(), typed.computation(), span);
                    return new Typed(term, typed.type(), Raised.NOTHING, span);
                })
                .orElseGet(() -> Typed.invalid(span));
    }

    private Optional<Typed> value(ValDecl node) {
        return vals.computeIfAbsent(
                        node,
                        key -> new OnDemand<>(
                                file, node, Code.CYCLIC_DEFINITION, () -> elaborate(node), Optional::empty))
                .get();
    }

    private Optional<Typed> elaborate(ValDecl node) {
        Typed value = file.expressions().ascribed(node.getValue(), node.getType(), node);
        file.table().put(node, value.type(), Effect.PURE);
        file.effectErrors().checkPure(node, value);
        return file.reporter().syntax().spoils(node) ? Optional.empty() : Optional.of(value);
    }
}
