package org.eoc.lang.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import org.eoc.lang.EocStandaloneSetup;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.syntax.Nodes;
import org.junit.jupiter.api.Test;

/**
 * The index of the library is made from the starts of its lines, so it holds only while the library keeps its layout.
 */
class ScanTest {
    @Test
    void theScanFindsWhatParsingFinds() {
        PreludeSource source = EocStandaloneSetup.injector().getInstance(PreludeSource.class);
        ImmutableMap.Builder<String, String> declarers = ImmutableMap.builder();
        SetMultimap<String, String> extenders = HashMultimap.create();
        for (String part : Iterables.skip(PreludeSource.PARTS, 1)) {
            for (Declaration declaration : source.resource(part).program().getDeclarations()) {
                if (declaration instanceof ExtendDecl extension) {
                    for (Method method : extension.getMethods()) {
                        extenders.put(method.getName(), part);
                    }
                } else {
                    declarers.put(Nodes.nameOf(declaration), part);
                    Nodes.casesOf(declaration).forEach(each -> declarers.put(each.getName(), part));
                }
            }
        }
        assertEquals(new PreludeSource.Contents(declarers.build(), extenders), PreludeSource.scan());
    }
}
