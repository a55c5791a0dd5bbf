/** The stable API for a monad of your own: implement {@code UserMonad}. It depends on the JDK alone. */
package org.eoc.api.monad;
