/** Running tests, and the view of their results. */
package org.eoc.lang.ui.testing;
