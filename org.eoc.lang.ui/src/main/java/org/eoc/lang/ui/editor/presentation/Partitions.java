package org.eoc.lang.ui.editor.presentation;

import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eoc.lang.ui.EocPlugin;

/** Tells comments and strings from code, so that brackets in them match nothing and a change recolours little. */
public final class Partitions implements IDocumentSetupParticipant {
    public static final String PARTITIONING = EocPlugin.ID + ".partitioning";
    static final String BLOCK_COMMENT = "__eoc_block_comment";
    static final String LINE_COMMENT = "__eoc_line_comment";
    static final String STRING = "__eoc_string";

    public static String[] all() {
        return new String[] {IDocument.DEFAULT_CONTENT_TYPE, BLOCK_COMMENT, LINE_COMMENT, STRING};
    }

    @Override
    public void setup(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned
                && partitioned.getDocumentPartitioner(PARTITIONING) == null) {
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new MultiLineRule("/*", "*/", new Token(BLOCK_COMMENT), (char) 0, true),
                new EndOfLineRule("//", new Token(LINE_COMMENT)),
                new SingleLineRule("\"", "\"", new Token(STRING), '\\', true)
            });
            FastPartitioner partitioner =
                    new FastPartitioner(scanner, new String[] {BLOCK_COMMENT, LINE_COMMENT, STRING});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(PARTITIONING, partitioner);
        }
    }
}
