package io.sasim.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every subcommand, in the order of {@code --help}. A subcommand's class is loaded only when it is created. */
enum Subcommand {
    DEMO,
    SERVICE,
    VALIDATE,
    PRESETS,
    COMPLETION;

    Object create() {
        return switch (this) {
            case DEMO -> new DemoCommand();
            case SERVICE -> new ServiceCommand();
            case VALIDATE -> new ValidateCommand();
            case PRESETS -> new PresetsCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }

    /** What the user types. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable Subcommand named(String word) {
        for (Subcommand subcommand : values()) {
            if (subcommand.word().equals(word)) {
                return subcommand;
            }
        }
        return null;
    }
}
