<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-fuzz</artifactId>
  <description>Jazzer targets for what namemap parses itself.</description>
  <properties>
    <fuzz.seconds>600</fuzz.seconds>
    <fuzz.targets>Xml Properties Template Planner Globs</fuzz.targets>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mappers</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-xml</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-files</artifactId></dependency>
    <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId></dependency>
  </dependencies>
  <profiles>
    <profile>
      <id>fuzz</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.build.directory}</workingDirectory>
                  <commandlineArgs>-cp %classpath org.namemap.fuzz.Campaign ${fuzz.seconds} ${fuzz.targets}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
