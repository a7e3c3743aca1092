<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <groupId>com.example</groupId>
  <artifactId>rules-app</artifactId>
  <description>A sample application with rules from YAML and plugins from a folder.</description>
  <properties>
    <module.name>com.example.rules</module.name>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mappers</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-loader</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-yaml</artifactId><version>2.23.0</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <!-- Collects the module path for jlink in target/jars. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>jars</id>
            <phase>package</phase>
            <configuration>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
