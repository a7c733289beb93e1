package dev.reservewatch.close;

/** Someone who signs in through OIDC. Only these two together identify them, whatever name they are shown by. */
public record Person(String issuer, String subject) {}
