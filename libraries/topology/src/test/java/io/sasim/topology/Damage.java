package io.sasim.topology;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;

/** Damages a text at random, with pieces of itself and with words that readers treat specially. */
public final class Damage {
    private Damage() {}

    public static byte[] to(String text, List<String> words, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            int end = Math.min(damaged.length(), at + random.nextInt(12));
            int from = random.nextInt(text.length());
            switch (random.nextInt(6)) {
                case 0 -> damaged.delete(at, end);
                case 1 -> damaged.insert(at, text, from, Math.min(text.length(), from + random.nextInt(80)));
                case 2 -> damaged.insert(at, (char) random.nextInt(random.nextBoolean() ? 128 : 65_536));
                case 3 -> damaged.insert(at, words.get(random.nextInt(words.size())));
                default -> changeDigit(damaged, at, random);
            }
        }
        return damaged.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** This leaves the text well formed, so it reaches the checks behind the parser. */
    private static void changeDigit(StringBuilder text, int from, SplittableRandom random) {
        for (int at = from; at < text.length(); at++) {
            if (Character.isDigit(text.charAt(at))) {
                text.setCharAt(at, (char) ('0' + random.nextInt(10)));
                return;
            }
        }
    }
}
