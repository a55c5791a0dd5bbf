/**
 * The supremum of a distribution's approximations, for a program with finitely many configurations. It takes an
 * engine's {@link org.eoc.lang.run.limit.Chain}, and gives the exact distribution or nothing. The approximations go on
 * meanwhile.
 */
package org.eoc.lang.run.limit;
