package org.beamplan.files.internal;

import com.sigpwned.chardet4j.ByteOrderMark;
import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetDetector;
import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The encoding of a file, as chardet4j finds it.
 *
 * @param markBytes the length of its byte-order mark
 */
record Encoding(Charset charset, int markBytes) {
  /** This also reads plain ASCII. */
  static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, 0);

  /** The detector gives UTF-16 this confidence when nothing speaks for it. */
  private static final int NO_EVIDENCE = 10;

  /**
   * Returns a Unicode encoding, or else Windows-1252. The detector's other guesses are switched
   * off, because they rest on the statistics of prose, which a table of names and numbers lacks.
   */
  @SuppressWarnings("deprecation") // ICU marks the switch as internal, but has no other.
  static Encoding of(byte[] sample) {
    ByteOrderMark mark = ByteOrderMark.detect(sample).orElse(null);
    if (mark != null && mark.getCharsetIfSupported().isPresent()) {
      return new Encoding(mark.getCharset(), mark.length());
    }
    CharsetDetector detector = new CharsetDetector().setText(sample);
    for (String name : CharsetDetector.getAllDetectableCharsets()) {
      detector.setDetectableCharset(name, name.startsWith("UTF"));
    }
    CharsetMatch match = detector.detect();
    boolean unicode = match != null && match.getConfidence() > NO_EVIDENCE;
    return new Encoding(Charset.forName(unicode ? match.getName() : "windows-1252"), 0);
  }

  /** Whether zero bytes are part of ordinary characters. */
  boolean wide() {
    return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
  }
}
