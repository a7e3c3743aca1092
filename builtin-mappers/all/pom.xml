<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-mappers</artifactId>
  <description>The usual plugins, which run no code, and typed builders of their definitions.</description>
  <properties>
    <module.name>org.namemap.mappers</module.name>
    <osgi.exports>org.namemap.mappers</osgi.exports>
    <plugins>identity,flatten,merge,glob,package,unpackage,regexp,cutdirs,case,part,composite,chained,firstmatch,filter</plugins>
    <osgi.requires>$[replacelist;${plugins};.+;org.namemap.plugin\\;filter:="(name=$0mapper)"\\;effective:=active]</osgi.requires>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-identity</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-flatten</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-merge</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-glob</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-package</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-unpackage</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-regexp</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-cutdirs</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-case</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-part</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-composite</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-chained</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-firstmatch</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-filter</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-filters</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-regexp-jdk</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
