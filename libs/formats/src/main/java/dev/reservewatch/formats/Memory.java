package dev.reservewatch.formats;

/** Is told what a reader is about to hold, so that a server can refuse a file before its heap runs out. */
@FunctionalInterface
public interface Memory {
    Memory UNLIMITED = bytes -> {};

    /** Throws if there is no room. */
    void take(long bytes);
}
