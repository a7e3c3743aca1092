<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-mapper-script</artifactId>
  <description>The &lt;scriptmapper&gt; and &lt;scriptfilter&gt; plugins. Languages are plugins of their own.</description>
  <properties>
    <module.name>org.namemap.mapper.script</module.name>
    <osgi.exports>org.namemap.mapper.script.beans</osgi.exports>
    <!-- With an import of its own export, a new version would be wired to the old one, and restart with it. -->
    <osgi.imports>!org.namemap.mapper.script.beans,*</osgi.imports>
    <registrar.skip>false</registrar.skip>
    <!-- A bridge alone runs nothing. -->
    <osgi.requires>org.namemap.plugin;filter:="(&amp;(kind=script)(!(name=jsr223))(!(name=bsf)))";effective:=active</osgi.requires>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
