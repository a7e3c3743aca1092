<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-regexp-jdk</artifactId>
  <description>The regexp engine "jdk": java.util.regex, with a step budget and a fast path.</description>
  <properties>
    <module.name>org.namemap.regexp.jdk</module.name>
    <registrar.skip>false</registrar.skip>
    <skipPitest>false</skipPitest>
    <!-- Of the capabilities that fit, a resolver prefers the one with a higher version. -->
    <osgi.provides>$[def;namemap.capabilities];version:Version=1</osgi.provides>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
