/**
 * One run, whatever the engine: its request and options, the thread that it works on, and the record of what it finds.
 * It takes a {@code RunRequest} and an {@code Engine}, and gives a {@code RunResult}. A run can be stopped at any
 * moment, and then gives what is known.
 */
package org.eoc.lang.run;
