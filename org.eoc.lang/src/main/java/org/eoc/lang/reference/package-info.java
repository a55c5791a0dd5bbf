/**
 * The reference engine: the stepper of {@code reduction}, with state, output and exceptions inside each {@code Branch}.
 * It takes a {@code RunRequest} and records outcomes; {@code Machine} offers the same steps one at a time. It takes
 * exactly the paper's steps, and branches never change.
 */
package org.eoc.lang.reference;
