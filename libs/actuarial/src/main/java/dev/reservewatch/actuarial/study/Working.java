package dev.reservewatch.actuarial.study;

/** A record of the steps behind a method's figures. It is served as JSON, component by component. */
public interface Working {}
