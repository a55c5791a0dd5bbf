/** Sets the language up: the Guice module that binds our parts into Xtext's runtime, and its one injector. */
package org.eoc.lang;
