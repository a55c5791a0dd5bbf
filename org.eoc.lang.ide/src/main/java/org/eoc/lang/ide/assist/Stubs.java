package org.eoc.lang.ide.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.syntax.Nodes;

/**
 * Templates for code that a type dictates: a clause for a magic method, a definition for an inherited one. There is
 * none where a type cannot be written.
 */
final class Stubs {
    private static final Map<String, String> PLAIN_VALUES = Map.of(
            "Int",
            "0",
            "String",
            "\"\"",
            "Bool",
            "False",
            "Unit",
            "Unit",
            "Nat",
            "Zero",
            "List",
            "[]",
            "Option",
            "None",
            "Rational",
            "0.0");

    private final Prelude prelude;
    private final TypeTable table;
    private final SourceWriter writer;
    private final Rules rules = new Rules();

    /** The code will see the names that the node does. */
    Stubs(Workspace workspace, TypeTable table, EObject place) {
        this.prelude = workspace.service(ElaborationCache.class).prelude();
        this.table = table;
        this.writer = new SourceWriter(workspace, table, place);
    }

    private String valueOf(Type type) {
        return plainValueOf(type).orElse("???");
    }

    /** Some value of the type, where there is an obvious one. */
    Optional<String> plainValueOf(Type type) {
        Optional<String> value = ObjectType.OBJECT.equals(type)
                ? Optional.of("Unit")
                : (type instanceof ObjectType object ? object.asNominal() : Optional.<NominalType>empty())
                        .map(NominalType::declaration)
                        .filter(Prelude::declares)
                        .map(declaration -> PLAIN_VALUES.get(declaration.name()));
        return value.filter(text -> !Character.isLetter(text.charAt(0)) || writer.meansThePreludes(text));
    }

    /** The magic call-effects of the effect that none of the clauses is sure to catch, one for each type and method. */
    List<CallEffect> uncaught(Effect effect, List<CatchClause> clauses) {
        Map<String, CallEffect> found = new TreeMap<>();
        for (CallEffect call : effect.calls()) {
            boolean caught = clauses.stream().anyMatch(clause -> table.caught(clause)
                    .filter(type -> rules.filters().isSureToCatch(type, clause.getMethod(), call))
                    .isPresent());
            if (!caught && rules.signatures().isMagic(call)) {
                found.putIfAbsent(TypePrinter.PLAIN.nominal(receiverOf(call)) + "." + call.method(), call);
            }
        }
        return List.copyOf(found.values());
    }

    /** {@code N.m}, for a title. */
    String head(CallEffect call) {
        return receiverOf(call) + "." + call.method();
    }

    /** For a type variable, the nominal type of its bound. */
    private NominalType receiverOf(CallEffect call) {
        return rules.signatures().nominalFor(call.receiver(), call.method()).orElseThrow();
    }

    /** A {@code continue} clause cannot answer a method, such as {@code throw}, whose caller chooses the result. */
    boolean canContinue(CallEffect call) {
        MethodType type = typeOf(call);
        return !type.result().mentions(type.typeParameters());
    }

    Optional<String> clause(CallEffect call, Clause.Mode mode, Type ofTry) {
        MethodType type = typeOf(call);
        return writer.nominal(receiverOf(call))
                .map(receiver -> mode.keyword() + " " + receiver + "." + call.method() + parameters(type) + " => "
                        + Snippet.field(valueOf(mode == Clause.Mode.STOP ? ofTry : type.result())));
    }

    Optional<String> likeliestClause(CallEffect call, Type ofTry) {
        return clause(call, canContinue(call) ? Clause.Mode.CONTINUE : Clause.Mode.STOP, ofTry);
    }

    private MethodType typeOf(CallEffect call) {
        return rules.signatures()
                .method(call.receiver(), call.method())
                .orElseThrow()
                .type();
    }

    static String parameters(MethodType type) {
        return "(" + String.join(", ", type.parameterNames()) + ")";
    }

    /** From the name on. The types of the parameters and the result are inherited, so they are left out. */
    Optional<String> definition(String name, MethodType type) {
        return writer.typeParameters(type.typeParameters())
                .map(generic -> name + generic + parameters(type) + " = " + Snippet.field(valueOf(type.result())));
    }

    /** The same for a member that every monad has. */
    static String monadMember(String name) {
        return MonadDefinition.headOf(name) + " = " + Snippet.field("???");
    }

    /** The inherited methods that the owner could define and does not, with their signatures. */
    Map<String, MethodSignature> overridable(EObject owner) {
        List<NominalType> parents = table.owner(owner).map(Type::parents).orElse(List.of());
        List<NominalType> inherited =
                owner instanceof TypeDecl && !parents.isEmpty() ? parents.get(0).parents() : parents;
        Set<String> own = Stream.concat(
                        Nodes.methodsOf(owner).stream()
                                .filter(method -> method.getKind() != MethodKind.ABS || owner instanceof TypeDecl)
                                .map(Method::getName),
                        Nodes.fieldsOf(owner).stream().map(Binder::getName))
                .collect(Collectors.toSet());
        Map<String, MethodSignature> methods = new LinkedHashMap<>();
        for (String name : rules.signatures().names(new ObjectType(inherited, Map.of()))) {
            rules.signatures()
                    .inherited(inherited, name)
                    .filter(method ->
                            !method.isMagic() && !own.contains(name) && Members.isForUsers(name, method.type()))
                    .ifPresent(method -> methods.put(name, method));
        }
        return methods;
    }
}
