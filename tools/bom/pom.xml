<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- No parent: its versions of other libraries would be forced on whoever imports this. -->
  <groupId>org.namemap</groupId>
  <artifactId>namemap-bom</artifactId>
  <version>0.4.0</version>
  <packaging>pom</packaging>
  <description>The versions of namemap's artifacts.</description>
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit-hosts</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-regexp-jdk</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-identity</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-flatten</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-merge</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-glob</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-package</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-unpackage</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-regexp</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-cutdirs</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-case</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-part</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-composite</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-chained</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-firstmatch</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-checked</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-filter</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-xml</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-filters</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-regexp-oro</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-regexp-jakarta</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mappers</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-script</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-script-javascript</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-script-beanshell</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-script-jsr223</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-script-bsf</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-loader</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-files</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-osgi</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-felix</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-cli</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-ant</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.namemap</groupId><artifactId>namemap-maven</artifactId><version>${project.version}</version></dependency>
    </dependencies>
  </dependencyManagement>
  <build>
    <pluginManagement>
      <plugins>
        <!-- "mvn spotless:apply" needs every module to know the prefix. -->
        <plugin><groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.11.0</version></plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
