package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Figure;

/** A record of the steps behind a method's figures. It is served as JSON, component by component, and each number in it is marked with {@link Figure}. */
public interface Working {}
