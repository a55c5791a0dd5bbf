package org.eoc.lang.validation;

import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.syntax.SyntaxFaults;

/** The type-and-effect system as Xtext validators, one to a concern. This one reports the syntax errors. */
@ComposedChecks(
        validators = {
            ImportValidator.class,
            NameValidator.class,
            DeclarationValidator.class,
            InheritanceValidator.class,
            TypeValidator.class,
            CallValidator.class,
            EffectValidator.class,
            HandlerValidator.class,
            DataValidator.class,
            MatchValidator.class,
            HoleValidator.class,
            MonadValidator.class
        })
public class EocValidator extends AbstractEocValidator {
    @Check
    public void checkSyntax(Program program) {
        SyntaxFaults.of(file().resource())
                .errors()
                .forEach((spoilt, error) ->
                        accept(new EocIssue(error.code(), new Place(spoilt, error.span()), error.message())));
    }
}
