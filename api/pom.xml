<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-api</artifactId>
  <description>The model, the plugin interfaces and the registry.</description>
  <properties>
    <module.name>org.namemap.api</module.name>
    <osgi.exports>org.namemap.api,org.namemap.spi,org.namemap.registry</osgi.exports>
    <!-- The mandatory attribute keeps other bundles from importing the package by accident. -->
    <osgi.shared>org.namemap.internal;status=internal;mandatory:=status</osgi.shared>
    <skipPitest>false</skipPitest>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- It needs Lincheck, which only the profile below brings. -->
          <testExcludes>
            <exclude>**/SwitchTrial.java</exclude>
          </testExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- Lincheck on the switch of a live mapper: mvn test -Pconcurrency -pl api -->
      <id>concurrency</id>
      <dependencies>
        <dependency><groupId>org.jetbrains.lincheck</groupId><artifactId>lincheck</artifactId><version>3.7</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <testExcludes combine.self="override"/>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <!-- Lincheck rewrites loaded classes, so it gets a JVM of its own. -->
                <id>concurrency</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>SwitchTrial</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
