package org.beamplan.loader.internal.framework;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.beamplan.loader.internal.jars.DroppedJar;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/**
 * Turns a dropped class's calls of {@code Runtime.halt} into calls of {@code Runtime.exit}. A halt
 * runs no shutdown hook, so nothing could name the plug-in or correct the exit status. The two
 * methods have one signature, so only the constant pool changes (JVM specification, section 4.4).
 */
final class HaltRewriter implements WeavingHook {
  private static final int COUNT_AT = 8;
  private static final byte UTF8 = 1;
  private static final byte METHOD = 10;
  private static final byte NAME_AND_TYPE = 12;

  @Override
  public void weave(WovenClass woven) {
    if (DroppedJar.isLocation(woven.getBundleWiring().getBundle().getLocation())) {
      try {
        rewritten(woven.getBytes()).ifPresent(woven::setBytes);
      } catch (IndexOutOfBoundsException | IllegalArgumentException malformed) {
        // The JVM will refuse this class with a better message.
      }
    }
  }

  /** The changed class file, if the class calls {@code Runtime.halt}. */
  static Optional<byte[]> rewritten(byte[] classFile) {
    ByteBuffer in = ByteBuffer.wrap(classFile);
    int count = in.getChar(COUNT_AT);
    int[] offsets = new int[count];
    int end = COUNT_AT + 2;
    for (int index = 1; index < count; index++) {
      offsets[index] = end;
      int size = size(in, end);
      end += 1 + size;
      if (classFile[offsets[index]] != UTF8 && size == 8) {
        index++; // A long or a double takes two indices.
      }
    }
    for (int at : offsets) {
      if (at == 0 || classFile[at] != METHOD || count > Character.MAX_VALUE - 2) {
        continue;
      }
      int type = offsets[in.getChar(at + 1)];
      int member = offsets[in.getChar(at + 3)];
      if (text(in, offsets[in.getChar(member + 1)]).equals("halt")
          && text(in, offsets[in.getChar(type + 1)]).equals("java/lang/Runtime")) {
        // Two entries of 7 and 5 bytes are appended, since other members may be named "halt" too.
        ByteBuffer out = ByteBuffer.allocate(classFile.length + 12).put(classFile, 0, end);
        out.put(UTF8).putChar((char) 4).put("exit".getBytes(StandardCharsets.US_ASCII));
        out.put(NAME_AND_TYPE).putChar((char) count).putChar(in.getChar(member + 3));
        out.put(classFile, end, classFile.length - end);
        out.putChar(COUNT_AT, (char) (count + 2)).putChar(at + 3, (char) (count + 1));
        return Optional.of(out.array());
      }
    }
    return Optional.empty();
  }

  /** The number of bytes after an entry's tag. */
  private static int size(ByteBuffer in, int at) {
    return switch (in.get(at)) {
      case UTF8 -> 2 + in.getChar(at + 1);
      case 7, 8, 16, 19, 20 -> 2;
      case 15 -> 3;
      case 3, 4, 9, METHOD, 11, NAME_AND_TYPE, 17, 18 -> 4;
      case 5, 6 -> 8;
      default -> throw new IllegalArgumentException("unknown tag in the constant pool");
    };
  }

  private static String text(ByteBuffer in, int at) {
    return new String(
        in.array(), in.arrayOffset() + at + 3, in.getChar(at + 1), StandardCharsets.ISO_8859_1);
  }
}
