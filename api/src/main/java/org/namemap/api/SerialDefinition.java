package org.namemap.api;

import static java.util.Objects.requireNonNull;

import java.io.DataOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The serial form of a {@link Definition}: a flat list of its distinct elements, nested ones first.
 * Reading it does not recurse, and builds each element as a caller would, so the limits hold.
 */
final class SerialDefinition implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient Definition root;

  SerialDefinition(Definition root) {
    this.root = root;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    write(root, new IdentityHashMap<>(), out);
    out.writeBoolean(false);
  }

  private static void write(
      Definition element, IdentityHashMap<Definition, Integer> written, DataOutput out)
      throws IOException {
    for (Definition child : element.children()) {
      if (!written.containsKey(child)) {
        write(child, written, out);
      }
    }
    out.writeBoolean(true);
    SerialText.write(element.name(), out);
    SerialText.write(element.location().file(), out);
    out.writeInt(element.location().line());
    out.writeInt(element.location().column());
    SerialText.write(element.attributes(), out);
    SerialText.write(element.text(), out);
    out.writeInt(element.children().size());
    for (Definition child : element.children()) {
      out.writeInt(requireNonNull(written.get(child)));
    }
    written.put(element, written.size());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    List<Definition> read = new ArrayList<>();
    try {
      while (in.readBoolean()) {
        Definition element =
            Definition.of(SerialText.read(in))
                .at(new Location(SerialText.read(in), in.readInt(), in.readInt()))
                .with(SerialText.readMap(in))
                .withText(SerialText.read(in));
        List<Definition> children = new ArrayList<>();
        for (int left = in.readInt(); left > 0 && children.size() < Limits.ELEMENTS; left--) {
          children.add(read.get(in.readInt()));
        }
        if (read.size() == Limits.ELEMENTS) {
          throw new InvalidObjectException(
              "the definition holds more than "
                  + Limits.describe(Limits.ELEMENTS, "elements")
                  + ".");
        }
        read.add(element.containing(children));
      }
      root = read.get(read.size() - 1);
    } catch (DefinitionException | IndexOutOfBoundsException e) {
      throw SerialText.invalid(e);
    }
  }

  private Object readResolve() {
    return root;
  }
}
