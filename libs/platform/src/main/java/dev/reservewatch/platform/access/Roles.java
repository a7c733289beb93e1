package dev.reservewatch.platform.access;

import java.util.Set;

/** Each of the last three includes the first. */
public final class Roles {
    public static final String VIEWER = "viewer";
    public static final String SUBMITTER = "submitter";
    public static final String ACTUARY = "actuary";
    public static final String APPROVER = "approver";
    public static final Set<String> ALL = Set.of(VIEWER, SUBMITTER, ACTUARY, APPROVER);

    private Roles() {}
}
