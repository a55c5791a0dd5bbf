/**
 * The paper's reduction figures, a method for each rule: {@code PureReduction}, {@code MethodLookup}, {@code Stepper}.
 * It takes a closed core term and gives its next configuration, or a magic call that no handler catches. It knows no
 * monad. A step is deterministic and changes nothing.
 */
package org.eoc.lang.reduction;
