package org.eoc.lang.tests.support;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.eoc.lang.cli.commands.Eoc;
import org.eoc.lang.cli.output.Streams;

/** What one call of the command line, in this process, printed and returned. */
public record Cli(int status, String out, String err) {
    public static Cli run(String... arguments) {
        return withInput("", arguments);
    }

    public static Cli withInput(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        BufferedReader in = new BufferedReader(new StringReader(input));
        int status = Eoc.execute(
                new Streams(in, new PrintWriter(out), new PrintWriter(err), () -> false, action -> {}), arguments);
        return new Cli(status, out.toString(), err.toString());
    }

    public List<String> lines() {
        return out.lines().toList();
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
