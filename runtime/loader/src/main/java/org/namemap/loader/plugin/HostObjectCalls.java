package org.namemap.loader.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the calls {@code hostObject(Some.class)} in a class file. The loader must know these types
 * before it loads a class, because a class that is loaded from the plugin's jar stays the plugin's.
 *
 * <p>It looks for the bytes of "load a class constant, call hostObject". The layout of the constant
 * pool is in section 4.4 of the Java Virtual Machine Specification.
 */
final class HostObjectCalls {
  private static final int CONSTANT_COUNT_POSITION = 8;

  private static final int TEXT = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  /** The size in bytes of a constant after its tag, by tag. A text adds its length to that. */
  private static final int[] SIZES = {
    0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private static final byte LDC = 0x12;
  private static final byte LDC_W = 0x13;
  private static final byte INVOKE_VIRTUAL = (byte) 0xB6;
  private static final byte INVOKE_INTERFACE = (byte) 0xB9;

  private final ByteBuffer file;

  /** Where the tag of each constant stands, by the constant's index. */
  private final int[] constants;

  private HostObjectCalls(byte[] code) {
    file = ByteBuffer.wrap(code).position(CONSTANT_COUNT_POSITION);
    constants = new int[file.getChar()];
    int index = 1;
    while (index < constants.length) {
      constants[index] = file.position();
      int tag = file.get();
      int textLength = tag == TEXT ? file.getChar(file.position()) : 0;
      file.position(file.position() + SIZES[tag] + textLength);
      index += (tag == LONG || tag == DOUBLE) ? 2 : 1;
    }
  }

  /** Returns the names of the classes that are passed to {@code hostObject}. */
  static Set<String> typesIn(byte[] code) {
    try {
      return new HostObjectCalls(code).find();
    } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException e) {
      // The JVM reports a malformed class when it is loaded, and it may never be.
      return Set.of();
    }
  }

  private Set<String> find() {
    Set<String> types = new HashSet<>();
    for (int at = file.position(); at < file.limit() - 2; at++) {
      if (callsHostObject(at)) {
        int argument = constantLoadedBefore(at);
        if (hasTag(argument, CLASS)) {
          types.add(text(reference(argument, 0)).replace('/', '.'));
        }
      }
    }
    return types;
  }

  private boolean callsHostObject(int at) {
    int method = file.getChar(at + 1);
    boolean isCall =
        (file.get(at) == INVOKE_VIRTUAL && hasTag(method, METHOD))
            || (file.get(at) == INVOKE_INTERFACE && hasTag(method, INTERFACE_METHOD));
    // A method refers to its class and to a pair, whose first part is the name.
    return isCall && text(reference(reference(method, 1), 0)).equals("hostObject");
  }

  private int constantLoadedBefore(int at) {
    if (file.get(at - 2) == LDC) {
      return Byte.toUnsignedInt(file.get(at - 1));
    }
    return file.get(at - 3) == LDC_W ? file.getChar(at - 2) : 0;
  }

  private boolean hasTag(int index, int tag) {
    return index < constants.length && constants[index] != 0 && file.get(constants[index]) == tag;
  }

  /** Returns the first or second index that a constant holds. */
  private int reference(int index, int which) {
    return file.getChar(constants[index] + 1 + 2 * which);
  }

  private String text(int index) {
    return new String(file.array(), constants[index] + 3, reference(index, 0), UTF_8);
  }
}
