package org.beamplan.generator.internal.layout;

/** A range of whole numbers, both ends included. */
public record CountRange(int least, int most) {}
