package org.eoc.lang.validation;

import java.util.List;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.RunClause;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** A monad has one plain parameter and its three members, and each of its {@code run}s can be reached. */
public class MonadValidator extends AbstractEocValidator {

    /** The data are the members that are missing. */
    @Check
    public void checkMembers(MonadDecl monad) {
        Set<String> written = Nodes.byName(monad.getMethods()).keySet();
        List<String> missing = MonadDefinition.MEMBERS.stream()
                .filter(member -> !written.contains(member))
                .toList();
        if (!missing.isEmpty()) {
            report(new EocIssue(
                            Code.INVALID_MONAD,
                            file().namePlace(monad),
                            "a monad has `unit`, `bind` and `observe`; add "
                                    + Wording.list(
                                            Mapping.of(
                                                    missing,
                                                    member -> "def " + MonadDefinition.headOf(member) + " = …"),
                                            "and"))
                    .withData(missing));
        }
        monad.getMethods().stream()
                .filter(method -> method.getKind() != MethodKind.DEF)
                .forEach(method -> report(
                        Code.INVALID_MONAD,
                        file().namePlace(method),
                        "a monad has only `def` methods, each with a body"));
    }

    @Check
    public void checkName(MonadDecl monad) {
        if (MonadStack.names().contains(String.valueOf(monad.getName())) || MonadStack.AUTO.equals(monad.getName())) {
            report(
                    Code.INVALID_MONAD,
                    file().namePlace(monad),
                    "--monad has a meaning for `" + monad.getName() + "` already; choose another name");
        }
    }

    @Check
    public void checkParameter(MonadDecl monad) {
        List<TypeParam> parameters = monad.getElementParams();
        parameters.stream()
                .filter(parameter ->
                        parameter != parameters.get(0) || parameter.isEffect() || parameter.getBound() != null)
                .findFirst()
                .ifPresent(parameter -> report(
                        Code.INVALID_MONAD,
                        file().place(parameter),
                        "a monad has one parameter, for any type of result: `[A]`, or `[data A]` to compare them"));
    }

    @Check
    public void checkReachable(RunClause run) {
        List<CatchClause> all = ((MonadDecl) run.eContainer()).getRuns();
        file().table().caught(run).ifPresent(own -> all.stream()
                .takeWhile(earlier -> earlier != run)
                .flatMap(earlier -> file()
                        .table()
                        .caught(earlier)
                        .filter(type -> rules().filters()
                                .isSureToCatch(
                                        type,
                                        earlier.getMethod(),
                                        new CallEffect(own.asType(), run.getMethod(), List.of())))
                        .stream())
                .findFirst()
                .ifPresent(type -> report(
                        Code.UNREACHABLE_CLAUSE,
                        file().namePlace(run),
                        "this `run` is never taken: the earlier one for `" + type + "." + run.getMethod()
                                + "` takes all that it could")));
    }
}
