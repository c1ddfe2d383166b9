package io.sasim.topology.capture;

import io.sasim.topology.document.SavedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A capture without the marks of the terminals, mail programs and trackers that it went through. Its packed form is all
 * the lines in a row, in lower case and without white space, so it is the same wherever they were wrapped.
 */
final class Paste {
    private static final Pattern TERMINAL_CODES =
            Pattern.compile("\\e\\[[0-9;?]{0,20}[A-Za-z]|\\e\\][^\\a\\n]{0,200}\\a|[\\p{Cc}\\p{Cf}&&[^\\n\\t]]");
    private static final Pattern QUOTED_PRINTABLE = Pattern.compile("=3D|=\\n|=20\\n|=A0|=09");
    /** No-break spaces as web pages spell them, and as they come out of a wrong character set. */
    private static final Pattern SPACES = Pattern.compile("(?i)&nbsp;|&#160;|&#xa0;|\u00c2 |[\\p{Zs}\ufffd&&[^ ]]");

    private static final Pattern HTML_TAGS =
            Pattern.compile("(?i)</?(?:br|p|pre|code|div|span|tt|b|i|u|em|strong|font|tr|td)(?: [^<>\\n]{0,200})?/?>");
    private static final String TIME_STAMP = "\\[[\\d .:TZ-]{5,30}\\]|[\\d-]{10}[T ][\\d:.]{8,18}Z?"
            + "|[A-Z][a-z]{2} [ \\d]\\d \\d\\d:\\d\\d:\\d\\d \\S{1,64} \\S{1,64}:|\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?";
    private static final Pattern MARGIN =
            Pattern.compile("(?:" + TIME_STAMP + "|[A-Z][A-Za-z]{0,11}>|[\\s>|#*`\"'+;/?-]){0,80}");
    /** The end of a quoted line or a table's row, and the question marks that list archives put for no-break spaces. */
    private static final Pattern STRAY_MARKS =
            Pattern.compile("(?:\",?|[`|]|\\^M)$|(?<!\\?)\\?{1,3}(?= )|(?<= )\\?{1,3}(?!\\?)");

    private final String source;
    private final List<String> lines = new ArrayList<>();
    private final int[] starts;
    private final String packed;

    Paste(CaptureFile file) {
        source = file.source();
        String text = TERMINAL_CODES.matcher(SavedText.decode(file.bytes())).replaceAll("");
        if (QUOTED_PRINTABLE.matcher(text).find()) {
            // "zg=20" ends a line of the tools' own, so only a lone =20 is a space.
            text = text.replaceAll("(?<![a-z_])=20|(?<=Gbps)=20|(?:=C2)?=A0|=09", " ")
                    .replace("=\n", "\n")
                    .replace("=3D", "=");
        }
        text = HTML_TAGS
                .matcher(SPACES.matcher(text).replaceAll(" "))
                .replaceAll("")
                .replace("&gt;", ">")
                .replace("&lt;", "<")
                .replace("&#43;", "+");
        String[] raw = text.split("\n", -1);
        starts = new int[raw.length + 1];
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < raw.length; i++) {
            String line = raw[i].isEmpty() ? "" : withoutMargin(raw[i]);
            lines.add(line);
            String bare = line.isEmpty() ? "" : STRAY_MARKS.matcher(line).replaceAll("");
            for (int at = 0; at < bare.length(); at++) {
                char c = Character.toLowerCase(bare.charAt(at));
                if (!Character.isWhitespace(c) && c != '\\') {
                    all.append(c);
                }
            }
            starts[i + 1] = all.length();
        }
        packed = all.toString();
    }

    private static String withoutMargin(String line) {
        Matcher margin = MARGIN.matcher(line);
        return line.substring(margin.lookingAt() ? margin.end() : 0).strip();
    }

    int lineCount() {
        return lines.size();
    }

    /** Lines count from 0 here, and from 1 in a place. */
    String line(int index) {
        return lines.get(index);
    }

    Place place(int index) {
        return new Place(source, index + 1);
    }

    String packed() {
        return packed;
    }

    /** One line of the packed form; empty past the last. */
    String packed(int index) {
        return index < lineCount() ? packed.substring(start(index), start(index + 1)) : "";
    }

    /** Where a line starts in the packed form. */
    int start(int index) {
        return starts[index];
    }
}
