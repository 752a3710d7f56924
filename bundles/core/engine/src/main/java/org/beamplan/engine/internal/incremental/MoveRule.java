package org.beamplan.engine.internal.incremental;

/** The rules by which a move can be refused. */
enum MoveRule {
  FIXED_POINTS("the payload, which may not change operating points"),
  FIXED_CHUNKS("the payload, which may not change chunks"),
  POINT_LIMITS("limits.twtaDcW, limits.minDriveDb or limits.maxDriveDb"),
  CHUNK_COUNTS("minChunks or maxChunks"),
  BLOCKS("limits.maxBlocks"),
  EIRP_DENSITY("limits.eirpDensityDbwMhz"),
  PAYLOAD_DC("limits.payloadDcW"),
  GROUP("the limit of "),
  OBJECTION("the payload's rule ");

  /** How a warning names the rule. The last two are followed by the group or the objection. */
  final String words;

  MoveRule(String words) {
    this.words = words;
  }
}
