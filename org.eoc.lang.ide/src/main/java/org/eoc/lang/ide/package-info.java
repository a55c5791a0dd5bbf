/**
 * The editor services, each written once for Eclipse and the language server. A service takes an analysis or a
 * workspace, and gives plain values that know neither client. This folder sets Xtext up for them.
 */
package org.eoc.lang.ide;
