package org.beamplan.files.internal;

import java.util.List;
import org.beamplan.api.InputException;

/** Tells a file's format from its start, so that a refusal can name it. */
final class FileFormats {
  static final String ZIP = "PK\3\4";
  static final String MATLAB = "MATLAB 5.0 MAT-file";

  private static final String EXPORT = ", which is not read; export the data as CSV";
  private static final String UNPACK = "; unpack it first";
  private static final String NO_TEXT = ", but a text file is needed here";

  /** Each mark stands for the bytes of one variant of a format, at the given offset. */
  private record Signature(String description, int offset, List<String> marks) {
    Signature(String description, int offset, String... marks) {
      this(description, offset, List.of(marks));
    }
  }

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("a workbook or an archive" + NO_TEXT, 0, ZIP),
          new Signature("a MATLAB file" + NO_TEXT, 0, MATLAB),
          new Signature("a MATLAB 7.3 file (HDF5); save it again with -v7", 0, "MATLAB 7.3 MAT"),
          new Signature("a binary file of Octave; save it again with -v7", 0, "Octave-1-"),
          new Signature(
              "a workbook in the old format .xls, or one with a password; save it as .xlsx without a password, or as CSV",
              0,
              "\320\317\21\340"),
          new Signature("a PDF document" + EXPORT, 0, "%PDF-"),
          new Signature("an HDF or netCDF file" + EXPORT, 0, "\211HDF", "\16\3\23\1"),
          new Signature("a netCDF file" + EXPORT, 0, "CDF\1", "CDF\2", "CDF\5"),
          new Signature("a Parquet file" + EXPORT, 0, "PAR1\25"),
          new Signature("an Arrow or Feather file" + EXPORT, 0, "ARROW1\0"),
          new Signature("a NumPy file" + EXPORT, 0, "\223NUMPY"),
          new Signature("a shapefile; export it as GeoJSON in WGS 84", 0, "\0\0\47\12"),
          new Signature("a dBASE table (.dbf)" + EXPORT, 0, "\3"),
          new Signature("an SQLite database or a GeoPackage" + EXPORT, 0, "SQLite format 3\0"),
          new Signature("an Access database" + EXPORT, 4, "Standard Jet DB", "Standard ACE DB"),
          new Signature("an image" + EXPORT, 0, "\211PNG", "\377\330\377", "GIF87a", "GIF89a"),
          new Signature("an image" + EXPORT, 8, "WEBPVP8"),
          new Signature("a TIFF or GeoTIFF image" + EXPORT, 0, "II*\0", "MM\0*", "II+\0"),
          new Signature("an archive" + UNPACK, 0, "7z\274\257", "Rar!\32", "PK\5\6"),
          new Signature("a tar archive" + UNPACK, 257, "ustar\0", "ustar  \0"),
          new Signature("compressed" + UNPACK, 0, "\37\213", "\3757zXZ", "(\265/\375", "\4\"M\30"),
          new Signature("compressed" + UNPACK, 4, "1AY&SY"));

  private FileFormats() {}

  /** Refuses a known format that is not text. {@code start} has a character for each byte. */
  static void refuseBinary(String start, String name) {
    for (Signature signature : SIGNATURES) {
      for (String mark : signature.marks()) {
        if (start.startsWith(mark, signature.offset())) {
          throw new InputException(name, "is " + signature.description());
        }
      }
    }
  }

  /** Refuses a known format that is text, but no table. */
  static void refuseOtherText(String start, String name) {
    for (String mark : List.of("<?xml", "<kml", "<gpx", "<!doctype", "<html", "<table")) {
      if (start.stripLeading().regionMatches(true, 0, mark, 0, mark.length())) {
        throw new InputException(name, "is XML, KML or HTML, but no table; export the data as CSV");
      }
    }
    for (String line : start.replace("\"", "").replace('\r', '\n').split("\n", -1)) {
      if (line.strip().startsWith("++++") || line.strip().startsWith("Field data in cuts")) {
        throw new InputException(
            name,
            "is in the GRASP format, which is no table; read GRASP grids with antenna.type=grasp, or with init --pattern");
      }
    }
  }

  /** Whether a text starts like a JSON object, or like a list of objects or lists. */
  static boolean isJson(String start) {
    String text = start.stripLeading();
    return (text.startsWith("{") && text.substring(1).stripLeading().startsWith("\""))
        || (text.startsWith("[") && text.matches("(?s)\\[\\s*[\\[{].*"));
  }
}
