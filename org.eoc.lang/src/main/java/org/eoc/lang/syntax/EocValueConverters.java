package org.eoc.lang.syntax;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eoc.lang.core.StringLiterals;

/** Turns tokens into the model's values: names in their canonical form, strings without their quotes. */
@Singleton
public class EocValueConverters implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        if (text == null) {
            return null;
        }
        if (rule.endsWith("STRING")) {
            return StringLiterals.unquote(text);
        }
        return text.isEmpty() ? null : Identifiers.canonical(text);
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? StringLiterals.quote(value.toString()) : value.toString();
    }
}
