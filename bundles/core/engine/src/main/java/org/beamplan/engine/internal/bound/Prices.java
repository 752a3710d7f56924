package org.beamplan.engine.internal.bound;

/**
 * What a TWTA is charged for its use of what all TWTAs share.
 *
 * @param perDcW for each watt of DC power
 * @param perUse by group of beams, for each unit of the group's limit
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Prices(double perDcW, double[] perUse) {}
