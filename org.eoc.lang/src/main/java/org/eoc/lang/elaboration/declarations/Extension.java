package org.eoc.lang.elaboration.declarations;

import java.util.List;
import java.util.function.Supplier;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.Method;

/**
 * A method of an extension.
 *
 * @param parameters the extension's type parameters, which the receiver and the method's type may mention
 * @param type as it is written
 * @param function the {@code apply} that it is in the core: those parameters and the receiver come before its own
 */
public record Extension(
        Method node,
        List<TypeVariable> parameters,
        Type receiver,
        Supplier<MethodType> type,
        MethodDeclaration function) {}
