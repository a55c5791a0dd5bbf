package org.eoc.lang.trace;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/** Recognises the objects that functions and arms become in the core. */
public final class Callables {
    private Callables() {}

    /** The {@code apply} of the function or the extension's method that the value is. */
    public static Optional<MethodDeclaration> declared(Value value) {
        return value.unfolded() instanceof ObjectValue object
                        && object.parents().size() == 1
                        && object.parents().get(0).declaration().role() == TypeDeclaration.Role.FUNCTION
                ? Optional.of(object.parents().get(0).declaration().methods().get(ObjectType.APPLY))
                : Optional.empty();
    }

    /** Whether the function is a method of an extension, and so takes its receiver first. */
    public static boolean extendsAType(MethodDeclaration apply) {
        return apply.type().parameterNames().indexOf(Variable.THIS) == 0;
    }

    /** The name of a function, without the mark of the library's own. */
    public static String nameOf(MethodDeclaration apply) {
        return MadeUp.nameOf(apply.owner());
    }

    /** The type, if the value is an object that only holds functions of the library's own. */
    public static Optional<TypeDeclaration> homeOf(Value value) {
        return value instanceof ObjectValue object && object.parents().size() == 1
                ? Optional.of(object.parents().get(0).declaration())
                        .filter(type -> Prelude.declares(type)
                                && MadeUp.isInternal(type.name())
                                && type.data().isEmpty())
                : Optional.empty();
    }

    /** The one method of a {@code fun} or a local function. */
    public static Optional<MethodDefinition> applyOf(Value value) {
        return value instanceof ObjectValue object
                        && object.parents().isEmpty()
                        && object.methods().size() == 1
                ? object.method(ObjectType.APPLY)
                : Optional.empty();
    }

    /** The arms of an {@code if} or a match that the value holds. Empty for any other value. */
    public static List<MethodDefinition> arms(Value value) {
        return value instanceof ObjectValue object
                        && (object.methods().stream().allMatch(Callables::isArm) || isPreludesVisitor(object))
                ? object.methods()
                : List.of();
    }

    /** The prelude is written in the core, so it spells its matches out. */
    private static boolean isPreludesVisitor(ObjectValue object) {
        return object.parents().size() == 1
                && object.parents().get(0).declaration().name().endsWith("Match")
                && object.methods().stream()
                        .allMatch(method -> Prelude.contains(method.body().span()));
    }

    public static boolean isArm(MethodDefinition method) {
        return method.self().role() == Variable.Role.ARM;
    }

    /** The name of the function or the case that gets the method's arguments as they are. */
    static Optional<String> passedOn(MethodDefinition method) {
        if (method.body() instanceof Return result) {
            return Data.construction(result.value())
                    .filter(built -> !built.fields().isEmpty() && built.fields().equals(method.parameters()))
                    .map(built -> built.made().name());
        }
        if (!(method.body() instanceof Call call)
                || !call.method().equals(ObjectType.APPLY)
                || !call.arguments().equals(method.parameters())) {
            return Optional.empty();
        }
        return declared(call.receiver()).filter(apply -> !extendsAType(apply)).map(Callables::nameOf);
    }
}
