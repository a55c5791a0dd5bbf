package org.eoc.lang.elaboration.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.FreeNames;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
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
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.TestDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.SyntaxFaults;
import org.eoc.lang.syntax.WrittenMethod;

/** Elaborates what has a body at the top of a file: methods, functions, {@code val}s, {@code main}s and tests. */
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
        this.locals = new Locals(file, annotations::type);
        this.expressions = new Expressions(
                file, annotations, locals, (val, place) -> owners.apply(val).use(val, place));
    }

    /** (t-meth). */
    public MethodDefinition method(WrittenMethod written, TypeDeclaration owner, MethodType type) {
        EObject node = written.node();
        Optional<MethodDeclaration> view = owner.view();
        List<Variable> parameters = new ArrayList<>();
        boolean extendsType = node.eContainer() instanceof ExtendDecl;
        Type self = extendsType
                ? type.parameters().get(0)
                : view.map(method -> method.type().result())
                        .orElseGet(() -> owner.selfType().asType());
        Variable named = locals.bindReceiver(node, () -> self);
        if (extendsType) {
            parameters.add(named);
        }
        parameters.addAll(locals.bind(
                written.params(),
                type.parameters().subList(parameters.size(), type.parameters().size())));
        file.table().putAllowed(node, type.effect());
        Typed body = locals.opened(parameters, expressions.check(written.body(), type.result()));
        file.note(node, new Finding.Body(body.raised(), type.effect(), type.annotation()));
        Variable receiver = extendsType ? Variable.wildcard() : named;
        if (view.isPresent() && new FreeNames().of(body.term()).contains(named)) {
            receiver = Variable.named(Variable.THIS);
            CoreBuilder core = new CoreBuilder(file);
            Typed seen = core.pureCall(
                    List.of(Typed.of(receiver, owner.selfType().asType(), body.place())),
                    view.get().name(),
                    self,
                    body.place().unwritten());
            body = core.sequence(named, seen, body, body.place());
        }
        return new MethodDefinition(
                owner.isNamed() ? written.name() : ObjectType.APPLY, type, receiver, parameters, body.computation());
    }

    public Definition main(MainDecl node) {
        Optional<Effect> declared = Optional.ofNullable(node.getEffect()).map(annotations::effect);
        declared.ifPresent(effect -> file.table().putAllowed(node, effect));
        Typed body = expressions.ascribed(node.getBody(), node.getType(), node);
        declared.ifPresent(effect ->
                file.note(node, new Finding.Body(body.raised(), effect, Optional.of(file.span(node.getEffect())))));
        return runnable(node, node.getName(), body);
    }

    public RunClauses runs(MonadDecl node, TypeDeclaration declaration, UnaryOperator<Type> element) {
        return RunClauses.of(
                file,
                node,
                declaration,
                element,
                (run, answering) ->
                        new ClauseDraft(file, annotations, locals, expressions, run, Expected.NOTHING, answering));
    }

    /** A test is a {@code main} of type {@code Bool}, which its title names. */
    public Definition test(TestDecl node) {
        Type bool = file.prelude().boolType();
        return runnable(
                node, node.getTitle(), expressions.check(node.getBody(), bool).withType(bool));
    }

    private Definition runnable(Declaration node, String name, Typed body) {
        Raised raised = file.culprits()
                .innermost(body.raised(), file.span(node))
                .as(file.rules().subtyping().minimal(body.effect()), file.place(node));
        file.table().put(node, body.type(), raised.effect());
        return new Definition(
                Objects.requireNonNullElse(name, ""), file.nameSpan(node), body.computation(), body.type(), raised);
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
        file.table().putAllowed(node, Effect.PURE);
        // A trial may be the first to need it, and it is elaborated only once.
        Typed value = file.within(Optional.empty(), () -> expressions.ascribed(node.getValue(), node.getType(), node));
        file.table().put(node, value.type(), Effect.PURE);
        file.note(node, new Finding.Body(value.raised(), Effect.PURE, Optional.empty()));
        return SyntaxFaults.spoil(node) ? Optional.empty() : Optional.of(value);
    }
}
