package io.sasim.acceptance.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One command of a console block, and the output that the page shows for it. */
record Exchange(int line, String command, String shown) {
    private static final String ANYTHING = "...";
    private static final Pattern HERE_DOCUMENT = Pattern.compile("(?<!<)<<-?\\s*['\"]?(\\w+)");

    /** A command goes on after a backslash or a pipe, and to the end of its here-document. */
    static List<Exchange> in(Block block) {
        List<Exchange> exchanges = new ArrayList<>();
        List<String> lines = block.lines();
        int next = 0;
        while (next < lines.size()) {
            int line = block.line() + 1 + next;
            String command = lines.get(next++).substring("$ ".length());
            while (next < lines.size() && isUnfinished(command)) {
                command += "\n" + lines.get(next++).replaceFirst("^> ", "");
            }
            int outputStart = next;
            while (next < lines.size() && !lines.get(next).startsWith("$ ")) {
                next++;
            }
            exchanges.add(new Exchange(line, command, String.join("\n", lines.subList(outputStart, next))));
        }
        return exchanges;
    }

    /** A command may fail only where the page shows what it then says. */
    boolean accepts(int status, String output) {
        boolean showsText = !shown.replace(ANYTHING, "").isBlank();
        return (status == 0 || showsText) && pattern().matcher(normal(output)).matches();
    }

    private Pattern pattern() {
        StringBuilder regex = new StringBuilder();
        for (String shownLine : normal(shown).lines().toList()) {
            if (shownLine.strip().equals(ANYTHING)) {
                regex.append("(?s:.*?)(?<![^\\n])");
            } else {
                regex.append(Stream.of(shownLine.split(Pattern.quote(ANYTHING), -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining("(?s:.*?)")))
                        .append('\n');
            }
        }
        return Pattern.compile(regex.toString());
    }

    /** A page cannot show spaces at the end of a line, or whether the last line was ended. */
    private static String normal(String text) {
        return text.stripTrailing()
                .lines()
                .map(each -> each.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static boolean isUnfinished(String command) {
        Matcher here = HERE_DOCUMENT.matcher(command);
        return command.endsWith("\\")
                || command.endsWith("|")
                || (here.find() && command.lines().noneMatch(here.group(1)::equals));
    }
}
