package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    private static Chart chart(String... lines) {
        return new Chart(Stream.of(lines)
                .map(line -> line.split(": "))
                .map(parts -> new Chart.Bar(
                        parts[1],
                        BigFraction.parse(parts[0]),
                        "(diverges)".equals(parts[1]) ? Chart.Part.DIVERGES : Chart.Part.OUTCOME))
                .toList());
    }

    @Test
    void theMeanIsThatOfTheIntegers() {
        assertEquals(Optional.of("mean 3.5"), chart("1/6: 1", "5/6: 4").mean());
        assertEquals(Optional.of("mean 0"), chart("2/3: -1", "1/3: 2").mean());
        assertEquals(Optional.of("mean 100"), chart("1: 100").mean());
        assertEquals(Optional.of("mean ≈ 0.333333"), chart("2/3: 0", "1/3: 1").mean());
        assertEquals(Optional.of("mean of the integer outcomes -3"), CHART.mean());
        assertEquals(Optional.empty(), chart("1/2: \"1\"", "1/2: (diverges)").mean());
    }

    @Test
    void aLongFractionIsDrawnAsAPercentageAndExportedExactly() {
        Chart chart = chart("1/3000000000: 0", "1499999999/3000000000: 1", "1/2: (diverges)");
        assertEquals(List.of("≈ 3.333e-8%", "≈ 50.0000%", "1/2"), Lists.transform(chart.bars(), Chart.Bar::brief));
        String svg = Drawings.chartAsSvg(chart);
        assertTrue(svg.matches("(?s).*>≈ 50.0000%<.*>\\(diverges\\)</text>\\s*<rect [^>]*#aaaaaa.*"), svg);
        String csv = Drawings.chartAsCsv(chart);
        assertTrue(csv.contains("1,1499999999/3000000000,") && csv.contains("\"(diverges)\",1/2,0.5"), csv);
    }
}
