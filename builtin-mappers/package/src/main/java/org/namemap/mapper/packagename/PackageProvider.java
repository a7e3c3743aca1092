package org.namemap.mapper.packagename;

import java.util.function.UnaryOperator;
import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.GlobRule;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** A glob that turns directories into a package name: {@code a/b/C} becomes {@code a.b.C}. */
@Component
public final class PackageProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return GlobRule.describe(
            Descriptor.of(
                    "packagemapper",
                    "Works as the glob mapper does, and also turns the slashes in the text that * matches into dots.")
                .withType("package")
                .withAliases("org.apache.tools.ant.util.PackageNameMapper"))
        .withExample(
            Example.of(Definition.of("packagemapper").with("from", "*.java").with("to", "*.txt"))
                .maps("shop/cart/Item.java", "shop.cart.Item.txt")
                .ignores("pom.xml"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    GlobRule rule = GlobRule.of(context);
    char separator = context.environment().fileSeparator();
    UnaryOperator<String> dotted =
        rule.handlesEitherSlash()
            ? path -> path.replace('/', '.').replace('\\', '.')
            : path -> path.replace(separator, '.');
    return source -> {
      String path = rule.match(source);
      return path == null ? null : rule.fill(dotted.apply(path));
    };
  }
}
