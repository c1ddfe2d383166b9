package io.sasim.client;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** The server answered with an error: an RFC 9457 problem document, whose {@code detail} is the message. */
public final class ProblemException extends SasimException {
    /**
     * One thing that is wrong in a topology, a scenario or another body.
     *
     * @param line counted from 1; 0 for the body as a whole
     */
    public record Mistake(int line, String cause) {}

    private static final long serialVersionUID = 1L;

    private final int status;
    private final LinkedHashMap<String, Object> members;

    ProblemException(int status, String detail, Map<String, Object> members) {
        super(detail);
        this.status = status;
        this.members = new LinkedHashMap<>(members);
    }

    /** The HTTP status: 409 if the fabric refused, 504 if it stayed silent, 503 if a sasim service is down. */
    public int status() {
        return status;
    }

    /** The problem's stable name, such as {@code AFFILIATION_HELD}. */
    public String code() {
        return member("code").orElse("HTTP_" + status);
    }

    /** The result that an SMP target gave, such as {@code PHY_DOES_NOT_SUPPORT_SATA}. */
    public Optional<String> functionResult() {
        return member("functionResult");
    }

    /** The reason that a connection was rejected, such as {@code STP_RESOURCES_BUSY}. */
    public Optional<String> openReject() {
        return member("openReject");
    }

    /** What is wrong in the body that was sent; empty for any other problem. */
    public List<Mistake> mistakes() {
        return members.get("problems") instanceof List<?> all
                ? all.stream().map(each -> Json.bind(each, Mistake.class)).toList()
                : List.of();
    }

    /** The same, with the document's name where the server, which does not know it, says {@code body:LINE}. */
    ProblemException in(String source) {
        String detail = String.valueOf(getMessage());
        return new ProblemException(
                status, detail.replaceAll("(?m)^body(?=:)", Matcher.quoteReplacement(source)), members);
    }

    /** Any member of the problem document, as text. */
    public Optional<String> member(String name) {
        return Optional.ofNullable(members.get(name)).map(String::valueOf);
    }
}
