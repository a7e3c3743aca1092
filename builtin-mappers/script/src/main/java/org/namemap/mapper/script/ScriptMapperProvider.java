package org.namemap.mapper.script;

import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.mapper.script.beans.MapperBean;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.osgi.service.component.annotations.Component;

/** Runs a script for each name. It reads {@code source}, and calls {@code self.addMappedName}. */
@Component
public final class ScriptMapperProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return ScriptElement.describe(
            Descriptor.of(
                "scriptmapper",
                "Runs a script for each name. The script reads the variable source, and calls self.addMappedName for each target."))
        .withAliases("org.apache.tools.ant.types.optional.ScriptMapper")
        .ignoring("from", "to")
        .withExample(
            Example.of(
                    Definition.of("scriptmapper")
                        .with("language", "javascript")
                        .withText("self.addMappedName(source.charAt(0) + '/' + source)"))
                .maps("kiwi.png", "k/kiwi.png"));
  }

  @Override
  public FileNameMapper create(Context context) {
    ScriptElement script = new ScriptElement(context);
    return source -> {
      MapperBean self = new MapperBean(script.project(), source);
      script.run(source, self);
      return self.getMappedNames();
    };
  }
}
