package org.eoc.lang.render

import java.util.List
import org.eoc.lang.core.Abridgement
import org.eoc.lang.core.Effect
import org.eoc.lang.core.MethodSignature
import org.eoc.lang.core.MethodType
import org.eoc.lang.core.NominalType
import org.eoc.lang.core.ObjectType
import org.eoc.lang.core.Type
import org.eoc.lang.core.TypeVariable

import static extension org.eoc.lang.render.Escapes.*

/** Types and effects in the paper's notation, for LaTeX's math mode. */
package final class PaperTypes {
    def static String name(String text) '''\textsf{«text.tex»}'''

    def static String type(Type whole) {
        switch type : Abridgement.readable(whole) {
            case Abridgement.ELLIPSIS: '\\dots'
            TypeVariable: '''\textit{«type.name.tex»}'''
            ObjectType case type.methods.empty: type.parents.parents
            ObjectType: '''«IF !type.parents.empty»«type.parents.parents»«ENDIF»\{«type.methods.entrySet.join(',\\ ')['''«key.name»{:}\,«value.signature»''']»\}'''
            default: '?'
        }
    }

    def static String parents(List<NominalType> parents) {
        if (parents.empty) 'Object'.name else parents.join('\\,')[nominal]
    }

    def static String nominal(NominalType type) '''«type.declaration.name.name»«type.arguments.arguments»'''

    def static String arguments(List<? extends Type> types) {
        if (types.empty) '' else '''[«types.join('\\,')[type]»]'''
    }

    def static String effect(Effect effect) {
        if (effect.isAny) '\\top'
        else if (effect.isPure) '\\bullet'
        else effect.calls.map['''«receiver.type».«method.name»«typeArguments.arguments»'''].sort.join(' \\vee ')
    }

    def static String signature(MethodSignature it) '''\textbf{«kind.keyword»}\ «methodType(it.type, !isMagic)»'''

    def static String methodType(MethodType it, boolean withEffect) {
        val bounds = if (typeParameters.empty) '' else '''[«typeParameters.join('\\ ')[variable|variable.bounded]»]\,'''
        '''«bounds»«parameters.join('\\ ')[type]» \to «result.type»«IF withEffect»{!}«PaperTypes.effect(it.effect)»«ENDIF»'''
    }

    def static String bounded(TypeVariable variable) '''«variable.type» \triangleleft «variable.bound.type»'''
}
