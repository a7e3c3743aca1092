package com.example.stripaccents;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Takes the accents off letters. */
@Component
public final class StripAccentsProvider implements FilterProvider {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("stripaccents", "Takes the accents off letters.")
        .withExample(
            Example.of(Definition.of("stripaccents")).maps("r\u00e9sum\u00e9.pdf", "resume.pdf"));
  }

  @Override
  public Filter create(Context context) {
    return text ->
        Normalizer.normalize(
            ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(""),
            Normalizer.Form.NFC);
  }
}
