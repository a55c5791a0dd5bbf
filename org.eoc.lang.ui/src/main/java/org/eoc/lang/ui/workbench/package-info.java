/** The perspective, the wizards, the preference page, and the examples that a new workspace starts with. */
package org.eoc.lang.ui.workbench;
