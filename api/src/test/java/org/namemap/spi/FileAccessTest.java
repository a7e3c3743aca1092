package org.namemap.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Limits;

public class FileAccessTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static String failure(Callable<?> action) {
    return assertThrows(IOException.class, action::call).getMessage();
  }

  @Test
  public void eitherSlashAndEitherSeparatorDivideAPath() {
    Path base = Path.of("base");
    assertEquals(
        List.of(base.resolve("a/b"), Path.of("c"), base.resolve("d")),
        FileAccess.resolveAll(base, "a\\b: ../c;;d"));
  }

  @Test
  public void readsUpToTheLimitAndSaysWhyNot() throws IOException {
    Path file = temporary.getRoot().toPath().resolve("f");
    assertEquals("there is no such file", failure(() -> FileAccess.read(file)));
    assertEquals("it is a folder", failure(() -> FileAccess.read(file.getParent())));
    assertEquals(
        Limits.FILE_BYTES, FileAccess.read(Files.write(file, new byte[Limits.FILE_BYTES])).length);
    assertTrue(
        failure(() -> FileAccess.read(Files.write(file, new byte[Limits.FILE_BYTES + 1])))
            .contains("16 MiB"));
  }

  @Test
  public void propertiesMayBeInAnyEncodingThatShows() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertEquals(
          charset,
          Map.of("k", "\u00e9"),
          FileAccess.parseProperties("\uFEFFk=\u00e9".getBytes(Charset.forName(charset))));
    }
    for (Charset charset : List.of(UTF_8, ISO_8859_1, UTF_16LE, UTF_16BE)) {
      assertEquals(
          Map.of("k", "\u00e9\u007f"),
          FileAccess.parseProperties("k=\u00e9\u007f".getBytes(charset)));
    }
  }

  @Test
  public void propertiesInTwoEncodingsAreRefused() {
    assertTrue(
        failure(() -> FileAccess.parseProperties("a=\u00c3\u00a9\nb=\u00e9\n".getBytes(ISO_8859_1)))
            .contains("line 2"));
    assertTrue(
        failure(
                () ->
                    FileAccess.parseProperties("\u00ef\u00bb\u00bfa=\u00e9\n".getBytes(ISO_8859_1)))
            .contains("starts as UTF-8"));
  }
}
