package org.eoc.api.monad;

/**
 * What is left to do of a program, or how it ended. Only EOC makes tasks. Equal tasks have the same future, so a monad
 * may merge them.
 */
public interface Task {}
