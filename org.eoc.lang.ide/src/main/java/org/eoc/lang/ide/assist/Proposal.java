package org.eoc.lang.ide.assist;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Optional;
import java.util.function.Supplier;
import org.eoc.lang.ide.symbols.SymbolKind;

/**
 * One completion.
 *
 * @param kind empty for a keyword or a template
 * @param filter what the typed prefix is matched against
 * @param rank lower is better
 */
public record Proposal(
        String label,
        String detail,
        Optional<SymbolKind> kind,
        String filter,
        Snippet snippet,
        int rank,
        Supplier<String> documentation) {
    /** What the context asks for: a missing method, a raised effect, something of the expected type. */
    static final int WANTED = 0;

    static final int NEAR = 1;
    static final int FAR = 2;
    static final int TEMPLATE = 3;
    static final int PRELUDE = 4;

    static Proposal of(String label, String detail, SymbolKind kind, String template, int rank) {
        return new Proposal(label, detail, Optional.of(kind), label, Snippet.of(template), rank, () -> "");
    }

    static Proposal template(String keyword, String detail, String template) {
        return new Proposal(
                keyword,
                detail.isEmpty() ? "" : " – " + detail,
                Optional.empty(),
                keyword,
                Snippet.of(template),
                TEMPLATE,
                () -> "");
    }

    Proposal documented(Supplier<String> text) {
        return new Proposal(label, detail, kind, filter, snippet, rank, text);
    }

    Proposal matchedBy(String words) {
        return new Proposal(label, detail, kind, words, snippet, rank, documentation);
    }

    /** Whether a word of the filter starts with the prefix, whatever the case. */
    public boolean matches(String prefix) {
        return Splitter.on(CharMatcher.anyOf(" ."))
                .splitToStream(filter)
                .anyMatch(word -> word.regionMatches(true, 0, prefix, 0, prefix.length()));
    }
}
