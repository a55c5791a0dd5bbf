package org.eoc.lang.validation;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.syntax.EocResource;

/** Takes an issue's lines and columns from the text: a file that is past a limit has text, but no tree. */
public class IssueLocations extends DiagnosticConverterImpl {
    @Override
    protected IssueLocation getLocationForNode(INode node, int offset, int length) {
        SourceFile source = EocResource.of(node.getSemanticElement()).source();
        IssueLocation location = new IssueLocation();
        location.offset = offset;
        location.length = length;
        location.lineNumber = source.lineOf(offset);
        location.column = offset - source.lineStart(location.lineNumber) + 1;
        location.lineNumberEnd = source.lineOf(offset + length);
        location.columnEnd = offset + length - source.lineStart(location.lineNumberEnd) + 1;
        return location;
    }
}
