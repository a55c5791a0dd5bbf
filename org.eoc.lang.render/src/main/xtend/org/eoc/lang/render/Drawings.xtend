package org.eoc.lang.render

import java.util.List
import org.eoc.lang.run.outcome.Chart
import org.eoc.lang.trace.Trace

import static extension org.eoc.lang.render.Escapes.*

/** Reduction trees as DOT and SVG, and outcomes as SVG and CSV. */
final class Drawings {
    static val BAR_ROW = 24
    static val LONGEST_BAR = 360
    static val CHARACTER_WIDTH = 8

    def static String treeAsDot(Trace trace) {
        val tree = new TreeLayout(trace)
        '''
            digraph reduction {
              ordering=out;
              node [shape=box, fontname="monospace", fontsize=10];
              edge [fontname="monospace", fontsize=10];
              «FOR box : tree.boxes»
                  n«box.id» [label="«FOR line : box.lines»«line.dot»\l«ENDFOR»"«IF box.isOutcome», style=filled, fillcolor="#e3f2e6"«ENDIF»];
              «ENDFOR»
              «FOR arrow : tree.arrows»
                  n«arrow.from.id» -> n«arrow.to.id» [label="«arrow.label.dot»"];
              «ENDFOR»
            }
        '''
    }

    def static String treeAsSvg(Trace trace) {
        val tree = new TreeLayout(trace)
        svg(tree.width, tree.height, '''
            «FOR arrow : tree.arrows»
                <line x1="«arrow.from.middle»" y1="«arrow.from.bottom»" x2="«arrow.to.middle»" y2="«arrow.to.y»" stroke="#777"/>
            «ENDFOR»
            «FOR box : tree.boxes»
                <rect x="«box.x»" y="«box.y»" width="«TreeLayout.BOX_WIDTH»" height="«box.height»" rx="5" fill="«IF box.isOutcome»#e3f2e6«ELSE»#f4f6fa«ENDIF»" stroke="#556"/>
                «FOR line : box.lines.indexed»
                    <text x="«box.x + 8»" y="«box.y + (line.key + 1) * TreeLayout.LINE_HEIGHT»">«line.value.xml»</text>
                «ENDFOR»
            «ENDFOR»
            «FOR arrow : tree.arrows»
                «val label = '''x="«(arrow.from.middle + 2 * arrow.to.middle) / 3»" y="«(arrow.from.bottom + 2 * arrow.to.y) / 3»" text-anchor="middle"'''»
                <text «label» stroke="white" stroke-width="5">«arrow.label.xml»</text>
                <text «label» fill="#a04000">«arrow.label.xml»</text>
            «ENDFOR»
        ''')
    }

    def static String chartAsSvg(Chart chart) {
        val left = 20 + CHARACTER_WIDTH * chart.bars.fold(0)[longest, bar|Math.max(longest, bar.text.cut(60).length)]
        val right = 20 + CHARACTER_WIDTH * chart.bars.fold(0)[longest, bar|Math.max(longest, bar.brief.length)]
        val scale = LONGEST_BAR / chart.scale
        svg(left + LONGEST_BAR + right, BAR_ROW * (chart.bars.size + 2), '''
            «FOR row : chart.bars.indexed»
                «val isOutcome = row.value.part == Chart.Part.OUTCOME»
                «val y = BAR_ROW * row.key + if (isOutcome) BAR_ROW / 2 else BAR_ROW»
                «val length = Math.max(1, Math.round(row.value.probability.doubleValue * scale))»
                <text x="«left - 8»" y="«y + 14»" text-anchor="end">«row.value.text.cut(60).xml»</text>
                <rect x="«left»" y="«y»" width="«length»" height="«BAR_ROW - 5»" fill="«IF isOutcome»#4a86c8«ELSE»#aaaaaa«ENDIF»"/>
                <text x="«left + length + 6»" y="«y + 14»">«row.value.brief»</text>
            «ENDFOR»
        ''')
    }

    def static String chartAsCsv(Chart chart) '''
        outcome,probability,decimal
        «FOR bar : chart.bars»
            «bar.text.csv»,«bar.fraction»,«bar.probability.doubleValue»
        «ENDFOR»
    '''

    def static String listAsCsv(List<String> outcomes) '''
        index,outcome
        «FOR row : outcomes.indexed»
            «row.key + 1»,«row.value.csv»
        «ENDFOR»
    '''

    def private static String svg(int width, int height, CharSequence content) '''
        <svg xmlns="http://www.w3.org/2000/svg" width="«width»" height="«height»" font-family="monospace" font-size="12" xml:space="preserve">
          <rect width="100%" height="100%" fill="white"/>
          «content»
        </svg>
    '''
}
