package org.eoc.lang.reduction;

import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Value;

/**
 * What the semantics needs of a monad. Java has no type constructors, so {@code Of<M, A>} stands for {@code M A},
 * with the monad's own class as {@code M}.
 */
public interface Monad<M> {
    /** A monadic element over {@code A}. */
    interface Of<M, A> {}

    <A> Of<M, A> unit(A element);

    <A, B> Of<M, B> bind(Of<M, A> first, Function<A, Of<M, B>> rest);

    /** The paper's partial function {@code run}: the meaning of a magic call, where the monad gives it one. */
    Optional<Of<M, Value>> run(Call call);

    default <A, B> Of<M, B> map(Of<M, A> elements, Function<A, B> change) {
        return bind(elements, element -> unit(change.apply(element)));
    }
}
