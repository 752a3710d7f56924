package org.beamplan.files;

/** The most that Beamplan reads. Larger input is refused before anything is allocated for it. */
public final class SizeLimits {
  /** Beams in a scenario. */
  public static final int BEAMS = 8_000;

  /** Terminals in a scenario. */
  public static final int TERMINALS = 2_000_000;

  /** Chunks in the band. */
  public static final int CHUNKS = 256;

  /** Time slots in the demand. */
  public static final int SLOTS = 1_000;

  /** Columns of a CSV file. */
  public static final int COLUMNS = 16_384;

  /** Lines of a CSV or text file, empty ones too. */
  public static final int LINES = 5_000_000;

  /** One line of a CSV or text file. */
  public static final int LINE_BYTES = 1 << 20;

  /** Characters in an id or a name. */
  public static final int ID_CHARACTERS = 1_000;

  /** Levels of objects and arrays in JSON. */
  public static final int NESTING = 32;

  /** A scenario's JSON file. */
  public static final long SCENARIO_BYTES = 1L << 20;

  /** A plan, a study or a GeoJSON file. */
  public static final long JSON_BYTES = 32L << 20;

  /** A saved result or comparison. */
  public static final long RESULT_BYTES = 256L << 20;

  /** A scenario's beams, terminals or demand. */
  public static final long LIST_BYTES = 512L << 20;

  /** A workbook, unpacked. */
  public static final long WORKBOOK_BYTES = 256L << 20;

  /** A plug-in's file, such as a gain table. */
  public static final long TABLE_BYTES = 2L << 30;

  private SizeLimits() {}
}
