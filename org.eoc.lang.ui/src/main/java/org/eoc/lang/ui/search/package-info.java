/** References, implementations and Open Type, shown in the Search view and in a dialog. */
package org.eoc.lang.ui.search;
