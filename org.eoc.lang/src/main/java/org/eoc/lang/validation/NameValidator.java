package org.eoc.lang.validation;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.scoping.FileScope;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;

/** Each name means one thing, of the sort that its place needs.  */
public class NameValidator extends AbstractEocValidator {
    @Inject
    private FileScopes scopes;

    @Check
    public void checkName(Nominal reference) {
        if (file().found(reference, Finding.Gap.UNRESOLVED) && Nodes.nameUsedBy(reference) != null) {
            explain(reference, Nodes.nameUsedBy(reference));
        } else if (file().found(reference, Finding.Gap.NOT_A_TYPE)) {
            EObject user = reference.eContainer();
            Code code = user instanceof ObjectExpr || user instanceof TypeDecl
                    ? Code.INVALID_PARENT
                    : user instanceof CatchClause ? Code.NOT_MAGIC : Code.UNRESOLVED_NAME;
            report(
                    code,
                    file().namePlace(reference),
                    "`" + Nodes.nameUsedBy(reference)
                            + (Nodes.isFunction(reference.getTarget()) ? "` is a function" : "` is a value")
                            + " here, not a type");
        } else if (file().found(reference, Finding.Gap.EFFECT_AS_TYPE)) {
            Code code = reference.eContainer() instanceof CatchClause
                    ? Code.NOT_MAGIC
                    : reference.eContainer() instanceof TypeDecl ? Code.INVALID_PARENT : Code.UNRESOLVED_NAME;
            report(
                    code,
                    file().namePlace(reference),
                    "`" + Nodes.nameUsedBy(reference)
                            + "` is an effect, not a type or a value; it stands alone after a `!`");
        } else if (file().found(reference, Finding.Gap.APPLIED_VALUE)) {
            String name = Nodes.nameUsedBy(reference);
            report(
                    Code.ARITY,
                    file().place(reference.eContainer()),
                    "`" + name + "` is a value and takes no type arguments; "
                            + (isCalled(reference)
                                    ? "a call has them after the method, as in `" + name + ".apply[T](…)`"
                                    : "EOC has no indexing, but `" + name
                                            + ".at(i)` gives a list's item as an `Option`, and `" + name
                                            + ".get(key)` a map's"));
        }
    }

    private void explain(Nominal reference, String name) {
        FileScope scope = scopes.of(file().resource());
        List<String> declarers = Mapping.of(scope.find(name), declaration -> pathTo(EocResource.of(declaration)));
        Optional<EocResource> indirect = scope.indirectDeclarer(name);
        if (declarers.size() > 1) {
            report(
                    Code.AMBIGUOUS_NAME,
                    file().namePlace(reference),
                    "`" + name + "` is declared in " + Wording.list(declarers, "and")
                            + "; rename one, or import only one of them");
        } else if (indirect.isPresent()) {
            report(
                    Code.UNRESOLVED_NAME,
                    file().namePlace(reference),
                    "`" + name + "` is not in scope; it is declared in `" + pathTo(indirect.get())
                            + "`, which this file must import itself");
        } else if (!SyntaxFaults.of(file().resource()).mayHaveCost(name)
                && scope.imports().stream()
                        .allMatch(imported -> imported.resource().isPresent())) {
            // With an import missing, the name is probably in that file.
            report(unknown(reference, name));
        }
    }

    private EocIssue unknown(Nominal reference, String name) {
        Optional<String> message =
                switch (name) {
                    case Variable.WILDCARD -> Optional.of("`_` binds nothing; give the variable a name to use it");
                    case Variable.THIS ->
                        Optional.of("there is no `this` here: it is the receiver of an enclosing method "
                                + "that does not name its receiver");
                    default ->
                        receiverOf(reference, name)
                                .map(receiver -> "`" + name + "` is not declared; to call the method, write `"
                                        + receiver + "." + name + "(…)`")
                                .or(() -> ofMonad(reference, name))
                                .or(() -> Habits.insteadOf(name)
                                        .map(advice -> "`" + name + "` is not declared; " + advice));
                };
        return message.map(text -> new EocIssue(Code.UNRESOLVED_NAME, file().namePlace(reference), text))
                .orElseGet(() -> EocIssue.misspelt(
                        Code.UNRESOLVED_NAME,
                        file().namePlace(reference),
                        "`" + name + "` is not declared",
                        Spelling.nearest(name, scopes.visible(reference).keySet())));
    }

    /** For a name that is called: that of the nearest method's receiver, if the method has a sibling so named. */
    private static Optional<String> receiverOf(Nominal reference, String name) {

        return Optional.ofNullable(EcoreUtil2.getContainerOfType(reference, Method.class))
                .filter(method -> isCalled(reference) || isField(method, name))
                .filter(method ->
                        Nodes.byName(Nodes.methodsOf(method.eContainer())).containsKey(name) || isField(method, name))
                .map(method -> method.getSelf() == null
                        ? Variable.THIS
                        : method.getSelf().getName());
    }

    private static Optional<String> ofMonad(Nominal reference, String name) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(reference, MonadDecl.class))
                .filter(monad ->
                        monad.getElementParams().stream().anyMatch(parameter -> name.equals(parameter.getName())))
                .map(monad -> "only the type after the monad's `=` sees its `" + name
                        + "`; a method declares its own, as in `def unit[" + name + "](a: " + name + ")`");
    }

    private static boolean isCalled(Nominal reference) {
        EObject operand = reference.eContainer();
        return operand.eContainer() instanceof CallExpr call
                && call.getReceiver() == operand
                && call.getMethod() == null;
    }

    private static boolean isField(Method method, String name) {
        return Nodes.fieldsOf(method.eContainer()).stream().anyMatch(field -> name.equals(field.getName()));
    }

    private String pathTo(EocResource other) {
        return file().resource()
                .path()
                .flatMap(own -> other.path().map(own.getParent()::relativize))
                .map(Path::toString)
                .orElse(other.source().name());
    }
}
