package dev.reservewatch.platform.http;

import jakarta.inject.Singleton;

/** Who is acting. The server listens on loopback only, so that is whoever sits at this machine. */
@Singleton
public class SignedInUser {

    public String name() {
        return "local";
    }
}
