package org.eoc.lang.ide.assist;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.TypeDecl;

/** The keywords and templates of each place in a program. */
final class Templates {
    private Templates() {}

    static List<Proposal> declarations() {
        return List.of(
                Proposal.template("def", "a function", "def «name»(«»): «Unit» = «???»"),
                Proposal.template(
                        "data",
                        "a type with cases",
                        "data «Name» {\n  case «First»\n  case «Second»(«value»: «Int»)\n}"),
                Proposal.template("data", "a type with fields", "data «Name»(«value»: «Int»)"),
                Proposal.template("effect", "a name for an effect", "effect «Name» = «pure»"),
                Proposal.template(
                        "extend", "more methods for a type", "extend «Int» {\n  def «name»(«»): «Unit» = «???»\n}"),
                Proposal.template("monad", "a monad of your own", """
                    monad «Name»[A] = «List[A]» with {
                      def unit(a) = «[a]»
                      def bind(m, k) = «m.flatMap(k)»
                      def observe(m) = «m.map(fun(a) => ("", Some(a)))»
                      run «Chooser».«choose»(«») => «[True, False]»
                    }\
                    """),
                Proposal.template("test", "a test", "test \"«name»\" = «???»"),
                Proposal.template("type", "a type with methods", "type «Name» {\n  «»\n}"),
                Proposal.template("type", "an effect of your own", "type «Name» {\n  mgc «operation»(): «Unit»\n}"),
                Proposal.template("type", "an exception", "type «Name» <: Exception"),
                Proposal.template("main", "the expression to run", "main = «Unit»"),
                Proposal.template("val", "a name for a pure expression", "val «name» = «Unit»"),
                Proposal.template("alias", "a name for a type", "alias «Name» = «Object»"),
                Proposal.template("import", "the names of another file", "import \"«file».eoc\""));
    }

    static List<Proposal> members(EObject owner) {
        Proposal defined = owner instanceof ObjectTypeExpr
                ? Proposal.template("def", "a defined method", "def «name»(«»): «Unit»")
                : Proposal.template("def", "a method", "def «name»(«»): «Unit» = «Unit»");
        Proposal declared = Proposal.template("abs", "an abstract method", "abs «name»(«»): «Unit» ! «pure»");
        Proposal magic = Proposal.template("mgc", "a magic method", "mgc «name»(«»): «Unit»");
        if (owner instanceof MonadDecl) {
            return List.of(
                    Proposal.template("run", "interpret a magic method", "run «Chooser».«choose»(«») => «???»"),
                    defined);
        }
        if (owner instanceof DataDecl data) {
            return data.getFields().isEmpty()
                    ? List.of(
                            Proposal.template("case", "a case with fields", "case «Name»(«value»: «Int»)"),
                            Proposal.template("case", "a case", "case «Name»"),
                            defined)
                    : List.of(defined);
        }
        return owner instanceof TypeDecl
                ? List.of(defined, declared, magic)
                : owner instanceof ObjectExpr || owner instanceof ExtendDecl
                        ? List.of(defined)
                        : List.of(declared, defined);
    }

    static List<Proposal> expressions() {
        return List.of(
                Proposal.template("do", "bind a result", "do «x» = «Unit»;\n«»"),
                Proposal.template("do def", "a local function", "do def «name»(«»): «Unit» = «???»;\n«»"),
                Proposal.template("if", "choose a branch", "if «True» then «Unit» else «Unit»"),
                Proposal.template("try", "handle effects", "try «Unit» with {\n  «»\n}"),
                Proposal.template("fun", "a function", "fun(«x») => «x»"),
                Proposal.template("return", "a value as a computation", "return «Unit»"));
    }

    static List<Proposal> clauses() {
        return List.of(
                Proposal.template("continue", "answer a magic call", "continue «Chooser».«choose»(«») => «True»"),
                Proposal.template("stop", "end the try at a magic call", "stop «Exception».«throw»(«») => «Unit»"),
                Proposal.template("return", "the final expression", "return «x» => «x»"));
    }

    static List<Proposal> typeParameters() {
        return List.of(
                Proposal.template("effect", "an effect parameter", "effect «E»"),
                Proposal.template("data", "a type that compares by structure", "data «T»"));
    }

    static List<Proposal> effects() {
        return List.of(Proposal.template("pure", "no effect", "pure"), Proposal.template("any", "every effect", "any"));
    }

    static List<Proposal> afterExpression() {
        return List.of(
                Proposal.template("match", "take the value apart", "match {\n  «»\n}"),
                Proposal.template("then", "", "then "),
                Proposal.template("else", "", "else "),
                Proposal.template("with", "a handler", "with {\n  «»\n}"));
    }
}
