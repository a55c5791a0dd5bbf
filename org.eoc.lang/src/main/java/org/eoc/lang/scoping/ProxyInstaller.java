package org.eoc.lang.scoping;

import com.google.common.collect.ArrayListMultimap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.diagnostics.IDiagnosticProducer;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticProducer;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.linking.lazy.LazyURIEncoder;
import org.eclipse.xtext.nodemodel.INode;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.syntax.EocResource;

/**
 * Xtext's lazy linker, but it visits only the names, and finds the file once. Climbing to it from every name is
 * quadratic in a deep expression.
 */
public class ProxyInstaller extends LazyLinker {
    private EocResource file;

    @Override
    protected void doLinkModel(EObject model, IDiagnosticConsumer consumer) {
        file = EocResource.of(model);
        IDiagnosticProducer producer = new LinkingDiagnosticProducer(consumer);
        for (EObject node : file.nodes()) {
            if (node instanceof Nominal) {
                installProxies(node, producer, ArrayListMultimap.create());
            }
        }
    }

    /** Notifications are off for speed: nothing listens to a model that has just been parsed. */
    @Override
    protected void createAndSetProxy(EObject owner, INode name, EReference reference) {
        owner.eSetDeliver(false);
        super.createAndSetProxy(owner, name, reference);
        owner.eSetDeliver(true);
    }

    @Override
    protected EObject createProxy(EObject owner, INode name, EReference reference) {
        String fragment = LazyURIEncoder.XTEXT_LINK + file.addLazyProxyInformation(owner, reference, name);
        InternalEObject proxy = (InternalEObject) EcoreUtil.create(getProxyType(owner, reference));
        proxy.eSetProxyURI(file.getURI().appendFragment(fragment));
        return proxy;
    }
}
