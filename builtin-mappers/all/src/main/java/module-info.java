/** The usual plugins, which run no code, and typed builders of their definitions. */
module org.namemap.mappers {
  requires transitive org.namemap.api;
  requires org.namemap.filters;
  requires org.namemap.mapper.chained;
  requires org.namemap.mapper.checked;
  requires org.namemap.mapper.composite;
  requires org.namemap.mapper.cutdirs;
  requires org.namemap.mapper.filter;
  requires org.namemap.mapper.firstmatch;
  requires org.namemap.mapper.flatten;
  requires org.namemap.mapper.glob;
  requires org.namemap.mapper.identity;
  requires org.namemap.mapper.lettercase;
  requires org.namemap.mapper.merge;
  requires org.namemap.mapper.packagename;
  requires org.namemap.mapper.part;
  requires org.namemap.mapper.regexp;
  requires org.namemap.mapper.unpackage;
  requires org.namemap.regexp.jdk;
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.mappers;
}
