package org.namemap.registry;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.Environment;

/** A registry whose providers never change. */
record FixedRegistry(ProviderCatalog catalog, ClassAccess classes) implements MapperRegistry {
  @Override
  public Resolution resolve(Definition definition, Environment environment) {
    return new Assembly(new ProviderLookup(catalog, classes, environment), null, definition)
        .build();
  }

  @Override
  public Explainer explainer(Definition definition, Environment environment) {
    Tracer tracer = new Tracer();
    return new TracingExplainer(
        this,
        environment,
        tracer,
        new Assembly(new ProviderLookup(catalog, classes, environment), tracer, definition)
            .build());
  }

  @Override
  public List<Installed> installed() {
    return catalog.all();
  }

  @Override
  public List<Problem> problems() {
    return catalog.problems();
  }
}
