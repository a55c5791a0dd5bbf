package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.expressions.Extensions;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.syntax.Identifiers;

/** The methods that a call on a type can name: its own, and then those that extensions give it. */
final class Members {
    private Members() {}

    /** An extension's method has its node. */
    record Member(String name, MethodSignature signature, Optional<Method> extension) {}

    static List<Member> of(Probe probe, Type receiver) {
        FileContext file = probe.file();
        Signatures signatures = file.rules().signatures();
        List<Member> members = new ArrayList<>();
        for (String name : signatures.names(receiver)) {
            members.add(new Member(name, signatures.method(receiver, name).orElseThrow(), Optional.empty()));
        }
        Extensions extensions = new Extensions(file, probe.annotations());
        file.scope().extensions().stream()
                .flatMap(List::stream)
                .map(Method::getName)
                .distinct()
                .filter(name -> signatures.method(receiver, name).isEmpty())
                .map(name -> extensions.fitting(receiver, name))
                .filter(fits -> fits.size() == 1)
                .map(fits -> fits.get(0))
                .filter(fit -> new Sorts(file)
                        .violation(fit.extension().parameters(), fit.arguments())
                        .isEmpty())
                .forEach(fit -> members.add(new Member(
                        fit.extension().node().getName(),
                        new MethodSignature(Kind.DEF, fit.type()),
                        Optional.of(fit.extension().node()))));
        members.removeIf(member -> !isForUsers(member.name(), member.signature().type()));
        return members;
    }

    /** Not what sugar stands for, nor what the library keeps for itself. */
    static boolean isForUsers(String name, MethodType method) {
        boolean isWritten = method.origin()
                .filter(origin -> Identifiers.canonical(origin.text()).equals(name))
                .isPresent();
        boolean isInternal = MadeUp.isInternal(name)
                && method.origin().filter(Prelude::contains).isPresent();
        return !MadeUp.isHidden(name, method)
                && !isInternal
                && (isWritten || !name.equals(ObjectType.APPLY) && !name.equals(DataType.MATCH));
    }
}
