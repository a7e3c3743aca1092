<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-script-javascript</artifactId>
  <description>The script language "javascript", on Rhino.</description>
  <properties>
    <module.name>org.namemap.script.javascript</module.name>
    <registrar.skip>false</registrar.skip>
    <osgi.nested>META-INF/lib/rhino.jar=rhino-[0-9.]*.jar;lib:=true</osgi.nested>
    <osgi.imports>!android.*,org.namemap.*,*;resolution:=optional</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-script</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.mozilla</groupId><artifactId>rhino</artifactId></dependency>
  </dependencies>
</project>
