package dev.reservewatch.formats;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input that is refused whole. Its problems tell the user what to correct. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::describe).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public BadInputException(@Nullable Integer row, @Nullable String column, String cause) {
        this(List.of(new Problem(row, column, cause)));
    }

    public BadInputException(String cause) {
        this(null, null, cause);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The same refusal, with choices that would settle it. */
    public BadInputException offering(List<Choice> choices) {
        return new BadInputException(
                problems.stream().map(problem -> problem.offering(choices)).toList());
    }

    /** With each value of an option as a choice. */
    public BadInputException offering(String option, Object... values) {
        return offering(Choice.ofOption(option, values));
    }
}
