package io.sasim.gateway.http;

/** A request that the server, not a fabric, turns down. */
public final class HttpRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient ProblemDocument problem;

    public HttpRefusal(ProblemDocument problem) {
        super(problem.detail(), null, false, false);
        this.problem = problem;
    }

    ProblemDocument problem() {
        return problem;
    }
}
