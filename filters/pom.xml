<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-filters</artifactId>
  <description>The filters and tokenizers of a filter chain.</description>
  <properties>
    <module.name>org.namemap.filters</module.name>
    <registrar.skip>false</registrar.skip>
    <osgi.requires>org.namemap.plugin;filter:="(kind=regexp)";effective:=active</osgi.requires>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-xml</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-filter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-regexp-jdk</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
