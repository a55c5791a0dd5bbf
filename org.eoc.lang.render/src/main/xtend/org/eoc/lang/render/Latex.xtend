package org.eoc.lang.render

import java.util.Optional
import org.eoc.lang.core.Term
import org.eoc.lang.reduction.Configuration
import org.eoc.lang.trace.Node
import org.eoc.lang.trace.SubjectReduction
import org.eoc.lang.trace.Trace

import static extension org.eoc.lang.render.Escapes.*

/** Whole LaTeX documents. They need only the packages that every installation has. */
final class Latex {
    static val TRACE_DEPTH = 12

    /** The proof must be in the {@link PaperNotation}. */
    def static String derivation(Proof proof) {
        val pages = new ProofPages(proof)
        document('''
            «FOR display : pages.displays»
                \eocdisplay{\mathcal{D}_{«pages.numberOf(display)»} = «inference(display, pages)»}
            «ENDFOR»
            «FOR definition : pages.definitions»
                \eocline{«definition»}
            «ENDFOR»
        ''')
    }

    def private static String inference(Proof proof, ProofPages pages) '''
        \eocrule{«proof.rule»}{
          «FOR premise : proof.premises SEPARATOR ' \\quad'»
              «IF pages.displays.contains(premise)»\mathcal{D}_{«pages.numberOf(premise)»}«ELSE»«inference(premise, pages).trim»«ENDIF»
          «ENDFOR»
          «IF !proof.conditions.empty»
              \quad \begin{array}[b]{l} «proof.conditions.join(' \\\\{} ')» \end{array}
          «ENDIF»
        }{«pages.contextOf(proof)» \vdash «proof.subject» : «proof.typing»}
    '''

    def static String trace(Trace trace, Optional<SubjectReduction> verifier) {
        val notation = new PaperNotation
        document('''
            «FOR round : trace.rounds.indexed»
                \par\medskip\noindent\textbf{Step «round.key»}\nopagebreak
                «FOR node : round.value»
                    \eocline{«IF !trace.label(node).empty»\text{«trace.label(node).tex»}:\ «ENDIF»«configuration(node, notation)»}
                    «IF !node.world.empty»
                        \eocnote{with \texttt{«node.world.cut(200).tex»}}
                    «ENDIF»
                    «IF node.step == round.key && node.previous !== null»
                        \eocnote{by \textsc{«Node.describe(node.derivation).replace('×', '$\\times$')»}}
                    «ENDIF»
                    «FOR typing : verifier.flatMap[of(node).typing].stream.toList»
                        \eocnote{$: «IF trace.root.showsSugar»«verifier.get.describe(typing).texWords»«ELSE»«notation.typing(typing)»«ENDIF»$}
                    «ENDFOR»
                «ENDFOR»
            «ENDFOR»
            \par\medskip\noindent «trace.endNote.tex»
        ''')
    }

    def private static String configuration(Node node, PaperNotation notation) {
        if (node.segment.showsSugar) {
            return node.briefText.text.texWords
        }
        val write = [Term term|notation.term(term, TRACE_DEPTH)]
        switch it : node.branch.configuration {
            Configuration.Running: write.apply(term)
            Configuration.Result: write.apply(value)
            Configuration.Thrown: '''\textsf{raised}\ «write.apply(exception)»'''
            default: '\\textsf{wrong}'
        }
    }

    def private static String document(CharSequence body) '''
        \documentclass{article}
        \usepackage[T1]{fontenc}
        \usepackage[utf8]{inputenc}
        \usepackage{amsmath,graphicx}
        \usepackage[a4paper,landscape,margin=15mm]{geometry}
        \newsavebox{\eocbox}
        \newcommand{\eocchar}[1]{\texttt{\scriptsize[U+#1]}}
        \newcommand{\eocrule}[3]{\begin{array}[b]{@{}c@{}}#2\\\hline\rule{0pt}{2.3ex}#3\end{array}\,\raisebox{2ex}{\scriptsize(\textsc{#1})}}
        \newcommand{\eocdisplay}[1]{\sbox{\eocbox}{$#1$}\par\noindent
          \ifdim\wd\eocbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\eocbox}}\else\usebox{\eocbox}\fi\par\bigskip}
        \newcommand{\eocline}[1]{{\par\raggedright\noindent\hangindent2em$#1$\par}}
        \newcommand{\eocnote}[1]{{\par\raggedright\leftskip2em\noindent\small#1\par}}
        \begin{document}
        «body»
        \end{document}
    '''
}
