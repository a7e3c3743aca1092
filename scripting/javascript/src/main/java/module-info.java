/** The script language "javascript", on Rhino. */
module org.namemap.script.javascript {
  requires java.scripting;
  requires org.namemap.api;
  requires org.mozilla.rhino;
  requires static org.jspecify;
  requires static org.osgi.service.component.annotations;

  provides org.namemap.spi.ScriptProvider with
      org.namemap.script.javascript.JavaScriptProvider;
}
