package org.eoc.lang.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says how EOC puts it, where a syntax error looks like the paper's notation or that of another language. */
final class SyntaxHints {
    private static final String METHOD = "`def m[X](a: A): T ! E = body`";
    private static final String SEQUENCE = "to run one expression after another, write `do first; second`";
    private static final String CLAUSE =
            "a clause is written `continue Ask.ask() => answer`, or `stop Exception.throw() => result`";
    private static final String CASES = "`data Colour { case Red  case Green }`";
    private static final String FUN = "a function is written `fun(x) => e`, or `fun(a, b) => e`";
    private static final String LOOP =
            "a loop is written `items.forEach(fun(item) => …)`, or `while(fun() => condition, fun() => body)`";

    /**
     * In order. Each is a regular expression over {@link Surroundings#line}, after what the parser expected. {@code W}
     * stands for a word that is no keyword, and {@code X} for any token. {@code $1} in the advice is the first group.
     */
    private static final List<Hint> HINTS = List.of(
            // Words of other languages.
            new Hint(
                    "^a declaration.*‸ (let|const|var) (W)",
                    "EOC has no `$1`; write `val $2 = e` at the top of a file, and `do $2 = e; rest` within an"
                            + " expression"),
            new Hint(
                    " var ‸ (W)",
                    "EOC has no `var`; write `do $1 = first; rest`, or for a cell that can change `do $1 ="
                            + " State.new(first); rest`"),
            new Hint(" (let|const) ‸ (W)", "EOC has no `$1`; to name a result, write `do $2 = first; rest`"),
            new Hint(" let \\( .*‸ =", "EOC has no `let`; to take a tuple apart, write `do (a, b) = pair; rest`"),
            new Hint(
                    "(?:type|data) \\{ ‖ (?:type|data) (W) .*‸ (?:val|var) (W)",
                    "a type has only methods; for a field, write `data $1($2: Int)`"),
            new Hint(
                    "^an expression.*‸ val (W)",
                    "`val` stands at the top of a file; within an expression, write `do $1 = first; rest`"),
            new Hint(
                    "^an expression.* (?:=|;|=>) ‸ def (W) .*↳",
                    "a local function is written `do def $1(…): T = body; rest`"),
            new Hint(
                    "top ‖ .*‸ (class|struct|record|object|case class) (W)",
                    "EOC has no `$1`; write `data $2(x: Int, y: Int)` for values with fields, or `type $2 { … }` for"
                            + " objects with methods"),
            new Hint(
                    "top ‖ .*‸ (interface|trait|abstract class|sealed trait) (W)",
                    "EOC has no `$1`; write `type $2 { abs m(): T }`, or for cases " + CASES),
            new Hint("top ‖ .*‸ enum (W)", "EOC has no `enum`; write `data $1 { case A  case B(x: Int) }`"),
            new Hint(
                    "^a declaration.*‸ (?:fun|fn|func|function) (W)",
                    "a function with a name is written `def $1(a: A): T = body`"),
            new Hint(
                    "‖ effect (W) (?:\\[ .*\\] )?‸ \\{",
                    "an effect's operations are magic methods, as in `type $1 { mgc ask(): Int }`; `effect $1 = A | B`"
                            + " only names a union"),
            new Hint(
                    "‖ type (W) (?:\\[ .*\\] )?‸ =",
                    "another name for a type is written `alias $1 = T`, and a type with cases " + CASES),
            new Hint("with \\{ ‖ .*‸ (?:resume|handle) | resume ‸ X", "EOC has no `resume`; " + CLAUSE),
            new Hint(
                    " (throw|raise) ‸ (?:W|\"\")",
                    "`$1` is no keyword; an exception throws itself, as in `Exception.throw()`, or"
                            + " `Oops(\"why\").throw()` after `data Oops(why: String) <: Exception`"),
            new Hint(
                    " new ‸ W",
                    "EOC has no `new`; a case of a data type is called, as in `Point(1, 2)`, and an object is written"
                            + " `Name { def … }`"),
            new Hint(" yield ‸ X", "`yield` is no keyword; write `Yield.yield(item)`"),
            new Hint(" not ‸ W", "EOC has no `not`; write `!`"),
            new Hint("‸ and ", "write `&&` in place of `and`"),
            new Hint("‸ or ", "write `||` in place of `or`"),
            new Hint("‸ (extends|implements) ", "write `<:` in place of `$1`"),
            new Hint("‸ (elif|elsif) ", "write `else if` in place of `$1`"),
            new Hint(
                    "‸ catch |^`with`(?!.* ‖ monad ).*‸ ",
                    "a handler is written `try e with { stop Exception.throw() => result }`"),
            new Hint("‸ for | W < - .*‸ \\{| for (?:\\( .*)?‸ | while (?:\\( .*\\) ‸ \\{|‸ W)", LOOP),
            new Hint(
                    " (?:=|=>|;|\\(|then|else) (?:match|switch|case) (?:‸ W|\\( .*\\) ‸ \\{)",
                    "`match` follows its subject, as in `e match { case P => … }`"),
            new Hint(
                    "‖ monad W ‸ |^`with`.* ‖ monad ",
                    "a monad is written `monad Name[A] = Element with { def unit(a) = …  def bind(m, k) = …  def"
                            + " observe(m) = … }`"),
            // Functions, and their types.
            new Hint(
                    "(?: :|type \\(.*) (?:W|\\(.*\\)|W \\[.*\\]) ‸ (?:->|=>) W (?:\\)|,|!|=|\\[)",
                    "a function type is written `(A) -> B`, or with its effect `(A) -> B ! E`"),
            new Hint("^`=`.* \\) ‸ -> ", "the result type follows a colon, as in `def f(a: A): T = body`"),
            new Hint(" fun ‸ W| fun \\(.*\\) ‸ (?:\\{|->|=) |‸ \\\\ |^an expression.*‸ \\| ", FUN),
            new Hint("^(?!`=>`)(?!.*(?:match|with) \\{ ‖).* (?:W|\\)) ‸ (?:=>|->) ", FUN),
            new Hint(
                    "^`[(,)=\\]{}]`.* W ‸ < W",
                    "type arguments and parameters stand in square brackets, as in `List[Int]`"),
            new Hint("^`=`.* ! .*‸ [,+&] ", "effects are joined by `|`, as in `! Console | State`"),
            // Data and matching.
            new Hint(
                    "‖ data W (?:\\[ .*\\] )?‸ =|data \\{ ‖ .*(?:\\{ ‸ W|‸ [,;|] )",
                    "each case starts with `case`, and nothing stands between them: " + CASES),
            new Hint("match \\{ ‖ .*‸ [,;] (?:case|\\})", "nothing stands between the cases of a `match`; remove this"),
            new Hint("^`=>`.*‸ -> ", "write `=>` in place of `->`"),
            new Hint(
                    "^`=>`.*‸ [|,] ",
                    "a case has one pattern; write a case for each, or a guard, as in `case n if n == 1 || n == 2`"),
            new Hint(
                    "‸ : : ",
                    "EOC has no `::`; write `[first, ...rest]` in a pattern, and `Cons(first, rest)` to make a list"),
            new Hint("^`=>`.* case W ‸ \\. (W)", "a case is named without its type, as in `$1`"),
            new Hint(
                    "match \\{ ‖ .*(?:\\{ ‸ |‸ (?:W|X \\( .*\\)) => )",
                    "each case of a `match` is written `case pattern => e`"),
            new Hint("with \\{ ‖ .*(?:\\{ ‸ |‸ W \\. X \\( (?:.* )?\\) => )", CLAUSE),
            // Calls and operators.
            new Hint(
                    "^`\\(`.* \\. _[0-9] ‸ ",
                    "a tuple's parts are `first()`, `second()` and `third()`; or take it apart, as in `do (a, b) ="
                            + " pair; rest`"),
            new Hint("^`\\(`.* (\\p{Lu}\\S*) \\. (\\p{Lu}\\S*) ‸ ", "a case is named without its type: write `$2`"),
            new Hint(
                    "^`\\(`.* [(,] (\\p{Lu}\\S*) \\. (X) ‸ [,)] ",
                    "a method is no value; call it, as in `$1.$2()`, or pass `fun(x) => $1.$2(x)`"),
            new Hint(
                    "^a pattern.*‸ [0-9]+\\.",
                    "a `Rational` has no pattern; write a guard, as in `case r if r == 0.5`"),
            new Hint(
                    "^`\\(`(?!.* (?:def|abs|mgc) (?:W \\. )?X ‸ ).* \\. (X) ‸ ",
                    "a call needs its brackets, even that of a field; write `.$1()`"),
            new Hint(
                    "^`\\(`.* (?:def|abs|mgc) (X) ‸ [:=] ",
                    "a method needs its brackets, even with no parameters; write `$1()`"),
            new Hint(
                    "^(?:a type|`\\]`).*(?<![:!|] )\\b(?=\\p{Ll})(W) \\[ (?:W )?‸ [-+*0-9\"]|(?<=[)\\]\"]) ‸ \\[ ",
                    "EOC has no indexing; `items.at(0)` gives an `Option`, as does `map.get(key)`, and `match` takes a"
                            + " list apart"),
            new Hint("^`then`.*‸ = ", "a comparison is written `==`"),
            new Hint(
                    "^`then`| if .* W \\{ ‸ (?!def )", "a conditional is written `if c then a else b`, with no braces"),
            new Hint("‸ \\? ", "a conditional is written `if c then a else b`"),
            new Hint(
                    "‸ : = | (?:[-+*] ‸ =) |^(?:a declaration|`[;)}]`).* W ‸ = ",
                    "a variable never changes; a cell does, with `cell.set(value)`. To name a result, write `do x = e;"
                            + " rest`"),
            new Hint(" \\+ ‸ \\+ ", "`+` joins strings and lists"),
            new Hint(" \\* ‸ \\* |‸ \\^ ", "a power is written `a.pow(b)`"),
            new Hint("‸ \\.\\.[^.]", "a range is written `first.to(last)`"),
            new Hint(
                    "^an expression.*‸ \\.\\.\\. ",
                    "`...` stands only in a pattern; to make a list, write `[first] + rest`"),
            new Hint(" , ‸ [)\\]] ", "a comma stands only between two items; remove the last"),
            new Hint("‸ # ", "a comment starts with `//`"),
            // Sequences.
            new Hint(
                    "‸ ; (?:[)}␄]|def |val |type |data |main |test )",
                    "the last expression has no `;` after it; remove this"),
            new Hint("^(?!`=>`).*‸ ; ", "a `;` needs a `do`: " + SEQUENCE),
            new Hint(
                    "^`\\}`(?:.* (?:=|=>|then|else|try|\\)) \\{|.*def \\{ ‖ .* \\{) ‸ (?!W \\( (?:\\)|W :))|^`=`.*‸"
                            + " \\{ ",
                    "braces hold an object's methods, and are no block; write `= body`, and " + SEQUENCE));

    private record Hint(Pattern pattern, String advice) {
        Hint(String pattern, String advice) {
            this(
                    Pattern.compile(pattern.replace(
                                    "W",
                                    "(?:(?!(?:" + String.join("|", Identifiers.KEYWORDS)
                                            + ") )[\\p{L}_][\\p{L}\\p{N}_]*+)")
                            .replace("X", "[^ ‸]++")),
                    advice);
        }

        Optional<String> adviceFor(String line) {
            return pattern.matcher(line).results().findFirst().map(found -> Pattern.compile("\\$(\\d)")
                    .matcher(advice)
                    .replaceAll(group ->
                            Matcher.quoteReplacement(String.valueOf(found.group(Integer.parseInt(group.group(1)))))));
        }
    }

    private SyntaxHints() {}

    /** A whole message, if the error is a known habit. */
    static Optional<String> habit(String expected, Surroundings place) {
        return HINTS.stream()
                .flatMap(hint -> hint.adviceFor(expected + " : " + place.line()).stream())
                .findFirst();
    }

    /**
     * For any other error: the end of a message, or nothing. The texts are those of three tokens in a row; a missing
     * one is empty.
     */
    static String advice(String expected, String previous, String found, String next) {
        boolean isWord = Character.isLetter(found.codePointAt(0));
        if (Identifiers.KEYWORDS.contains(found)
                && (expected.equals(SyntaxMessages.NAME) || expected.equals("a pattern") || previous.equals("main"))) {
            return ", which is a keyword";
        }
        if (expected.equals("an expression") && Identifiers.EXPRESSION_KEYWORDS.contains(found)) {
            return "; as an operand it needs parentheses";
        }
        if (found.equals("<") && expected.equals("an expression") || found.equals("⟨")) {
            return "; the paper's `<x, e>` is written " + METHOD + " in a method, and `return x => e` in a handler";
        }
        if (expected.equals("`;`")) {
            return "; each `do` ends with a `;`, and a line break means nothing";
        }
        if (expected.equals("`}`")
                && isWord
                && (previous.equals("{") || !Set.of("else", "then", "with").contains(found))) {
            return next.equals(".") && !previous.equals("{") || found.equals("do")
                    ? "; " + SEQUENCE
                    : "; a method starts with its kind, as in " + METHOD + ", and a clause with `continue` or `stop`";
        }
        return expected.startsWith("a declaration") ? betweenDeclarations(previous, found, next) : "";
    }

    private static String betweenDeclarations(String previous, String found, String next) {
        if (Identifiers.METHOD_KINDS.contains(found)) {
            return "; such a method belongs inside a `type`";
        }
        if (found.equals("=") || next.equals("=")) {
            return "; to name a value, write `val x = e`, or within an expression `do x = e; rest`";
        }
        if (found.equals("<") && !next.isEmpty() && Character.isUpperCase(next.codePointAt(0))) {
            return "; a parent follows `<:`";
        }
        if (Set.of("==", "!=", "<", "<=", ">", ">=").contains(found) && !previous.isEmpty()) {
            return "; comparisons do not chain, so join them with `&&`";
        }
        if (previous.equals("}") && !Identifiers.isWord(found) && !"{})]".contains(found)) {
            return "; as an operand, a `match` or a `try` needs parentheses";
        }
        if (found.equals("else")) {
            return "; if its `then` part has a `do`, put that part in parentheses";
        }
        if (Identifiers.isWord(found)
                && (next.equals(".") || next.equals("(") || Identifiers.EXPRESSION_KEYWORDS.contains(found))) {
            return previous.isEmpty() || previous.equals("}")
                    ? "; the expression to run is written `main = e`"
                    : "; " + SEQUENCE;
        }
        return Character.isUpperCase(found.codePointAt(0))
                ? "; to declare a type, write `type " + found + " { … }`"
                : "";
    }
}
