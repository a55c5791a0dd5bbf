package org.eoc.lang.syntax;

import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eoc.lang.source.Wording;

/** Words syntax errors as sentences. */
final class SyntaxMessages {
    static final String NAME = "a name";

    private SyntaxMessages() {}

    static String expectedToken(String tokenName) {
        return switch (tokenName) {
            case "RULE_ID" -> NAME;
            case "RULE_STRING" -> "a path in quotes";
            default -> tokenName.replace('\'', '`');
        };
    }

    /** What the rule being parsed was looking for, where none of its alternatives fits. */
    static String expectedBy(EObject grammarElement) {
        AbstractRule rule =
                grammarElement instanceof RuleCall call ? call.getRule() : GrammarUtil.containingRule(grammarElement);
        return switch (rule.getName()) {
            case "Name", "Binder", "Param", "ParamOrTuple", "TypeParam", "Nominal" -> NAME;
            case "Pattern", "NamePattern" -> "a pattern";
            case "TypeExpr", "TypeArg" -> "a type";
            case "EffectAtom", "EffectExpr" -> "an effect";
            case "MethodName", "Method" -> "a method name";
            case "RunClause" -> "a clause such as `run Chooser.choose() => …`";
            case "CatchClause" -> "a clause such as `stop Exception.throw() => …`";
            default -> "an expression";
        };
    }

    /** The declaration ends too early: {@code next} starts another, or is null at the end of the file. */
    static String missing(String expected, String previous, String next) {
        String ending = next == null ? "the file ends" : "`" + next + "` is a keyword that starts a declaration";
        return "expected " + expected + " after " + Wording.code(previous) + ", but " + ending;
    }

    static String unexpected(String expected, String previous, String found, String next) {
        return lexical(found)
                .orElseGet(() -> "expected " + expected + ", but found " + Wording.code(found)
                        + SyntaxHints.advice(expected, previous, found, next));
    }

    static boolean isLexical(String found) {
        return !found.isEmpty() && lexical(found).isPresent();
    }

    /** What is wrong with a token that is wrong wherever it stands. */
    private static Optional<String> lexical(String found) {
        int first = found.codePointAt(0);
        if (found.startsWith("/*")) {
            return Optional.of("this comment never ends; close it with `*/`");
        }
        if (first == '"' && (found.length() == 1 || !found.endsWith("\"") || found.endsWith("\\\""))) {
            return Optional.of(
                    "this string never ends; close it with `\"` on the same line, and write a line break as `\\n`");
        }
        if ("“”„‟«»‘’'".indexOf(first) >= 0) {
            return Optional.of("a string needs straight double quotes; write `\"` in place of "
                    + Wording.code(Character.toString(first)));
        }
        if ("−–—".indexOf(first) >= 0) {
            return Optional.of("write the minus sign `-` in place of " + Wording.code(found));
        }
        if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
            return Optional.of(String.format("the invisible character U+%04X cannot stand here; delete it", first));
        }
        return Optional.empty();
    }

    /** An unclosed comment runs to the end of the file; only its opening is marked. */
    static int endOf(CommonToken token) {
        return token.getText().startsWith("/*")
                ? token.getStartIndex() + 2
                : token.getStartIndex() + token.getText().stripTrailing().length();
    }
}
