package io.sasim.topology;

import io.sasim.topology.document.DocumentException;
import io.sasim.topology.document.Problem;
import java.util.List;

/** A topology was refused whole. */
public final class TopologyException extends DocumentException {
    private static final long serialVersionUID = 1;

    public TopologyException(List<Problem> problems, boolean pastLimit) {
        super(problems, pastLimit);
    }

    public TopologyException(DocumentException refusal) {
        super(refusal.problems(), refusal.pastLimit(), refusal.bound().orElse(null));
    }
}
