package org.namemap.api;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.TreeMap;

/**
 * The serial form of an {@link Environment}, without the host's objects. Equal settings give equal
 * bytes.
 */
final class SerialEnvironment implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient Environment environment;

  SerialEnvironment(Environment environment) {
    this.environment = environment;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeBoolean(environment.isTrusted());
    SerialText.write(new TreeMap<>(environment.givenProperties()), out);
    out.writeChar(environment.fileSeparator());
    SerialText.write(environment.scriptTimeout().toString(), out);
    SerialText.write(
        environment.hasBaseDirectory()
            ? environment.baseDirectory().toUri().toString().replaceFirst("(?<=[^/])/$", "")
            : "",
        out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    try {
      environment =
          (in.readBoolean() ? Environment.defaults() : Environment.untrusted())
              .withProperties(SerialText.readMap(in))
              .withFileSeparator(in.readChar())
              .withScriptTimeout(Duration.parse(SerialText.read(in)));
      String base = SerialText.read(in);
      if (!base.isEmpty()) {
        environment = environment.withBaseDirectory(Path.of(URI.create(base)));
      }
    } catch (IllegalArgumentException | DateTimeException | FileSystemNotFoundException e) {
      throw SerialText.invalid(e);
    }
  }

  private Object readResolve() {
    return environment;
  }
}
