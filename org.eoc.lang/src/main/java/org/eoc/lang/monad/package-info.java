/**
 * The one interface of all monads, {@code Monad}, with its implementations, and the {@code Frontier} that drives it.
 * {@code Coverage} takes an effect and the text of {@code --monad}, and gives a {@code MonadStack} that interprets each
 * of its call-effects. Tasks are opaque here, and nothing outside this package can tell the implementations apart.
 */
package org.eoc.lang.monad;
