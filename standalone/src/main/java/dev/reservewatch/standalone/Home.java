package dev.reservewatch.standalone;

import java.nio.file.Path;

/** Where the product is installed. The launcher says. */
public final class Home {
    private Home() {}

    public static Path folder() {
        return Path.of(System.getProperty("reservewatch.home", "."));
    }
}
