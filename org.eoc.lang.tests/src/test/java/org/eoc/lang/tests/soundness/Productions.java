package org.eoc.lang.tests.soundness;

import java.util.List;

/** A family of productions. An instance serves one program. */
interface Productions {
    List<Production> all();
}
