package org.eoc.lang.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts a proof in the paper's notation into displays that fit a page, and numbers its contexts. */
final class ProofPages {
    /** In characters, roughly. */
    private static final int WIDEST = 130;

    private static final int TALLEST = 6;
    private static final Pattern MARKUP = Pattern.compile("\\\\[a-zA-Z]+|[{}\\\\ ]");

    private final Map<Proof, String> contexts = new HashMap<>();
    private final List<String> definitions = new ArrayList<>();
    private final Set<Proof> apart = new HashSet<>();
    private final Map<Proof, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private record Size(int width, int height) {}

    ProofPages(Proof root) {
        apart.add(root);
        measure(root);
        number(root, "\\emptyset", "\\emptyset");
    }

    private Size measure(Proof proof) {
        Map<Proof, Size> inline = new LinkedHashMap<>();
        for (Proof premise : proof.premises()) {
            inline.put(premise, measure(premise));
        }
        int conditions =
                proof.conditions().stream().mapToInt(ProofPages::width).max().orElse(0);
        while (!inline.isEmpty() && (widthOf(inline) + conditions > WIDEST || heightOf(inline) >= TALLEST)) {
            Proof widest = Collections.max(
                    inline.keySet(),
                    Comparator.comparingInt(premise -> inline.get(premise).width()));
            apart.add(widest);
            inline.remove(widest);
        }
        int conclusion = width(proof.subject() + proof.typing()) + 10;
        return new Size(
                Math.max(conclusion, widthOf(inline) + conditions)
                        + proof.rule().length(),
                heightOf(inline) + 1);
    }

    private static int widthOf(Map<Proof, Size> premises) {
        return premises.values().stream().mapToInt(size -> size.width() + 3).sum();
    }

    private static int heightOf(Map<Proof, Size> premises) {
        return premises.values().stream().mapToInt(Size::height).max().orElse(0);
    }

    private static int width(String tex) {
        return MARKUP.matcher(tex).replaceAll("").length();
    }

    private void number(Proof proof, String outerBounds, String outerVariables) {
        String bounds = extend("\\Phi", outerBounds, proof.bounds());
        String variables = extend("\\Gamma", outerVariables, proof.assumptions());
        contexts.put(proof, bounds + ";" + variables);
        if (apart.contains(proof)) {
            numbers.put(proof, numbers.size());
        }
        proof.premises().forEach(premise -> number(premise, bounds, variables));
    }

    private String extend(String letter, String outer, List<String> added) {
        if (added.isEmpty()) {
            return outer;
        }
        String name = letter + "_{" + counts.merge(letter, 1, Integer::sum) + "}";
        definitions.add(name + " = " + (outer.startsWith(letter) ? outer + ",\\ " : "") + String.join(",\\ ", added));
        return name;
    }

    /** The root comes first. */
    Set<Proof> displays() {
        return numbers.keySet();
    }

    int numberOf(Proof display) {
        return numbers.get(display);
    }

    String contextOf(Proof proof) {
        return contexts.get(proof);
    }

    List<String> definitions() {
        return definitions;
    }
}
