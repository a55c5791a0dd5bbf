package org.eoc.lang;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eoc.lang.scoping.EocScopeProvider;
import org.eoc.lang.scoping.ProxyInstaller;
import org.eoc.lang.scoping.QuietLinking;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.EocValueConverters;
import org.eoc.lang.syntax.RecoveringParser;
import org.eoc.lang.validation.EocResourceValidator;

/** Binds the hand-written parts of the language into Xtext's runtime. */
public class EocRuntimeModule extends AbstractEocRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return RecoveringParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return EocValueConverters.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return EocResource.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return EocScopeProvider.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return ProxyInstaller.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return QuietLinking.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return EocResourceValidator.class;
    }
}
