<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-benchmarks</artifactId>
  <description>namemap beside Ant, PF4J, plexus-io and hand-written code.</description>
  <properties>
    <sections>mappers hosts plugins programs</sections>
    <turns>5</turns>
    <!-- The absolute path of an earlier release's namemap command. Without it, the container section is skipped. -->
    <namemap.baseline/>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-cli</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-fixtures</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId></dependency>
    <dependency><groupId>org.apache.ant</groupId><artifactId>ant</artifactId></dependency>
    <dependency><groupId>org.mozilla</groupId><artifactId>rhino-engine</artifactId></dependency>
    <dependency><groupId>org.codehaus.plexus</groupId><artifactId>plexus-io</artifactId></dependency>
    <dependency><groupId>org.pf4j</groupId><artifactId>pf4j</artifactId><version>3.13.0</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId></dependency>
    <dependency><groupId>junit</groupId><artifactId>junit</artifactId><scope>runtime</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- The hand-written code is compiled as an application's would be. -->
            <arg>-XDstringConcat=indyWithConstants</arg>
          </compilerArgs>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>benchmarks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
          </plugin>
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
                  <environmentVariables>
                    <XDG_STATE_HOME>${project.build.directory}/state</XDG_STATE_HOME>
                    <XDG_CACHE_HOME>${project.build.directory}/cache</XDG_CACHE_HOME>
                  </environmentVariables>
                  <commandlineArgs>-cp %classpath "-Dproject.root=${maven.multiModuleProjectDirectory}" "-Dproject.jars=${project.build.directory}/jars" -Dturns=${turns} "-Dnamemap.baseline=${namemap.baseline}" org.namemap.benchmarks.Report ${sections}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
