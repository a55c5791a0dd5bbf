package org.eoc.lang.tests.soundness;

import java.util.function.Function;

/** One way to write an expression of type Int. Its weight is its share of the choices. */
record Production(int weight, Function<Scope, String> write) {}
