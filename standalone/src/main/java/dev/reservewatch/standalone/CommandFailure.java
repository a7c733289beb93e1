package dev.reservewatch.standalone;

/** A failure that is neither bad input nor a bug, such as a port in use. Its message says all that the user needs. */
public class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
