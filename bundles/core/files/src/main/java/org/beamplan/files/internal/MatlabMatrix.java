package org.beamplan.files.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader.EntryHeader;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/** Turns a numeric matrix of a MATLAB file into rows without a header. */
final class MatlabMatrix {
  private MatlabMatrix() {}

  static void convert(ConvertedTable table) throws IOException {
    table.checkSize(Files.size(table.path));
    byte[] bytes = Files.readAllBytes(table.path);
    try {
      // The first pass reads only the headers, so that no other variable is unpacked.
      Map<String, EntryHeader> headers = new LinkedHashMap<>();
      read(bytes, header -> headers.put(header.getName(), header) == header).close();
      headers.remove("");
      List<String> names = List.copyOf(headers.keySet());
      String name = table.choose("variable", names, names, each -> isTable(header(headers, each)));
      EntryHeader header = header(headers, name);
      if (!fault(header).isEmpty()) {
        throw table.refusal(
            "the variable "
                + UserText.quoted(name)
                + fault(header)
                + "; save a matrix of real numbers, or export the data as CSV");
      }
      table.checkSize((long) Double.BYTES * header.getDimensions()[0] * header.getDimensions()[1]);
      try (MatFile file = read(bytes, each -> each.getName().equals(name))) {
        addRows(file.getMatrix(0), table);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by exceptions of many kinds.
      throw table.refusal("is a MATLAB file that is damaged or cut off; save it again with -v7");
    }
  }

  private static MatFile read(byte[] bytes, Predicate<EntryHeader> wanted) throws IOException {
    return Mat5.newReader(Sources.wrap(bytes)).setEntryFilter(wanted::test).readMat();
  }

  private static EntryHeader header(Map<String, EntryHeader> headers, String name) {
    return Objects.requireNonNull(headers.get(name));
  }

  private static boolean isTable(EntryHeader header) {
    return fault(header).isEmpty()
        && header.getDimensions()[0] > 1
        && header.getDimensions()[1] > 1;
  }

  /** Says why a variable is no matrix of real numbers, or returns "" if it is one. */
  private static String fault(EntryHeader header) {
    return switch (header.getType()) {
      case Cell -> " is a cell array";
      case Structure -> " is a struct";
      case Character -> " is text";
      case Object, Function, Opaque -> " is an object, such as a table or a string";
      default ->
          header.isComplex()
              ? " holds complex numbers"
              : header.getDimensions().length > 2 ? " has more than two dimensions" : "";
    };
  }

  private static void addRows(Matrix matrix, ConvertedTable table) {
    for (int row = 0; row < matrix.getNumRows(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < matrix.getNumCols(); column++) {
        cells.add(
            switch (matrix.getType()) {
              // A long whole number may be an id, and a double would round it.
              case Int64 -> Long.toString(matrix.getLong(row, column));
              case UInt64 -> Long.toUnsignedString(matrix.getLong(row, column));
              // Widening a float would turn 47.1 into 47.099998474121094.
              case Single ->
                  UserText.plain(Double.parseDouble(Float.toString(matrix.getFloat(row, column))));
              default -> UserText.plain(matrix.getDouble(row, column));
            });
      }
      table.add(cells);
    }
  }
}
