package org.beamplan.engine.result;

import java.util.List;

/** The runs of one command, in the order of its table. */
public record Comparison(List<Result> results, List<Failure> failures) {}
