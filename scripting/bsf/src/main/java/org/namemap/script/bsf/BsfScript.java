package org.namemap.script.bsf;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Vector;
import org.apache.bsf.BSFEngine;
import org.apache.bsf.BSFException;
import org.apache.bsf.BSFManager;
import org.namemap.api.MappingException;
import org.namemap.registry.PluginBoundary;
import org.namemap.spi.Script;

/**
 * A script that BSF runs. Its engines keep state and are not thread-safe, so each name gets a new
 * one.
 */
final class BsfScript implements Script {
  private final Source source;
  private final ClassLoader loader;
  private final EngineFactory engines;

  private interface EngineFactory {
    BSFEngine create(String name) throws ReflectiveOperationException;
  }

  /**
   * A manager with one engine. BSF's own methods for loading and running log each error's stack.
   */
  private static final class Session extends BSFManager {
    void run(BSFEngine engine, Source source, Map<String, Object> beans) throws BSFException {
      for (Map.Entry<String, Object> bean : beans.entrySet()) {
        declareBean(bean.getKey(), bean.getValue(), bean.getValue().getClass());
      }
      engine.initialize(this, source.language(), (Vector<?>) declaredBeans);
      try {
        engine.exec(source.name(), 1, 0, source.code());
      } finally {
        engine.terminate();
      }
    }
  }

  private BsfScript(Source source, ClassLoader loader, EngineFactory engines) {
    this.source = source;
    this.loader = loader;
    this.engines = engines;
  }

  /** Returns a script for the BSF engine of its language. */
  static Script of(Source source, ClassLoader loader) {
    Class<? extends BSFEngine> engine =
        requireNonNull(Engines.installed(loader).get(source.language()));
    return new BsfScript(source, loader, name -> engine.getConstructor().newInstance());
  }

  /** Returns a script that another provider has compiled, with its beans passed through BSF. */
  static Script around(Script compiled, Source source, ClassLoader loader) {
    return new BsfScript(source, loader, name -> new CompiledEngine(compiled, name));
  }

  @Override
  public void run(String name, Map<String, Object> beans) {
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    try {
      // BSF looks for its logger and its list of languages there.
      PluginBoundary.trySetContextClassLoader(BSFManager.class.getClassLoader());
      Session session = new Session();
      session.setClassLoader(loader);
      PluginBoundary.trySetContextClassLoader(loader);
      session.run(engines.create(name), source, beans);
    } catch (BSFException | ReflectiveOperationException e) {
      throw new MappingException(
          name,
          source.errorAt(
              0, e instanceof BSFException ? String.valueOf(e.getMessage()) : e.toString()),
          e);
    } finally {
      PluginBoundary.trySetContextClassLoader(previous);
    }
  }
}
