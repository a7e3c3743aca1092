package org.namemap.mapper.unpackage;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.GlobRule;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** A glob that turns a package name into directories: {@code a.b.C} becomes {@code a/b/C}. */
@Component
public final class UnpackageProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return GlobRule.describe(
            Descriptor.of(
                    "unpackagemapper",
                    "Works as the glob mapper does, and also turns the dots in the text that * matches into slashes.")
                .withType("unpackage")
                .withAliases("org.apache.tools.ant.util.UnPackageNameMapper"))
        .withExample(
            Example.of(
                    Definition.of("unpackagemapper").with("from", "*.txt").with("to", "src/*.java"))
                .maps("shop.cart.Item.txt", "src/shop/cart/Item.java"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    char separator = context.environment().fileSeparator();
    GlobRule rule = GlobRule.of(context);
    return source -> {
      String dotted = rule.match(source);
      return dotted == null ? null : rule.fill(dotted.replace('.', separator));
    };
  }
}
