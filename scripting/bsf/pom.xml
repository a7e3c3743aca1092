<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-script-bsf</artifactId>
  <description>A bridge to Apache BSF and its languages, for manager="bsf".</description>
  <properties>
    <module.name>org.namemap.script.bsf</module.name>
    <registrar.skip>false</registrar.skip>
    <osgi.nested>META-INF/lib/bsf.jar=bsf-[0-9.]*.jar;lib:=true,META-INF/lib/commons-logging.jar=commons-logging-[0-9.]*.jar;lib:=true</osgi.nested>
    <osgi.imports>org.namemap.*</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-script</artifactId><scope>test</scope></dependency>
    <dependency><groupId>bsf</groupId><artifactId>bsf</artifactId></dependency>
    <dependency><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-script-javascript</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
