/** Takes a file without syntax errors, and gives the edits that format it. Only white space changes. */
package org.eoc.lang.ide.format;
