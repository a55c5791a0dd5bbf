package org.eoc.lang.scoping;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;

/** The prelude's resource. It is parsed once, and all files link to it. */
@Singleton
public class PreludeSource {
    private static final URI ADDRESS = EocResource.uriOfLabel(SourceFile.PRELUDE);

    private final Supplier<EocResource> resource;

    @Inject
    PreludeSource(Provider<EocResource> resources, Provider<XtextResourceSet> resourceSets) {
        resource = Suppliers.memoize(() -> {
            EocResource prelude = resources.get();
            prelude.setURI(ADDRESS);
            resourceSets.get().getResources().add(prelude);
            return Cancellation.never(() -> {
                prelude.loadText(text());
                return prelude;
            });
        });
    }

    public static String text() {
        try (InputStream input = PreludeSource.class.getResourceAsStream("/org/eoc/lang/prelude.eoc")) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static boolean isPrelude(EocResource resource) {
        return ADDRESS.equals(resource.getURI());
    }

    public EocResource resource() {
        return resource.get();
    }
}
