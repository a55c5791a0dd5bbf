package org.eoc.lang.validation;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.BinaryExpr;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MethodKind;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** The members of a data type have names of their own, and what is compared by structure can be. */
public class DataValidator extends AbstractEocValidator {
    @Check
    public void checkMembers(DataDecl data) {
        Map<String, Method> methods = Nodes.byName(data.getMethods());
        if (!data.getCases().isEmpty() && methods.containsKey(DataType.MATCH)) {
            reportTaken(methods.get(DataType.MATCH));
        }
        for (Named member : Iterables.concat(
                data.getMethods(),
                data.getFields(),
                Iterables.concat(Lists.transform(data.getCases(), CaseDecl::getFields)))) {
            if (DataType.PARTS.equals(Nodes.nameOf(member))) {
                reportTaken(member);
            }
        }
        for (Named owner : Iterables.concat(List.of(data), data.getCases())) {
            Set<String> seen = new HashSet<>();
            for (Binder field : Iterables.filter(Nodes.fieldsOf(owner), written -> written.getName() != null)) {
                Method method = methods.get(field.getName());
                if (!seen.add(field.getName())) {
                    report(
                            Code.DUPLICATE_NAME,
                            file().namePlace(field),
                            "`" + Nodes.nameOf(owner) + "` already has a field `" + field.getName() + "`");
                } else if (owner != data && DataType.MATCH.equals(field.getName())) {
                    reportTaken(field);
                } else if (method != null && (owner == data || method.getKind() != MethodKind.ABS)) {
                    report(
                            Code.DUPLICATE_NAME,
                            file().namePlace(method),
                            "`" + method.getName() + "` is already a field of `" + Nodes.nameOf(owner)
                                    + "`, and a field is a method too; rename one of them");
                    methods = Maps.filterKeys(methods, name -> !name.equals(field.getName()));
                }
            }
        }
    }

    private void reportTaken(Named member) {
        report(
                Code.DUPLICATE_NAME,
                file().namePlace(member),
                "a data type has a method `" + Nodes.nameOf(member) + "` already; choose another name");
    }

    @Check
    public void checkComparison(BinaryExpr comparison) {
        for (Finding.NotComparable found : found(comparison, Finding.NotComparable.class)) {
            String advice = Prelude.is(found.type(), "Ref")
                    ? "; a `Ref` has only `==` and `!=`"
                    : blame().whyNotComparable(found.type());
            report(blame().withGuess(
                            new EocIssue(
                                    Code.NOT_COMPARABLE,
                                    file().namePlace(comparison),
                                    "`" + comparison.getOp() + "` cannot compare values of "
                                            + Wording.code(found.type()) + advice),
                            found.type()));
        }
    }
}
