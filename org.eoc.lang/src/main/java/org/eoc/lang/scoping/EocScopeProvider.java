package org.eoc.lang.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eoc.lang.eoc.Named;

/** Offers EOC's one space of names to Xtext's linker. An ambiguous name links to nothing. */
public class EocScopeProvider implements IScopeProvider {
    private final FileScopes scopes;

    @Inject
    EocScopeProvider(FileScopes scopes) {
        this.scopes = scopes;
    }

    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new AbstractScope(IScope.NULLSCOPE, false) {
            @Override
            protected Iterable<IEObjectDescription> getAllLocalElements() {
                return scopes.visible(context).entrySet().stream()
                        .map(entry -> describe(entry.getKey(), entry.getValue()))
                        .toList();
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                List<Named> found = scopes.find(context, name.toString());
                return found.size() == 1 ? List.of(describe(name.toString(), found.get(0))) : List.of();
            }
        };
    }

    private static IEObjectDescription describe(String name, Named target) {
        return EObjectDescription.create(QualifiedName.create(name), target);
    }
}
