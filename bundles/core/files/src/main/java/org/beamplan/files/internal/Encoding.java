package org.beamplan.files.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.beamplan.api.InputException;

/**
 * What the first bytes of a file say of its encoding.
 *
 * @param markBytes the length of its byte-order mark
 */
record Encoding(Charset charset, int markBytes) {
  /** A file without a mark is taken as UTF-8 until a byte turns out not to be. */
  static final Encoding UNMARKED = new Encoding(StandardCharsets.UTF_8, 0);

  private static final int SAMPLE_BYTES = 512;

  static Encoding of(byte[] start, int length, String name) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(length, 4));
    if (hex.equals("504b0304")) {
      throw new InputException(name, "is a workbook or an archive, but a text file is needed here");
    } else if (hex.equals("d0cf11e0")) {
      throw new InputException(
          name,
          "is a workbook in the old format .xls, or one with a password; save it as .xlsx without a password, or as CSV");
    } else if (hex.startsWith("1f8b")) {
      throw new InputException(name, "is compressed; unpack it first");
    } else if (hex.startsWith("efbbbf")) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    } else if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return new Encoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    } else if (hex.startsWith("fffe")) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    } else if (hex.startsWith("feff")) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    // In UTF-16 without a mark, every other byte of digits and separators is zero.
    int sample = Math.min(length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) <= sample / 32) {
      return new Encoding(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
    }
    return UNMARKED;
  }

  boolean wide() {
    return !charset.equals(StandardCharsets.UTF_8);
  }
}
