package org.eoc.lang.ide.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.syntax.EocResource;

/**
 * Xtext's formatter for EOC. It settles indentation and the space between tokens. Line breaks are the author's, but
 * for runs of blank lines, and for giving each declaration a line of its own.
 */
public class EocFormatter implements IFormatter2 {
    /** In these rules of the grammar, a keyword is a name. */
    private static final Set<String> NAME_RULES = Set.of("Name", "MethodName");

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess regions = request.getTextRegionAccess();
        EocResource resource = (EocResource) regions.getResource();
        String text = resource.source().text();
        String delimiter = Lines.delimiterOf(text);
        Indentation indentation = new Indentation(resource.ranges());
        List<Edit> edits = new ArrayList<>();
        Word previous = null;
        for (Word word : wordsOf(resource)) {
            Gap gap = new Gap(text, previous, word, delimiter);
            gap.edits(indentation.pass(word, gap.breaksLine())).forEach(edit -> add(edit, text, request, edits));
            previous = word;
        }
        new Gap(text, previous, null, delimiter).edits(0).forEach(edit -> add(edit, text, request, edits));
        edits.addAll(CommentMargins.following(text, edits));
        return edits.stream()
                .sorted(Comparator.comparingInt(Edit::start))
                .map(edit -> regions.regionForOffset(edit.start(), edit.end() - edit.start())
                        .replaceWith(edit.text()))
                .toList();
    }

    private static void add(Edit edit, String text, FormatterRequest request, List<Edit> edits) {
        boolean wanted = request.getRegions().isEmpty()
                || request.getRegions().stream()
                        .anyMatch(region -> region.getOffset() <= edit.end()
                                && edit.end() < region.getOffset() + region.getLength());
        if (wanted && !text.substring(edit.start(), edit.end()).equals(edit.text())) {
            edits.add(edit);
        }
    }

    private static List<Word> wordsOf(EocResource resource) {
        Map<Integer, EObject> outermost = new HashMap<>();
        for (EObject node : resource.nodes()) {
            if (node != resource.program()) {
                outermost.putIfAbsent(resource.ranges().of(node).start(), node);
            }
        }
        List<Word> words = new ArrayList<>();
        for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
            if (!leaf.isHidden()) {
                boolean isSymbol = leaf.getGrammarElement() instanceof Keyword keyword
                                && !NAME_RULES.contains(
                                        GrammarUtil.containingRule(keyword).getName())
                        || leaf.getGrammarElement() instanceof EnumLiteralDeclaration;
                words.add(new Word(
                        leaf.getTotalOffset(),
                        leaf.getText(),
                        isSymbol,
                        ownerOf(leaf),
                        outermost.get(leaf.getTotalOffset())));
            }
        }
        return words;
    }

    private static EObject ownerOf(ILeafNode leaf) {
        INode node = leaf;
        while (!node.hasDirectSemanticElement()) {
            node = node.getParent();
        }
        return node.getSemanticElement();
    }
}
