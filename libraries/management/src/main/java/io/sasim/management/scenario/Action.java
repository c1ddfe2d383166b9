package io.sasim.management.scenario;

import io.sasim.management.Command;
import io.sasim.management.FabricException;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a step does. */
public interface Action {
    /** Returns the result in the form that {@link Expectation} takes. A refusal is a {@link FabricException}. */
    Object perform(Stage stage);

    /** An action that is one command, which is made when it is needed. */
    record Sending<R>(Supplier<Command<R>> command, Function<R, Object> view) implements Action {
        Sending(Command<R> command, Function<R, Object> view) {
            this(() -> command, view);
        }

        @Override
        public Object perform(Stage stage) {
            return view.apply(stage.execute(command.get()));
        }
    }

    /** A command whose result is shown with the names of its components. */
    static <R> Action sending(Command<R> command) {
        return new Sending<>(command, Results::of);
    }
}
