/** Plans, copies and moves trees of files by a mapper. */
module org.namemap.files {
  requires transitive org.namemap.api;
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.files;
}
