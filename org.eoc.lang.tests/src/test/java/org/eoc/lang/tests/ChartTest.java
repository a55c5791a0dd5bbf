package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.render.Drawings;
import org.eoc.lang.run.outcome.Chart;
import org.junit.jupiter.api.Test;

/** What the Outcomes view exports. */
class ChartTest {
    private static final Chart CHART = new Chart(List.of(
            new Chart.Bar("\"<a>, b\"", BigFraction.of(1, 2), Chart.Part.OUTCOME),
            new Chart.Bar("-3", BigFraction.of(1, 4), Chart.Part.OUTCOME),
            new Chart.Bar("(rejected)", BigFraction.of(1, 4), Chart.Part.REJECTED)));

    @Test
    void csvHasExactAndDecimalProbabilities() {
        assertEquals(
                List.of(
                        "outcome,probability,decimal",
                        "\"\"\"<a>, b\"\"\",1/2,0.5",
                        "-3,1/4,0.25",
                        "\"(rejected)\",1/4,0.25"),
                Drawings.chartAsCsv(CHART).lines().toList());
    }

    @Test
    void svgBarsAreInProportionAndWhatIsNoOutcomeIsGrey() {
        String svg = Drawings.chartAsSvg(CHART);
        assertEquals(
                List.of("360 #4a86c8", "180 #4a86c8", "180 #aaaaaa"),
                Pattern.compile("width=\"(\\d+)\" height=\"\\d+\" fill=\"(#\\w+)\"")
                        .matcher(svg)
                        .results()
                        .map(bar -> bar.group(1) + " " + bar.group(2))
                        .toList());
        assertTrue(svg.contains(">&quot;&lt;a&gt;, b&quot;</text>"));
    }
}
