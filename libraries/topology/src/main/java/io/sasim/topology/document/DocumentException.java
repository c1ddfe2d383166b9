package io.sasim.topology.document;

import java.util.List;
import java.util.stream.Collectors;

/** A document was refused. The message has one line for each problem. */
public class DocumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;
    private final boolean pastLimit;

    public DocumentException(List<Problem> problems, boolean pastLimit) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
        this.pastLimit = pastLimit;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Whether the document was refused for its size, and not for what it says. */
    public boolean pastLimit() {
        return pastLimit;
    }
}
