package org.eoc.lang.cli.output;

import com.google.common.xml.XmlEscapers;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.testing.TestResult;

/** The results of tests as text, as JSON, and as JUnit's XML. */
public record TestReport(List<TestResult> results, Places places) {
    /** One line on standard output, and for a failure its account on standard error. */
    public static void print(TestResult result, Places places, Streams streams) {
        streams.out()
                .println((result.passed() ? "ok " : "FAIL ")
                        + result.test().name().replaceAll("\\R", " "));
        streams.out().flush();
        result.failure().ifPresent(failure -> streams.err().println(account(result, failure, places)));
    }

    private static String account(TestResult result, TestResult.Failure failure, Places places) {
        return places.of(result.test().span()) + ": "
                + String.join(System.lineSeparator() + "  ", failure.lines(places::of));
    }

    private static long failures(List<TestResult> some) {
        return some.stream().filter(result -> !result.passed()).count();
    }

    public String summary() {
        return results.size() - failures(results) + " passed, " + failures(results) + " failed";
    }

    public JsonObject json() {
        JsonObject json = new JsonObject();
        json.add("tests", Json.array(results, this::toJson));
        json.addProperty("passed", results.size() - failures(results));
        json.addProperty("failed", failures(results));
        return json;
    }

    private JsonObject toJson(TestResult result) {
        JsonObject json = new JsonObject();
        json.addProperty("name", result.test().name());
        json.add("place", Json.place(result.test().span(), places));
        json.addProperty("passed", result.passed());
        json.addProperty("milliseconds", result.time().toMillis());
        result.failure().ifPresent(failure -> {
            json.addProperty("message", failure.reason());
            json.add("choices", Json.array(failure.choices(), JsonPrimitive::new));
            json.addProperty("output", failure.output());
            failure.comparison().ifPresent(found -> {
                JsonObject comparison = new JsonObject();
                comparison.add("place", Json.place(found.place(), places));
                comparison.addProperty("left", found.left());
                comparison.addProperty("right", found.right());
                json.add("comparison", comparison);
            });
        });
        return json;
    }

    /** A suite for each file. */
    public void writeJUnit(Path file) throws UsageException {
        StringBuilder xml =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts(results) + ">\n");
        results.stream()
                .collect(Collectors.groupingBy(
                        result -> places.pathOf(result.test().span().file()), LinkedHashMap::new, Collectors.toList()))
                .forEach((path, suite) -> {
                    xml.append("  <testsuite")
                            .append(attribute("name", path))
                            .append(counts(suite))
                            .append(">\n");
                    suite.forEach(result -> xml.append(testCase(path, result)));
                    xml.append("  </testsuite>\n");
                });
        try {
            Files.createDirectories(
                    Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
            Files.write(file, xml.append("</testsuites>\n").toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UsageException("cannot write " + file + ": " + SourceFiles.reason(failure));
        }
    }

    private String testCase(String path, TestResult result) {
        return "    <testcase" + attribute("name", result.test().name()) + attribute("classname", path)
                + time(List.of(result))
                + result.failure()
                        .map(failure -> ">\n      <failure" + attribute("message", failure.reason()) + ">"
                                + XmlEscapers.xmlContentEscaper().escape(account(result, failure, places))
                                + "</failure>\n    </testcase>\n")
                        .orElse("/>\n");
    }

    private static String counts(List<TestResult> some) {
        return attribute("tests", Integer.toString(some.size()))
                + attribute("failures", Long.toString(failures(some)))
                + attribute("errors", "0")
                + time(some);
    }

    private static String time(List<TestResult> some) {
        return attribute(
                "time",
                BigDecimal.valueOf(
                                some.stream()
                                        .mapToLong(result -> result.time().toMillis())
                                        .sum(),
                                3)
                        .toPlainString());
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + XmlEscapers.xmlAttributeEscaper().escape(value) + "\"";
    }
}
