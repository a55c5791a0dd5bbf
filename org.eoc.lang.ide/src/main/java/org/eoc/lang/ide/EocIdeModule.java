package org.eoc.lang.ide;

/** Binds the editor services into Xtext's IDE layer. */
public class EocIdeModule extends AbstractEocIdeModule {
}
