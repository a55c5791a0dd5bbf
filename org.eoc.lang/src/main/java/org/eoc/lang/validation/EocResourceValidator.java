package org.eoc.lang.validation;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.eoc.lang.source.DeepStack;

/** Xtext's validation, on a stack that is deep enough for its walks over the model. */
public class EocResourceValidator extends ResourceValidatorImpl {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        return DeepStack.call(() -> super.validate(resource, mode, cancel));
    }
}
