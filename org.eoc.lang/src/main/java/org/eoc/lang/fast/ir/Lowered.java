package org.eoc.lang.fast.ir;

/**
 * A program and the ways into it.
 *
 * @param main takes the root evidence
 * @param show takes the root evidence and a value, and gives the text that a run prints
 * @param handledMethods how many magic methods have a clause somewhere
 */
public record Lowered(
        Unit unit,
        Routine main,
        Routine show,
        int handledMethods,
        Atom unitValue,
        Atom yes,
        Atom no,
        Atom noLine,
        Shape someLine) {}
