package org.eoc.lang.fast.lowering;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Block;
import org.eoc.lang.fast.ir.Repr;

/** The lowered operands of a call. */
record Operands(Atom receiver, List<Atom> typeArguments, List<Atom> arguments) {
    static Operands of(Call call, Scope scope, Block block) {
        return new Operands(
                scope.value(call.receiver(), block),
                call.typeArguments().stream()
                        .map(type -> scope.type(type, block))
                        .toList(),
                call.arguments().stream()
                        .map(argument -> scope.value(argument, block))
                        .toList());
    }

    /** Reads a routine's parameters back: after the leading ones come the type arguments, then the arguments. */
    static Operands among(List<Atom> parameters, Atom receiver, int leading, int typeArity) {
        return new Operands(
                receiver,
                parameters.subList(leading, leading + typeArity),
                parameters.subList(leading + typeArity, parameters.size()));
    }

    /** The given atoms, then the type arguments, then the arguments: the order of every routine's parameters. */
    List<Atom> after(Atom... first) {
        return Stream.of(List.of(first), typeArguments, arguments)
                .flatMap(List::stream)
                .toList();
    }

    static List<Repr> reprs(int leading, MethodType type, StaticTypes types) {
        return Stream.concat(
                        Collections.nCopies(leading + type.typeParameters().size(), Repr.REF).stream(),
                        type.parameters().stream().map(types::reprOf))
                .toList();
    }
}
