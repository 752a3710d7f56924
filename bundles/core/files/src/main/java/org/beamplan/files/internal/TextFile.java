package org.beamplan.files.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.beamplan.api.InputException;
import org.beamplan.engine.Sha256;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.JsonValue;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.json.JsonText;

/** A file whose size is checked and whose hash and encoding are known. It is read as a stream. */
public final class TextFile {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int START_BYTES = 1 << 12;

  private final Bytes bytes;
  private final String name;

  /** What its bytes hold. */
  public final ByteScan scan = new ByteScan();

  private String sha256 = "";
  private Encoding encoding = Encoding.UTF_8;

  private boolean sheet;
  private List<String> warnings = List.of();

  private interface Bytes {
    InputStream open() throws IOException;
  }

  /** Makes something of a file's text. */
  @FunctionalInterface
  public interface Parser<T> {
    /** Reads as much as it needs. */
    T parse(Reader reader) throws IOException;
  }

  private TextFile(Bytes bytes, String name) {
    this.bytes = bytes;
    this.name = UserText.printable(name);
  }

  private TextFile(Path path, String name, long mostBytes) {
    this(() -> new FileInputStream(path.toFile()), name);
    checkSize(path, mostBytes);
  }

  /** Checks and hashes a file that errors call {@code name}. */
  public static TextFile open(Path path, String name, long mostBytes) {
    return new TextFile(path, name, mostBytes).scanned();
  }

  /**
   * The same for a table, which may also be a workbook, a MATLAB file or GeoJSON.
   *
   * @param sheet the name of a workbook's sheet or of a MATLAB variable, or "" for the first
   */
  public static TextFile openTable(Path path, String sheet, String name, long mostBytes) {
    TextFile file = new TextFile(path, name, mostBytes);
    String start = file.start();
    boolean workbook = start.startsWith(FileFormats.ZIP);
    boolean matlab = start.startsWith(FileFormats.MATLAB);
    if (!workbook && !matlab && !file.scanned().holdsJson(start, sheet)) {
      return file;
    }
    ConvertedTable table = new ConvertedTable(path, file.name, sheet, mostBytes);
    try {
      if (workbook) {
        new Workbook(table).convert();
      } else if (matlab) {
        MatlabMatrix.convert(table);
      } else {
        file.checkSize(path, SizeLimits.JSON_BYTES);
        GeoJsonPoints.convert(file.json(), table);
      }
      TextFile converted = ofCsv(table.bytes(), sheet.isEmpty() ? name : name + "#" + sheet);
      converted.sha256 = Sha256.of(path);
      converted.warnings = List.copyOf(table.warnings);
      return converted;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** It refuses a text that can be no table, or of which a sheet is asked. */
  private boolean holdsJson(String start, String sheet) {
    if (!sheet.isEmpty()) {
      throw new InputException(
          name, "is a text file, so it has no sheet " + UserText.printable(UserText.quoted(sheet)));
    }
    String text =
        new String(start.substring(encoding.markBytes()).getBytes(ISO_8859_1), encoding.charset());
    if (!FileFormats.isJson(text)) {
      FileFormats.refuseOtherText(text, name);
    }
    return FileFormats.isJson(text);
  }

  /** CSV with commas, in UTF-8, that is in no file. */
  public static TextFile ofCsv(byte[] csv, String name) {
    TextFile file = new TextFile(() -> new ByteArrayInputStream(csv), name);
    if (csv.length == 0) {
      throw new InputException(file.name, "is empty");
    }
    file.scan.add(csv, csv.length);
    file.sheet = true;
    return file;
  }

  private void checkSize(Path path, long mostBytes) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          name,
          !Files.exists(path)
              ? "no such file"
              : Files.isDirectory(path) ? "is a folder, not a file" : "is not a regular file");
    }
    long size = path.toFile().length();
    if (size == 0) {
      throw new InputException(name, "is empty");
    } else if (size > mostBytes) {
      throw new InputException(
          name,
          Wording.format(
              "is too large: it has %s bytes, and the limit is %s MiB", size, mostBytes >> 20));
    }
  }

  /** The first bytes, with a character for each. */
  private String start() {
    try (InputStream in = bytes.open()) {
      return new String(in.readNBytes(START_BYTES), ISO_8859_1);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private TextFile scanned() {
    FileFormats.refuseBinary(start(), name);
    MessageDigest digest = Sha256.digest();
    byte[] block = new byte[BLOCK_BYTES];
    try (InputStream in = bytes.open()) {
      int length = in.readNBytes(block, 0, block.length);
      for (; length > 0; length = in.readNBytes(block, 0, block.length)) {
        digest.update(block, 0, length);
        scan.add(block, length);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    sha256 = HexFormat.of().formatHex(digest.digest());
    encoding = scan.sample.size() == 0 ? Encoding.UTF_8 : Encoding.of(scan.sample.toByteArray());
    if (scan.zeros
        && (!encoding.wide() || scan.sample.toString(encoding.charset()).contains("\0"))) {
      throw new InputException(
          name,
          "is damaged or in an unknown format: it holds zero bytes; save it as text in UTF-8");
    }
    return this;
  }

  private Reader reader() throws IOException {
    InputStream in = bytes.open();
    in.skipNBytes(encoding.markBytes());
    return new InputStreamReader(in, encoding.charset().newDecoder());
  }

  /** Its name in errors. */
  public String name() {
    return name;
  }

  /** A cell's place in errors, or with "" for the header that of the row. */
  public String place(int line, String header) {
    String row = name + ", row " + line;
    return header.isEmpty() ? row : row + ", column " + UserText.shortened(header);
  }

  /** The hash of its bytes. */
  public String sha256() {
    return sha256;
  }

  /** Whether it was converted from another format, so that commas separate its cells. */
  public boolean isSheet() {
    return sheet;
  }

  /** What the user should know about the way in which the text was converted. */
  public List<String> warnings() {
    return warnings;
  }

  /** Hands its text to a parser. */
  public <T> T read(Parser<T> parser) {
    try (Reader reader = reader()) {
      return parser.parse(reader);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Its text as strict JSON. */
  public JsonValue json() {
    return read(reader -> JsonText.parse(reader, name));
  }

  /** Writes its text. */
  public void copyTo(Writer out) throws IOException {
    try (Reader reader = reader()) {
      reader.transferTo(out);
    }
  }

  /** Hands each line to {@code reader}, with its number counted from 1. */
  public void forEachLine(ObjIntConsumer<String> reader) {
    scan.checkLines(name);
    try (BufferedReader lines = new BufferedReader(reader())) {
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reader.accept(line, number++);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Hands its lines, however many, to a parser. A byte that is no character becomes U+FFFD. */
  <T> T parseLines(Function<Iterator<String>, T> parser) {
    scan.checkLineLength(name);
    try (InputStream in = bytes.open()) {
      in.skipNBytes(encoding.markBytes());
      return parser.apply(
          new BufferedReader(new InputStreamReader(in, encoding.charset())).lines().iterator());
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  private InputException unreadable(IOException e) {
    return new InputException(
        name,
        e instanceof CharacterCodingException
            ? "is not valid " + encoding.charset().name() + " throughout; save it as UTF-8"
            : "cannot be read: " + UserText.reason(e));
  }
}
