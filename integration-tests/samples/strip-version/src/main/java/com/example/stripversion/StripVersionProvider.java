package com.example.stripversion;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.osgi.service.component.annotations.Component;

/** Takes the version out of a file name: {@code lib-1.2.3.jar} becomes {@code lib.jar}. */
@Component
public final class StripVersionProvider implements MapperProvider {
  private static final Attribute<Boolean> CLASSIFIER =
      Attribute.flag("keepclassifier", "Whether a word after the version, such as -sources, stays.")
          .orElse(true);
  private static final Attribute<String> UNVERSIONED =
      Attribute.choice("unversioned", "What becomes of a name without a version.", "keep", "ignore")
          .orElse("keep");

  private static final Pattern VERSION =
      Pattern.compile(
          "-\\d++(?:\\.\\d++){0,5}(?:-SNAPSHOT)?(-[a-z]++)?((?:\\.[a-z]\\w*+){1,2})\\z");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("stripversionmapper", "Takes the version out of a file name.")
        .withType("stripversion")
        .with(CLASSIFIER, UNVERSIONED)
        .withExample(
            Example.of(Definition.of("stripversionmapper")).maps("lib-1.2.3.jar", "lib.jar"));
  }

  @Override
  public FileNameMapper create(Context context) {
    String replacement = context.get(CLASSIFIER) ? "$1$2" : "$2";
    boolean keep = context.get(UNVERSIONED).equals("keep");
    return source -> {
      Matcher version = VERSION.matcher(source);
      return (keep || version.find()) ? List.of(version.replaceFirst(replacement)) : List.of();
    };
  }
}
