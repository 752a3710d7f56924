package org.beamplan.engine.result;

/** A run that gave no result. */
public record Failure(
    String slot, String payload, String optimizer, String objective, String cause) {}
