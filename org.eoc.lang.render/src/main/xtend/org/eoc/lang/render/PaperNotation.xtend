package org.eoc.lang.render

import java.util.List
import org.eoc.lang.checker.Derivation
import org.eoc.lang.checker.SideCondition
import org.eoc.lang.core.Call
import org.eoc.lang.core.Clause
import org.eoc.lang.core.Computation
import org.eoc.lang.core.Data
import org.eoc.lang.core.Do
import org.eoc.lang.core.Handler
import org.eoc.lang.core.IntValue
import org.eoc.lang.core.LiteralDivision
import org.eoc.lang.core.NamedComputation
import org.eoc.lang.core.NamedValue
import org.eoc.lang.core.ObjectValue
import org.eoc.lang.core.Return
import org.eoc.lang.core.Term
import org.eoc.lang.core.TermPrinter
import org.eoc.lang.core.Try
import org.eoc.lang.core.Type
import org.eoc.lang.core.TypeVariable
import org.eoc.lang.core.Variable
import org.eoc.lang.core.VariableNames

import static org.eoc.lang.render.PaperTypes.*

import static extension org.eoc.lang.render.Escapes.*

/** Terms and judgments in the paper's notation, for LaTeX's math mode. */
final class PaperNotation implements Notation {
    /** A judgment shows this many levels of its term; its premises show the rest. */
    static val JUDGMENT_DEPTH = 2

    val names = new VariableNames(emptySet)

    override subject(Derivation.Subject it) {
        switch it {
            Derivation.OfTerm: term(it.term, JUDGMENT_DEPTH)
            Derivation.OfMethod: name(method.name)
            Derivation.OfClause: clause(it.clause, JUDGMENT_DEPTH)
            Derivation.OfHandler: handler(it.handler, JUDGMENT_DEPTH)
        }
    }

    override typing(Derivation derivation) {
        switch subject : derivation.subject {
            Derivation.OfMethod: '''\textbf{def}\ «methodType(subject.method.type, true)»'''
            case Proof.isOfValue(derivation): type(derivation.type)
            default: '''«type(derivation.type)»{!}«effect(derivation.effect)»'''
        }
    }

    override condition(SideCondition it) {
        switch it {
            SideCondition.MethodOf: '''\textsf{mtype}(«type(receiver)», «name(method)») = «signature(it.signature)»'''
            SideCondition.Subtype: '''«type(sub)» \le «type(sup)»'''
            SideCondition.Subeffect: '''«effect(sub)» \le «effect(sup)»'''
            SideCondition.Simplifies: '''«effect(from)» \Downarrow «effect(to)»'''
            SideCondition.Filter: {
                val caught = clauses.join(',\\ ')['''«nominal(receiver)».«name(method)»{:}«arguments(typeParameters)»\,«effect(it.effect)»''']
                '''\mathcal{F}_{«caught»;\ «effect(last)»}(«effect(from)») = «effect(to)»'''
            }
        }
    }

    override assumption(Variable variable, Type declared) '''«term(variable, 0)»{:}\,«type(declared)»'''

    override bound(TypeVariable variable) {
        bounded(variable)
    }

    /** Computations deeper than the depth are left out, and so are the bodies of an object's methods. */
    def String term(Term it, int depth) {
        switch it {
            Variable: '''\textit{«names.of(it).tex»}'''
            NamedValue: name(declaration.text)
            NamedComputation: name(declaration.text)
            IntValue: value.toString.cut(32).replace('…', '\\dots')
            ObjectValue case Data.numeral(it).present: '''\hat{«Data.numeral(it).asInt»}'''
            ObjectValue case it.methods.empty: parents(it.parents)
            ObjectValue: '''«IF !it.parents.empty»«parents(it.parents)»«ENDIF»\{«it.methods.join(',\\allowbreak ')[method|name(method.name)]»\}'''
            Computation case depth <= 0: '\\dots'
            Call: '''«term(receiver, 0)».«name(method)»«arguments(typeArguments)»(«it.arguments.join(',\\allowbreak ')[term(it, 0)]»)'''
            Return: '''\textbf{return}\ «term(value, 0)»'''
            Do: '''\textbf{do}\ «term(sequel.variable, 0)» = «grouped(first, depth - 1)»;\allowbreak\ «term(sequel.body, depth - 1)»'''
            Try: '''\textbf{try}\ «grouped(body, depth - 1)»\allowbreak\ \textbf{with}\ «handler(it.handler, depth - 1)»'''
            LiteralDivision: '''«term(dividend, 0)» «IF isRemainder»\bmod«ELSE»/«ENDIF» «divisor»'''
            default: '''\texttt{«TermPrinter.brief(it).tex»}'''
        }
    }

    def private String grouped(Computation it, int depth) {
        if (depth > 0 && (it instanceof Do || it instanceof Try)) '''(«term(it, depth)»)''' else term(it, depth)
    }

    def private String handler(Handler it, int depth) {
        '''«FOR each : clauses»«clause(each, depth)»,\allowbreak\ «ENDFOR»«abstraction(#[last.variable], last.body, depth)»'''
    }

    def private String clause(Clause it, int depth) {
        val bound = (#[it.self] + parameters).toList
        '''«nominal(receiver)».«name(method)»{:}\allowbreak «arguments(typeParameters)»«abstraction(bound, body, depth)»_{\mathsf{«mode.keyword.charAt(0)»}}'''
    }

    def private String abstraction(List<Variable> variables, Computation body, int depth) {
        '''\langle «variables.join('\\ ')[term(it, 0)]»,\allowbreak «term(body, depth - 1)»\rangle'''
    }
}
