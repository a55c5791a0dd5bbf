/**
 * The stable API for embedding EOC in Java: load a program, read its findings and types, and run it. It shows no type
 * of {@code org.eoc.lang}.
 */
package org.eoc.api;
