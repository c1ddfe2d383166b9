package io.sasim.management.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one step went.
 *
 * @param timeNs the virtual time after it
 * @param refusal the code that it was refused with, whether or not that was expected
 */
public record StepResult(Step step, long timeNs, @Nullable String refusal, List<Mismatch> mismatches) {
    public boolean passed() {
        return mismatches.isEmpty();
    }
}
