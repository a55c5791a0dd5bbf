/**
 * The reduction tree of a watched run, and the trace that grows it round by round. It takes a {@code RunRequest}, and
 * gives every configuration with the rules that led to it. The tree only grows, and each step is taken once.
 * {@code SubjectReduction} rechecks its configurations.
 */
package org.eoc.lang.trace;
