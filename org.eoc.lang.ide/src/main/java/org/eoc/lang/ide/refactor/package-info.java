/** Changes that keep what a program does. Each is tried before it is offered. */
package org.eoc.lang.ide.refactor;
