package org.eoc.lang.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MOST_SUGGESTIONS = 3;

    private Spelling() {}

    /** The candidates near enough to the name, nearest first. */
    public static List<String> nearest(String name, Collection<String> candidates) {
        int tolerance = Math.min(2, name.length() / 3);
        return candidates.stream()
                .filter(candidate ->
                        !candidate.equals(name) && Math.abs(candidate.length() - name.length()) <= tolerance)
                .distinct()
                .map(candidate -> Map.entry(candidate, distance(name, candidate)))
                .filter(scored -> scored.getValue() <= tolerance)
                .sorted(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST_SUGGESTIONS)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The end of a message: "; did you mean `x`?", or nothing. */
    public static String hint(List<String> nearest) {
        return nearest.isEmpty() ? "" : "; did you mean `" + nearest.get(0) + "`?";
    }

    /** Edit distance, ignoring case, where swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] cost = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length][b.length];
    }
}
