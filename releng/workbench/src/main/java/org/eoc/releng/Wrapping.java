package org.eoc.releng;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Jar;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;

/**
 * Makes a bundle, under the name that Eclipse and Xtext ask for, of the jars with a prefix, which have no OSGi headers.
 */
record Wrapping(String prefix, String id, String version, String imports) {
    static final List<Wrapping> ALL = List.of(
            new Wrapping("antlr-runtime-", "org.antlr.runtime", "3.2.0", "!*"),
            new Wrapping("aopalliance-", "org.aopalliance", "1.0.0", "!*"),
            new Wrapping(
                    "xml-apis-ext-",
                    "org.w3c.css.sac",
                    "1.3.0",
                    "org.w3c.dom,org.w3c.dom.css,org.w3c.dom.events,org.w3c.dom.views"),
            new Wrapping(
                    "batik-",
                    "org.apache.batik.css",
                    "1.19.0",
                    "org.w3c.css.sac,org.w3c.css.sac.helpers,org.w3c.dom,org.w3c.dom.css"));

    boolean covers(Path jar) {
        return jar.getFileName().toString().startsWith(prefix);
    }

    Bundle wrap(List<Path> jars, Path folder) throws Exception {
        Bundle bundle = new Bundle(id, version, folder.resolve(id + ".jar"));
        try (Analyzer analyzer = new Analyzer();
                Jar merged = new Jar(id)) {
            for (Path jar : jars) {
                Jar part = new Jar(jar.toFile());
                analyzer.addClose(part);
                merged.addAll(part);
            }
            merged.setManifest(new Manifest());
            analyzer.setJar(merged);
            analyzer.setProperty(Constants.BUNDLE_SYMBOLICNAME, id);
            analyzer.setProperty(Constants.BUNDLE_VERSION, version);
            analyzer.setProperty(Constants.IMPORT_PACKAGE, imports);
            analyzer.setProperty(Constants.EXPORT_PACKAGE, "org.*;-noimport:=true;version=" + version);
            analyzer.setProperty(Constants.NOUSES, "true");
            analyzer.setProperty(Constants.NOEE, "true");
            merged.setManifest(analyzer.calcManifest());
            merged.write(bundle.jar().toFile());
        }
        return bundle;
    }
}
